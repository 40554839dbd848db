import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { listenOnLoopback } from '../../scripts/loopback.js';

/**
 * A web server on loopback. Each entry of `pages` is a body, or a function of the request and response, under its
 * path or under `*` for any.
 */
export async function host(pages) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    const page = pages[request.url] ?? pages['*'];
    if (typeof page === 'function') page(request, response);
    else response.writeHead(page === undefined ? 404 : 200).end(page);
  });
  const origin = await listenOnLoopback(server);
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin, pages, requests };
}

export const answer = (status, headers, body) => (_, response) =>
  response.writeHead(status, headers).end(body);

/** Each item is a title, or the XML inside an item. */
export const rss = (...items) =>
  `<?xml version="1.0"?><rss version="2.0"><channel><title>Feed</title>${items
    .map((item) => `<item>${item.startsWith('<') ? item : `<title>${item}</title>`}</item>`)
    .join('')}</channel></rss>`;
