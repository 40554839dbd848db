/**
 * Stores a database as this build writes it, with what the API says of it, in tests/formats/VERSION. Every later
 * build must open it and say the same. Run it once, when the format's version rises.
 */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Database from 'libsql';
import { fail, prepare } from './prepare.js';
import { ServerProcess } from './server-process.js';
import { numberOf } from './sqlite-rows.js';
import { root } from './stamp.js';

const SHOW = '/shows/final';
const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1"/></svg>';

/** Something of every kind that is stored, and nothing that time changes. @type {[string, string, unknown?][]} */
const WRITES = [
  ['POST', '/shows', { id: 'final', name: 'Finale – Київ', starter: 'match' }],
  ['POST', '/shows', { id: 'old', starter: 'conference' }],
  ['DELETE', '/shows/old'],
  ['PUT', `${SHOW}/assets/logo`, LOGO],
  ['POST', `${SHOW}/graphics/news/items`, { id: 'sponsor', text: 'Grüße', image: 'logo', plays: 3 }],
  ['POST', `${SHOW}/cues/kick-off/take`],
  ['POST', `${SHOW}/graphics/score/score`, { side: 'home', by: 2 }],
  ['POST', `${SHOW}/graphics/match/pause`],
  ['POST', `${SHOW}/graphics/match/set`, { value: '12:34' }],
  [
    'PUT',
    `${SHOW}/sources/wire`,
    { url: 'http://127.0.0.1:9/feed', ticker: 'news', paused: true, headers: { 'x-key': 'k' } },
  ],
  ['PATCH', `${SHOW}/variables`, { venue: 'Hall 1' }],
  [
    'PUT',
    `${SHOW}/rules/whistle`,
    { when: { event: 'variable.changed', name: 'whistle' }, cue: 'half-time' },
  ],
  [
    'POST',
    `${SHOW}/triggers`,
    { id: 'goal', commands: [{ type: 'content.score', graphic: 'score', side: 'away' }] },
  ],
  [
    'PUT',
    `${SHOW}/webhooks/results`,
    { url: 'http://127.0.0.1:9/hook', events: ['cue.taken'], paused: true },
  ],
];

const PARTS = ['', '/log', '/history', '/sources', '/rules', '/triggers', '/webhooks'];
const READS = ['/shows', '/bin', '/tokens', ...PARTS.map((path) => SHOW + path)];

await prepare();
const server = new ServerProcess();
server.token = 'fixture';
await server.start({ args: ['--token', server.token] });
for (const [method, path, body] of WRITES) await server.call(method, path, body);

// Sent again, it shows that both the token and the key are still known.
const scorer = await server.call('POST', '/tokens', { id: 'scorer', role: 'editor', show: 'final' });
const path = `${SHOW}/variables/corners/add`;
const headers = { authorization: `Bearer ${scorer.token}`, 'idempotency-key': 'first-corner' };
const repeat = {
  path,
  headers,
  answer: await (await server.request('POST', path, undefined, headers)).json(),
};

/** @type {Record<string, unknown>} */
const answers = {};
for (const path of READS) answers[path] = await server.call('GET', path);
await server.stop('SIGTERM');

const copy = join(server.data, 'copy.db');
const database = new Database(join(server.data, 'strapline.db'));
database.prepare('VACUUM INTO ?').run([copy]);
database.close();
const bytes = gzipSync(readFileSync(copy));
const version = numberOf(copy, 'PRAGMA user_version');
await server.dispose();

const folder = join(root, 'tests/formats', String(version));
if (existsSync(folder)) fail(`${folder} exists; a format's fixture never changes.`);
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'strapline.db.gz'), bytes);
const lasting = (/** @type {string} */ key, /** @type {unknown} */ value) =>
  key === 'now' || (typeof value === 'string' && value.startsWith(server.origin)) ? undefined : value;
writeFileSync(join(folder, 'answers.json'), JSON.stringify(answers, lasting, 2));
writeFileSync(join(folder, 'repeat.json'), JSON.stringify(repeat, null, 2));
