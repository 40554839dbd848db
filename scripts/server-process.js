import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './stamp.js';

export const MAIN = join(root, 'dist/server/main.js');

/** Without Strapline's own settings, which could point a test at the developer's real database, and without a proxy. */
const neutralEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^STRAPLINE_|_proxy$/i.test(name)),
);

/** The built server as a process of its own, on loopback and a scratch folder, for tests and screenshots. */
export class ServerProcess {
  origin = '';
  /** All that it has printed since it last started. */
  output = '';
  /** The part of that which went to standard error. */
  log = '';
  /** Sent with each request, where the server wants a credential. @type {string | undefined} */
  token;
  /** @type {import('node:child_process').ChildProcess | undefined} */
  #child;
  #startedWith = {};

  constructor(data = mkdtempSync(join(tmpdir(), 'strapline-'))) {
    this.data = data;
  }

  /** A second start takes the same port again, so that open pages find it. `node` holds options for Node itself. */
  async start({
    args = /** @type {string[]} */ ([]),
    main = MAIN,
    node = /** @type {string[]} */ ([]),
  } = {}) {
    this.#startedWith = { args, main, node };
    const port = this.origin ? new URL(this.origin).port : '0';
    const child = spawn(process.execPath, [...node, main, '--port', port, '--data', this.data, ...args], {
      env: neutralEnv,
    });
    this.#child = child;
    this.output = this.log = '';
    child.stderr.on('data', (text) => (this.log += text));
    await new Promise((resolve, reject) => {
      const hear = (/** @type {Buffer} */ text) => {
        this.output += text;
        // With --public-url, only its log has its own address.
        const own = args.includes('--public-url') ? /"origin":"([^"]+)"/ : /(http:\/\/\S+)\/overlay\//;
        const origin = this.output.includes('/overlay/') && own.exec(this.output)?.[1];
        if (origin) resolve((this.origin = origin));
      };
      child.stderr.on('data', hear);
      child.stdout.on('data', hear);
      child.on('close', (code) => reject(new Error(`The server ended with ${code}: ${this.output}`)));
    });
    return this;
  }

  get oscPort() {
    return Number(/UDP port (\d+)/.exec(this.output)?.[1]);
  }

  get pid() {
    return this.#child?.pid;
  }

  /** @param {NodeJS.Signals} signal */
  signal(signal) {
    this.#child?.kill(signal);
  }

  /**
   * @param {NodeJS.Signals} signal
   * @returns {Promise<number | null | undefined>} The exit code.
   */
  async stop(signal = 'SIGKILL') {
    const child = this.#child;
    if (child?.exitCode === null && child.signalCode === null && child.kill(signal))
      await once(child, 'exit');
    return child?.exitCode;
  }

  /** @param {NodeJS.Signals} [signal] */
  async restart(signal) {
    await this.stop(signal);
    return this.start(this.#startedWith);
  }

  async dispose() {
    await this.stop();
    rmSync(this.data, { recursive: true, force: true, maxRetries: 5 });
  }

  /**
   * A request under /api/v1. Text and bytes go as they are, and anything else as JSON.
   * @param {string} method
   * @param {string} path
   * @param {unknown} [body]
   * @param {Record<string, string>} [headers]
   */
  request(method, path, body, headers) {
    const raw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
    return fetch(`${this.origin}/api/v1${path}`, {
      method,
      headers: { ...(this.token && { authorization: `Bearer ${this.token}` }), ...headers },
      body: raw ? body : JSON.stringify(body),
    });
  }

  /**
   * The answer to a request that must succeed.
   * @param {string} method
   * @param {string} path
   * @param {unknown} [body]
   */
  async call(method, path, body) {
    const response = await this.request(method, path, body);
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  }
}
