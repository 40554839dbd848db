import type { IncomingHttpHeaders } from 'node:http';

/**
 * False for a request that a browser sent on behalf of another site. Commands are taken under any
 * content type, so without this any web page could write on the broadcast.
 */
export function isSameOrigin({ origin, host, 'x-forwarded-host': forwarded }: IncomingHttpHeaders): boolean {
  return origin === undefined || (URL.canParse(origin) && [host, forwarded].includes(new URL(origin).host));
}
