/** Signing as the Standard Webhooks specification has it. */
import { createHmac, randomBytes } from 'node:crypto';
import { SECOND, type Instant } from '../../schemas/plain/duration';

const PREFIX = 'whsec_';

export const newSigningSecret = (): string => PREFIX + randomBytes(32).toString('base64');

export function signedHeaders(
  secret: string,
  id: string,
  body: string,
  now: Instant,
): Record<string, string> {
  const timestamp = String(Math.floor(now / SECOND));
  const key = Buffer.from(secret.slice(PREFIX.length), 'base64');
  return {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`,
  };
}
