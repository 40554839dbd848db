import { request } from 'node:http';

/** More of an answer than this is read and dropped. */
const KEPT_BYTES = 32 * 1024 * 1024;

/**
 * A request on a connection of its own, whose body may be bytes and whose answer is not parsed.
 * @param {string} url
 * @param {string} method
 * @param {object} [body]
 * @param {boolean} [mayRefuse] Whether a refusal is as good an answer as any.
 */
export async function sendHeavy(url, method, body, mayRefuse = false) {
  /** @type {import('node:http').IncomingMessage} */
  const response = await new Promise((resolve, reject) =>
    request(url, { method, agent: false }, resolve)
      .on('error', reject)
      .end(Buffer.isBuffer(body) ? body : JSON.stringify(body)),
  );
  /** @type {Buffer[]} */
  const chunks = [];
  let bytes = 0;
  for await (const chunk of response) if ((bytes += chunk.length) <= KEPT_BYTES) chunks.push(chunk);
  if ((response.statusCode ?? 500) >= (mayRefuse ? 500 : 300))
    throw new Error(`${method} ${url}: ${Buffer.concat(chunks)}`);
  return chunks;
}
