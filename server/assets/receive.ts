/** From an upload to the asset and the bytes to store, which for a Lottie file are not those that came. */
import type { Services } from '../services';
import { extensionOf, inspect } from './inspect';
import type { Received } from './lottie';

/** After any byte-order mark. */
const JSON_OBJECT = /^(?:\xef\xbb\xbf)?\s*\{/;

export async function receive(
  id: string,
  name: string,
  bytes: Buffer,
  runLongJob: Services['runLongJob'],
): Promise<Received> {
  if (JSON_OBJECT.test(bytes.toString('latin1', 0, 200)) || (await extensionOf(bytes)) === 'zip')
    return runLongJob('receiveLottie', { id, name, bytes });
  return { asset: await inspect(id, name, bytes), bytes };
}
