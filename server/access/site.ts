import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { Refusal } from '../../core/refusal';
import { isLoopback } from './addresses';

const FORWARDING = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'];

const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

/** The names and addresses that are this server's own. It keeps other sites' pages from driving it. */
export class Site {
  /** The origins of the other nodes of a cluster, to which a page may move. */
  nodes: string[] = [];
  readonly #names: string[];

  constructor(
    host: string,
    private readonly publicOrigins: string[],
    private readonly guarded: boolean,
  ) {
    const own = hostname().replace(/\.local$/, '');
    this.#names = ['localhost', host, own, `${own}.local`].map((name) => name.toLowerCase());
  }

  get origins(): string[] {
    return [...new Set([...this.publicOrigins, ...this.nodes])];
  }

  /** Stops DNS rebinding, in which another site points its own name at this computer and passes for this server. */
  requireHost(headers: IncomingHttpHeaders): void {
    if (!this.guarded && FORWARDING.some((name) => name in headers))
      throw new Refusal(
        'forbidden',
        'This came through a proxy; start Strapline with --public-url, which turns sign-in on',
      );
    // Every browser sends a Host header, and some hardware sends none.
    if (headers.host === undefined) return;
    const name = urlOf(`http://${headers.host}`)?.hostname ?? '';
    const known = [...this.#names, ...this.origins.map((origin) => new URL(origin).hostname)];
    if (isIP(name.replace(/^\[|\]$/g, '')) || known.includes(name.replace(/\.$/, ''))) return;
    throw new Refusal(
      'forbidden',
      `This server does not go by the name "${headers.host.slice(0, 100)}"; use its address, or start it with --public-url`,
    );
  }

  /** Commands are taken under any content type, so without this any web page could write on the broadcast. */
  requireOrigin({ origin, host }: IncomingHttpHeaders): void {
    if (origin === undefined || urlOf(origin)?.host === host?.toLowerCase() || this.origins.includes(origin))
      return;
    throw new Refusal('forbidden', `A page from ${origin.slice(0, 100)} may not use this server`);
  }

  /** The client's address. X-Forwarded-For is trusted only from a proxy on this computer. */
  addressOf({ socket, headers }: IncomingMessage): string {
    const peer = (socket.remoteAddress ?? '').replace(/^::ffff:/, '');
    const forwarded =
      String(headers['x-forwarded-for'] ?? '')
        .split(',')
        .at(-1)
        ?.trim() ?? '';
    return this.publicOrigins.length > 0 && isLoopback(peer) && isIP(forwarded) ? forwarded : peer;
  }
}
