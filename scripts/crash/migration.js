import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'libsql';
import { ServerProcess } from '../server-process.js';
import { numberOf } from '../sqlite-rows.js';
import { root } from '../stamp.js';
import { startUntil } from './start.js';

const FIXTURE = join(root, 'tests/formats/1');
const TOO_LATE = 'just after the migration';

/**
 * Works on a copy, since opening a database repairs what the server should have to.
 * @template Result
 * @param {(folder: string) => void} fill
 * @param {(path: string) => Result} use
 */
function inScratch(fill, use) {
  const folder = mkdtempSync(join(tmpdir(), 'strapline-'));
  try {
    fill(folder);
    return use(join(folder, 'strapline.db'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** @param {number} entries */
const enlarged = (entries) =>
  inScratch(
    (folder) =>
      writeFileSync(join(folder, 'strapline.db'), gunzipSync(readFileSync(join(FIXTURE, 'strapline.db.gz')))),
    (path) => {
      const database = new Database(path);
      database.exec(`
        WITH RECURSIVE counted(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counted WHERE n < ${entries})
        INSERT INTO log (show, at, entry)
        SELECT 'main', n, json_object('at', n, 'type', 'cue.taken', 'cue', 'old', 'name', 'Padding ' || n)
        FROM counted`);
      database.close();
      return readFileSync(path);
    },
  );

/** @param {string} data */
function momentOf(data) {
  const version = inScratch(
    (folder) => cpSync(data, folder, { recursive: true }),
    (path) => numberOf(path, 'PRAGMA user_version'),
  );
  if (version !== 1) return TOO_LATE;
  const backedUp = readdirSync(join(data, 'backups')).some((name) => name.endsWith('.db'));
  return backedUp ? 'in the migration' : 'in the backup before the migration';
}

/**
 * @param {ServerProcess} server
 * @param {number} entries
 */
async function audit(server, entries) {
  const stored = JSON.parse(readFileSync(join(FIXTURE, 'answers.json'), 'utf8'));
  const idsOf = (/** @type {{ id: unknown }[]} */ list) => list.map(({ id }) => id);
  for (const [path, list] of Object.entries({
    '/shows': 'shows',
    '/bin': 'shows',
    '/shows/final/log': 'entries',
  }))
    assert.deepEqual(idsOf((await server.call('GET', path))[list]), idsOf(stored[path][list]));
  const { revision, variables } = await server.call('GET', '/shows/final');
  assert.deepEqual(
    [revision, variables],
    [stored['/shows/final'].revision, stored['/shows/final'].variables],
  );

  let found = 0;
  for (let after = 0; after >= 0;) {
    const page = await server.call('GET', `/shows/main/log?q=padding&limit=10000&after=${after}`);
    found += page.entries.length;
    after = page.entries.at(-1)?.id ?? -1;
  }
  assert.equal(found, entries, 'The migration lost or repeated entries of the log');

  const backups = readdirSync(join(server.data, 'backups')).filter((name) => name.includes('format-1'));
  assert.equal(backups.length, 1, `There should be one backup of format 1, not: ${backups.join(', ')}`);
  const backedUp = inScratch(
    (folder) => cpSync(join(server.data, 'backups', backups[0] ?? ''), join(folder, 'strapline.db')),
    (path) => numberOf(path, `SELECT count(*) FROM log WHERE entry LIKE '%"cue":"old"%'`),
  );
  assert.equal(backedUp, entries, 'The backup is not whole');
}

/**
 * @param {import('./run.js').Trial} trial
 * @param {number} rounds
 * @param {number} entries
 */
export async function killMigrations({ random, killed }, rounds, entries) {
  const bytes = enlarged(entries);
  let lastsMs = 0;
  for (let round = 0; round <= rounds; round++) {
    const server = new ServerProcess();
    try {
      writeFileSync(join(server.data, 'strapline.db'), bytes);
      const start = await startUntil(server, 'backups');
      if (round === 0) lastsMs = await start.finish();
      else {
        const delay = random() * lastsMs;
        await start.killAfter(delay);
        const moment = momentOf(server.data);
        killed(moment);
        // The machine may have been busier while the start was timed than it is now.
        if (moment === TOO_LATE) lastsMs = delay;
        await audit(await server.start(), entries);
      }
    } finally {
      await server.dispose();
    }
  }
}
