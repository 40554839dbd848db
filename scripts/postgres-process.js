import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { freePort } from './free-port.js';

import { requirePostgres } from './postgres-programs.js';

const NOBODY = 65_534;

/** @param {string} name */
const program = (name) => join(requirePostgres(), name);

/** A PostgreSQL of its own, on loopback. It refuses to run as root, so there it runs as the user nobody. */
export class PostgresProcess {
  port = 0;
  #folder = '';
  /** @type {import('node:child_process').ChildProcess | undefined} */
  #child;
  #count = 0;
  #user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

  /** `start` waits for a line in English, and on macOS PostgreSQL does not start without a locale. */
  get #options() {
    return { ...this.#user, cwd: this.#folder, env: { ...process.env, LC_ALL: 'C' } };
  }

  async create() {
    const initdb = program('initdb');
    this.#folder = mkdtempSync(join(tmpdir(), 'strapline-postgres-'));
    if (this.#user.uid) chownSync(this.#folder, NOBODY, NOBODY);
    const args = ['-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
    execFileSync(initdb, args, this.#options);
    this.port = await freePort();
    return this.start();
  }

  async start() {
    const args = ['-D', 'data', '-p', String(this.port), '-h', '127.0.0.1', '-k', ''];
    const child = spawn(program('postgres'), args, this.#options);
    this.#child = child;
    let output = '';
    await new Promise((resolve, reject) => {
      child.stderr.on(
        'data',
        (text) => (output += text).includes('ready to accept connections') && resolve(undefined),
      );
      child.on('exit', () => reject(new Error(output)));
    });
    return this;
  }

  /** By pg_ctl, since on Windows Node would end the first process alone. Gives that process, if it was running. */
  #quit() {
    const child = this.#child;
    if (child?.exitCode !== null || child.signalCode !== null) return undefined;
    spawnSync(program('pg_ctl'), ['kill', 'QUIT', String(child.pid)], this.#options);
    return child;
  }

  /** With no checkpoint, as in a crash. */
  async stop() {
    const child = this.#quit();
    if (child) await once(child, 'exit');
  }

  async dispose() {
    await this.stop();
    this.abandon();
  }

  /** For when this process is ending, and cannot wait. */
  abandon() {
    this.#quit();
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /**
   * @param {string} url
   * @param {string} text
   * @param {unknown[]} [values]
   */
  async query(url, text, values) {
    const client = new pg.Client(url);
    await client.connect();
    return (await client.query(text, values).finally(() => client.end())).rows;
  }

  /** The address of a new, empty database. */
  async database() {
    const name = `test${++this.#count}`;
    const server = `postgres://postgres:hunter2@127.0.0.1:${this.port}`;
    await this.query(`${server}/postgres`, `CREATE DATABASE ${name}`);
    return `${server}/${name}`;
  }
}
