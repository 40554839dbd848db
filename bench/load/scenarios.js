/** The heavy work of `take-under-load`. Each scenario is given a show that holds only the takes' card. */
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { MAIN } from '../../scripts/server-process.js';
import { root } from '../../scripts/stamp.js';
import { counts, headline } from '../samples.js';
import { sendHeavy } from './send.js';

/**
 * @typedef {object} Stage
 * @property {(method: string, path: string, body?: object, mayRefuse?: boolean) => Promise<Buffer[]>} send
 *   A path that does not begin with /api is under the show's address.
 * @property {(name: string, work: () => Promise<unknown>) => Promise<void>} timed
 * @property {string} show
 * @property {string} origin
 * @property {string} folder The server's data folder.
 */

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/**
 * @template Entry
 * @param {number} count
 * @param {(index: number) => Entry} make
 */
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** @param {number} length */
const longText = (length) => `${headline()} `.repeat(length / 30).slice(0, length - 1) + '.';

/**
 * The file with noise behind it, so that no two are alike.
 * @param {Buffer} file
 * @param {number} bytes
 */
const padded = (file, bytes) => Buffer.concat([file, randomBytes(bytes - file.length)]);

/** @param {object} fields */
const crawl = (fields) => ({ kind: 'ticker', onAir: true, ...fields });

/** @type {Record<string, (stage: Stage) => Promise<void>>} */
export const scenarios = {
  async votes({ send, timed }) {
    await send('PUT', '/graphics/news', crawl({ items: counts(500) }));
    /** @param {number} by */
    const count = (by) =>
      send(
        'POST',
        '/commands',
        times(500, (n) => ({ type: 'variable.add', name: `votes${n}`, by: by + n })),
      );
    await timed('500 counts, each changed every second', async () => {
      for (const by of [1, 1_000, 10_000, 100_000]) await Promise.all([count(by), sleep(1_000)]);
    });
  },

  async items({ send, timed, show }) {
    const items = times(10_000, () => ({ text: longText(750) }));
    const body = Buffer.from(JSON.stringify(crawl({ items })));
    await timed('PUT of 10,000 items of 750 characters', () => send('PUT', '/graphics/news', body));
    await timed('A new theme for those', () => send('PATCH', '', { theme: { name: 'sport' } }));
    /** @type {Buffer[]} */
    let file = [];
    await timed('An export of those', async () => (file = await send('GET', '/export')));
    await timed('An import of that export', () =>
      send('POST', `/api/v1/import?id=${show}-2`, Buffer.concat(file)),
    );
  },

  async canvas({ send, timed }) {
    const puts = times(199, (n) => ({
      type: 'timer.put',
      graphic: `g${n}`,
      box: {
        x: 96 + (n % 20) * 86 + (n % 7),
        y: 54 + Math.floor(n / 20) * 96 + (n % 11),
        width: 70,
        height: 60,
      },
    }));
    await send('POST', '/commands', puts);
    await timed('200 graphics to a vertical canvas', () =>
      send('PATCH', '', { canvas: { width: 1_080, height: 1_920 } }),
    );
  },

  async playlist({ send, timed }) {
    const playlist = times(2, () => ({
      template: 'custom',
      html: longText(49_000),
      css: `/*${longText(49_000)}*/`,
    }));
    await send('PUT', '/graphics/big', { kind: 'content', playlist, onAir: true });
    await send('PUT', '/cues/turns', {
      commands: times(499, () => ({ type: 'content.next', graphic: 'big' })),
    });
    await timed('10 takes of 499 turns of a 98 kB playlist', () =>
      send(
        'POST',
        '/commands',
        times(10, () => ({ type: 'cue.take', cue: 'turns' })),
        true,
      ),
    );
  },

  async rules({ send, timed }) {
    await send('PUT', '/cues/long', {
      commands: times(500, () => ({ type: 'variable.add', name: 'steps' })),
    });
    const when = { event: 'variable.changed', name: 'go' };
    await send(
      'POST',
      '/commands',
      times(200, (n) => ({ type: 'rule.put', rule: `r${n}`, when, cue: 'long' })),
    );
    await timed('200 rules, each with a 500-step cue', () =>
      send('POST', '/commands', [{ type: 'variable.add', name: 'go' }], true),
    );
  },

  async import({ send, timed }) {
    await send('PUT', '/graphics/news', crawl({}));
    const file = Buffer.from(['text', ...times(10_000, () => longText(1_998))].join('\n'));
    await timed('An import of 20 MB of items', () =>
      send('POST', '/graphics/news/items/import?name=items.csv', file),
    );
  },

  async uploads({ send, timed }) {
    const [{ file }] = JSON.parse(readFileSync(join(root, 'dist/fonts/faces.json'), 'utf8'));
    const font = readFileSync(join(root, 'dist/fonts', `${file}.ttf`));
    await timed('A 5 MB font replaced 30 times', async () => {
      for (let sent = 0; sent < 30; sent++) await send('PUT', '/assets/font', padded(font, 5_000_000));
    });
    await timed('A picture replaced 250 times', async () => {
      for (let sent = 0; sent < 250; sent++) await send('PUT', '/assets/logo', padded(PIXEL, 200_000));
    });
  },

  async video({ send, timed, origin }) {
    // What follows a WebM's one segment is stored and not read.
    const file = padded(readFileSync(join(root, 'tests/videos/numbered.webm')), 100 * 1024 * 1024);
    /** @type {Buffer[]} */
    let answer = [];
    await timed(
      'An upload of a 100 MB video',
      async () => (answer = await send('PUT', '/assets/clip', file)),
    );
    const address = `${origin}/files/${JSON.parse(String(Buffer.concat(answer))).hash}`;
    await timed('Four outputs fetch it', () => Promise.all(times(4, () => sendHeavy(address, 'GET'))));
    await timed('An export of it', () => send('GET', '/export'));
  },

  async backup({ timed, folder }) {
    const copy = join(folder, 'copy.db');
    await timed('A backup', () =>
      promisify(execFile)(process.execPath, [MAIN, 'backup', copy, '--data', folder]),
    );
    rmSync(copy);
  },

  log: ({ send, timed }) => timed('A CSV of a million log entries', () => send('GET', '/log.csv')),
};
