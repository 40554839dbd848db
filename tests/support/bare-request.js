import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';

/** A request with only the headers given, where fetch would add its own. */
export async function bareRequest(url, { method = 'GET', headers = {}, body } = {}) {
  const [response] = await once(request(url, { method, headers }).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}
