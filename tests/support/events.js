import { EventSource } from 'eventsource';
import { onTestFinished } from 'vitest';
import { eventTypes } from '../../schemas/event-types';
import { host } from './host';

/** Listens to a show's events as a browser would, reconnecting by itself. */
export async function listen(show, query = '') {
  const source = new EventSource(`${show.server.origin}/api/v1/shows/${show.id}/events${query}`);
  onTestFinished(() => source.close());
  const events = [];
  for (const type of eventTypes) source.addEventListener(type, ({ data }) => events.push(JSON.parse(data)));
  await new Promise((resolve, reject) => Object.assign(source, { onopen: resolve, onerror: reject }));
  return { source, events };
}

/** A webhook's receiver. `respond` gets the response and the number of the message, from 1. */
export async function receiver(respond = (response) => response.end()) {
  const messages = [];
  const { origin } = await host({
    async '/hook'(request, response) {
      const body = Buffer.concat(await request.toArray()).toString();
      respond(response, messages.push({ body, headers: request.headers, ...JSON.parse(body) }));
    },
  });
  return { url: `${origin}/hook`, messages };
}
