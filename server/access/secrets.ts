import { createHmac, randomBytes } from 'node:crypto';

/** The prefix marks a secret as generated, and so as too long to guess. Hex survives any button box or shell. */
const GENERATED = /^sl_[\da-f]{40}$/;

export const newSecret = (): string => `sl_${randomBytes(20).toString('hex')}`;

export const derivedSecret = (key: string, seed: string): string =>
  `sl_${createHmac('sha256', key).update(seed).digest('hex').slice(0, 40)}`;

export const isGenerated = (secret: string): boolean => GENERATED.test(secret);

export const newId = (): string => randomBytes(4).toString('hex');
