/** This page's own server, then the other nodes that `?nodes=` names. The page's policy lets in only the cluster's. */
const origins = [
  ...new Set([
    location.origin,
    ...(new URLSearchParams(location.search).get('nodes') ?? '')
      .split(',')
      .flatMap((given) => /^https?:\/\/[^/?#]+/i.exec(given.trim())?.[0].toLowerCase() ?? []),
  ]),
];

let index = 0;

export const nodes = {
  origins,
  several: origins.length > 1,
  /** Has a `reached` event each time that the page connects to one. */
  events: new EventTarget(),

  /** The one that the page is talking to, or trying to. */
  get current(): string {
    return origins[index] ?? location.origin;
  },

  next(): string {
    index = (index + 1) % origins.length;
    return this.current;
  },
};
