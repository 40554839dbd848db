/** What stands around the server in a soak, all on loopback: a feed, a webhook's receiver, and a network that fails. */
import { createServer } from 'node:http';
import { listenOnLoopback } from '../loopback.js';
import { openRelay } from '../relay.js';

/** Thirty stories, of which each fetch finds three new. @param {number} fetches */
function feedAt(fetches) {
  const items = Array.from({ length: 30 }, (_, age) => 3 * fetches + 30 - age).map(
    (story) => `<item><guid>${story}</guid><title>Story ${story} comes in from the wire</title></item>`,
  );
  return `<rss version="2.0"><channel><title>Wire</title>${items.join('')}</channel></rss>`;
}

/** @param {string} origin The server's. */
export async function openVenue(origin) {
  const heard = { fetches: 0, messages: 0 };
  const site = createServer((request, response) => {
    if (request.method === 'GET') return void response.end(feedAt(++heard.fetches));
    heard.messages++;
    request.resume().on('end', () => response.end());
  });

  const relay = await openRelay(origin);

  return {
    heard,
    site: await listenOnLoopback(site),
    relay: relay.origin,
    dropConnections() {
      relay.cut();
      relay.mend();
    },
    close() {
      relay.close();
      site.close().closeAllConnections();
    },
  };
}
