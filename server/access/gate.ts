import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { parse, serialize } from 'cookie';
import type { Logger } from 'pino';
import { nameOf } from '../../core/lists';
import { Refusal } from '../../core/refusal';
import { DAY, SECOND } from '../../schemas/plain/duration';
import { hashOf } from '../encoding/bytes';
import type { Meter } from '../monitoring/meter';
import type { Clock } from '../time/clock';
import { OPEN, type Grant } from './grant';
import type { Network } from './network';
import { derivedSecret, isGenerated } from './secrets';
import { Throttle } from './throttle';
import type { Tokens } from './tokens';

const TOKEN_OPTION_GRANT: Grant = { key: 'option', name: 'API', role: 'admin', show: null };
const SESSION_MS = 90 * DAY;

interface Parts {
  tokens: Tokens;
  network: Pick<Network, 'brought'>;
  clock: Clock;
  log: Logger;
  meter: Meter;
}

export const bearerIn = ({ authorization = '' }: IncomingHttpHeaders): string | undefined =>
  /^Bearer +(.+)$/i.exec(authorization)?.[1];

/** Says who a caller is, for every transport. */
export class Gate {
  readonly #throttle = new Throttle();
  readonly #tokenOption: { hash: string; session: string } | undefined;
  /** Cookies know no ports, so two installations on one computer each need a name of their own. */
  readonly #cookie: string;

  constructor(
    /** Whether every caller must give a credential, this computer's too. */
    readonly guarded: boolean,
    /** The admin token that --token gives. */
    tokenOption: string | undefined,
    private readonly parts: Parts,
  ) {
    const { key } = parts.tokens;
    this.#tokenOption = tokenOption
      ? { hash: hashOf(tokenOption), session: derivedSecret(key, `session ${tokenOption}`) }
      : undefined;
    this.#cookie = `strapline-${hashOf(key).slice(0, 8)}`;
  }

  /** Whether a request must give a credential. One whose connection is gone is not taken for this computer's. */
  guards({ socket }: IncomingMessage): boolean {
    return this.guarded || !(socket as object | null) || this.parts.network.brought(socket);
  }

  /**
   * An explicit token wins over the cookie. From a caller who needs no credential, an unknown token counts as none.
   * OSC has no request, and listens only on the address of --host.
   */
  async identify(address: string, token: string | undefined, request?: IncomingMessage): Promise<Grant> {
    const guarded = request ? this.guards(request) : this.guarded;
    const secret = token ?? (guarded ? parse(request?.headers.cookie ?? '')[this.#cookie] : undefined);
    if (!guarded) return (secret && (await this.find(secret))) || OPEN;
    if (!secret)
      throw new Refusal(
        'unknown-caller',
        'This needs a token: send it as "Authorization: Bearer TOKEN", or sign in',
      );
    return this.check(address, secret);
  }

  /**
   * A throttled address may still use a generated token, which cannot be guessed, so wrong guesses cannot lock anyone
   * out of a show.
   */
  async check(address: string, secret: string): Promise<Grant> {
    const { clock, log, meter } = this.parts;
    const wait = this.#throttle.waitOf(address, clock());
    const grant = wait > 0 && !isGenerated(secret) ? undefined : await this.find(secret);
    if (grant) return grant;
    if (wait > 0)
      throw new Refusal(
        'too-fast',
        `Too many wrong tokens from this address; try again in ${Math.ceil(wait / SECOND)} s`,
      );
    meter.count('sign_in_failures');
    if (this.#throttle.failed(address, hashOf(secret), clock())) log.warn({ address }, 'A token was refused');
    throw new Refusal('unknown-caller', 'This token is wrong, or has been revoked');
  }

  /** The Set-Cookie header that signs a browser in with a secret, or out without one. */
  cookieFor(secret: string | undefined, secure: boolean): string {
    const value = secret && hashOf(secret) === this.#tokenOption?.hash ? this.#tokenOption.session : secret;
    const maxAge = value ? SESSION_MS / SECOND : 0;
    return serialize(this.#cookie, value ?? '', {
      path: '/',
      httpOnly: true,
      sameSite: 'strict',
      secure,
      maxAge,
    });
  }

  /** Secrets are looked up and compared by their hashes, so a look-up's timing reveals nothing about them. */
  async find(secret: string): Promise<Grant | undefined> {
    const hash = hashOf(secret);
    if (this.#tokenOption && [this.#tokenOption.hash, hashOf(this.#tokenOption.session)].includes(hash))
      return TOKEN_OPTION_GRANT;
    const token = isGenerated(secret) ? await this.parts.tokens.withHash(hash) : undefined;
    if (!token) return undefined;
    const { role, show, graphics } = token;
    return { key: hash, name: nameOf(token), role, show, graphics };
  }
}
