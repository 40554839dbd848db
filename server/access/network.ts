/**
 * The switch that lets other devices in while the server runs. It listens on each of this computer's own addresses
 * beside loopback, since systems differ on whether 0.0.0.0 can be bound beside 127.0.0.1, and on which of the two then
 * gets a connection. So the listener that took a connection says where it came from, whatever it claims.
 */
import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import type { Logger } from 'pino';
import { Refusal } from '../../core/refusal';
import type { Answer } from '../../schemas/answers';
import { SECOND } from '../../schemas/plain/duration';
import type { Options } from '../cli/options';
import { codeOf } from '../errors/error-code';
import { SERVER } from '../store/records';
import type { Store } from '../store/store';
import type { Clock } from '../time/clock';
import { Repeater } from '../time/repeat';
import { isLoopback, listensEverywhere, originOf, outwardAddresses } from './addresses';

/** No system announces a change of address to Node, as when a laptop joins a venue's Wi-Fi. */
const FOLLOW_MS = 5 * SECOND;
const RECORD = 'network';
const NO_NETWORK = 'This computer is on no network. Join the one that the phone is on.';

interface Parts {
  store: Store;
  clock: Clock;
  log: Logger;
  report: (error: unknown) => void;
}

function cannotListen(error: unknown, address: string, port: number): string {
  const code = codeOf(error);
  if (code === 'EADDRINUSE')
    return `Another program has port ${port} on ${address}; stop it, or start Strapline with another --port.`;
  if (code === 'EACCES')
    return `This computer does not let Strapline listen on ${address}:${port}; allow it in the firewall, or start it with another --port.`;
  return `Strapline cannot listen on ${address}:${port} (${code}); check this computer's network connection.`;
}

export class Network {
  #open = false;
  #http: HttpServer | undefined;
  #port = 0;
  #fault: string | null = null;
  #addresses: string[] = [];
  /** Changes are made one after another. */
  #last: Promise<unknown> = Promise.resolve();
  readonly #listeners = new Map<string, Server>();
  readonly #connections = new Set<Socket>();
  /** A page's session outlives the connection that began it. */
  readonly #everBrought = new WeakSet<object>();
  readonly #repeater = new Repeater();

  constructor(
    private readonly options: Pick<Options, 'host' | 'publicOrigins' | 'reachDecidedBy'>,
    private readonly parts: Parts,
  ) {}

  /** Whether a connection came in by the switch. */
  brought = (connection: object): boolean => this.#everBrought.has(connection);

  /** `http` is listening. A failure to open again does not keep the show from starting. */
  async start(http: HttpServer): Promise<void> {
    const { store, report } = this.parts;
    this.#http = http;
    this.#port = (http.address() as AddressInfo).port;
    if (this.options.reachDecidedBy) return;
    this.#open = (await store.switches.get(SERVER, RECORD))?.on ?? false;
    await this.#repeater.every(FOLLOW_MS, () => this.read(), report)();
  }

  /** As things stand now, after following any change of address. */
  read = (): Promise<Answer<'Network'>> =>
    this.#inTurn(async () => {
      if (this.#open) await this.#follow();
      return this.#view();
    });

  /** As things stood at the last look. */
  known = (): Answer<'Network'> => this.#view();

  /** `asking` is not dropped, so that a caller on the network who closes it hears the answer. */
  set = (open: boolean, asking: object): Promise<Answer<'Network'>> =>
    this.#inTurn(async () => {
      const { store, clock } = this.parts;
      const { reachDecidedBy } = this.options;
      if (reachDecidedBy && open === this.#view().open) return this.#view();
      if (reachDecidedBy)
        throw new Refusal(
          'conflict',
          `Strapline was started with ${reachDecidedBy}, which decides who can reach it; start it without that to use the switch`,
        );
      try {
        if (open) await this.#follow();
        if (open && !this.#open && this.#listeners.size === 0 && this.#addresses.length > 0)
          throw new Refusal('conflict', this.#fault ?? NO_NETWORK);
        await store.switches.put(SERVER, { id: RECORD, createdAt: Math.floor(clock()), on: open });
        this.#open = open;
      } finally {
        if (!this.#open) this.#close(asking);
      }
      return this.#view();
    });

  stop = (): Promise<void> =>
    this.#inTurn(() => {
      this.#repeater.stop();
      this.#open = false;
      this.#close();
    });

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => undefined);
    return result;
  }

  #view(): Answer<'Network'> {
    const { host, publicOrigins, reachDecidedBy: decidedBy = null } = this.options;
    const origins = (hosts: string[]) => hosts.map((address) => originOf(address, this.#port));
    if (!decidedBy) {
      const addresses = origins(this.#addresses.filter((address) => this.#listeners.has(address)));
      return { open: this.#open, decidedBy, addresses, fault: this.#fault };
    }
    if (publicOrigins.length > 0) return { open: true, decidedBy, addresses: publicOrigins, fault: null };
    if (isLoopback(host)) return { open: false, decidedBy, addresses: [], fault: null };
    const addresses = origins(listensEverywhere(host) ? outwardAddresses() : [host]);
    return { open: true, decidedBy, addresses, fault: addresses.length > 0 ? null : NO_NETWORK };
  }

  async #follow(): Promise<void> {
    try {
      this.#addresses = outwardAddresses();
    } catch (error) {
      // Some sandboxes refuse the question. The listeners that there are stay.
      this.#fault = `This computer does not tell its network addresses (${codeOf(error)}); start Strapline with --host 0.0.0.0.`;
      return;
    }
    for (const [address, listener] of this.#listeners) {
      if (this.#addresses.includes(address)) continue;
      // Its connections stay, since an address that goes for a moment often comes back.
      listener.close();
      this.#listeners.delete(address);
    }
    const faults = this.#addresses.length > 0 ? [] : [NO_NETWORK];
    for (const address of this.#addresses.filter((one) => !this.#listeners.has(one)))
      await this.#listen(address).catch((error: unknown) =>
        faults.push(cannotListen(error, address, this.#port)),
      );
    const fault = faults.join(' ') || null;
    if (fault && fault !== this.#fault) this.parts.log.warn(fault);
    this.#fault = fault;
  }

  async #listen(host: string): Promise<void> {
    // The options are those that an HTTP server gives its own listener.
    const listener = createServer({ allowHalfOpen: true, noDelay: true }, (connection) => {
      this.#everBrought.add(connection);
      this.#connections.add(connection.once('close', () => this.#connections.delete(connection)));
      this.#http?.emit('connection', connection);
    });
    await once(listener.listen({ host, port: this.#port }), 'listening');
    this.#listeners.set(host, listener.on('error', this.parts.report));
  }

  #close(spared?: object): void {
    for (const listener of this.#listeners.values()) listener.close();
    this.#listeners.clear();
    for (const connection of this.#connections) if (connection !== spared) connection.destroy();
    this.#fault = null;
  }
}
