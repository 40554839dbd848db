import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openLedger } from '../../scripts/crash/ledger.js';
import { ServerProcess } from '../../scripts/server-process.js';
import { surplus } from '../../server/store/sqlite/backups';
import { strapline } from '../support/program';
import { ownServer } from '../support/server';

async function run(...args) {
  const { code, stdout, stderr } = await strapline(args);
  return { code, said: (stdout + stderr).trim() };
}

const backupsOf = ({ data }) => readdirSync(join(data, 'backups')).filter((name) => name.endsWith('.db'));

/** The database and its journal. */
const bytesIn = (folder) =>
  ['strapline.db', 'strapline.db-wal'].map((name) =>
    existsSync(join(folder, name))
      ? createHash('sha256')
          .update(readFileSync(join(folder, name)))
          .digest('hex')
      : '',
  );

/** Killed after one backup and one more change, which is only in its journal. */
const crashed = new ServerProcess();
beforeAll(async () => {
  await crashed.start();
  await crashed.call('PATCH', '/shows/main/variables', { half: 'first' });
  await crashed.restart('SIGTERM');
  await run('backup', '--data', crashed.data);
  await crashed.call('PATCH', '/shows/main/variables', { half: 'second' });
  await crashed.stop();
});
afterAll(() => crashed.dispose());

function copyOfCrashed() {
  const server = ownServer();
  cpSync(crashed.data, server.data, { recursive: true });
  return server;
}

const halfIn = async (server) => (await (await server.start()).call('GET', '/shows/main/variables')).half;

test('of the automatic backups the newest six stay, and the last of each of seven days; others always do', () => {
  const hourly = Array.from({ length: 240 }, (_, hours) => ({
    kind: 'auto',
    at: Date.parse('2027-03-20T02:30Z') - hours * 3_600_000,
  }));
  const all = [...hourly, { kind: 'manual', at: 2 }, { kind: 'format-1', at: 1 }];
  const dropped = surplus(all);
  const kept = all.filter((backup) => !dropped.includes(backup));
  expect(
    kept.map(({ kind, at }) => (kind === 'auto' ? new Date(at).toISOString().slice(8, 13) : kind)),
  ).toEqual([
    ...['20T02', '20T01', '20T00', '19T23', '19T22', '19T21'],
    ...['18T23', '17T23', '16T23', '15T23', '14T23', 'manual', 'format-1'],
  ]);
});

test('rolling backups replace old ones, whatever a wrong clock has left, and restore passes over a damaged one', async () => {
  const server = ownServer();
  const named = (day, hours) => hours.map((hour) => `${day}T0${hour}-00-00Z-auto.db`);
  const [past, future] = [named('2020-01-01', [1, 2, 3, 4, 5, 6]), named('2090-01-01', [1, 2, 3, 4, 5, 6])];
  await server.start({ args: ['--backup-every', '1s'] });
  mkdirSync(join(server.data, 'backups'), { recursive: true });
  for (const name of [...past, ...future]) writeFileSync(join(server.data, 'backups', name), 'Damaged');
  const made = () => backupsOf(server).filter((name) => ![...past, ...future].includes(name));

  await server.call('PATCH', '/shows/main/variables', { half: 'first' });
  const goal = made().length + 2;
  await expect
    .poll(async () => (await server.call('POST', '/shows/main/variables/beat/add'), made().length))
    .toBeGreaterThanOrEqual(goal);
  await expect.poll(() => backupsOf(server)).not.toContain(past[1]);
  await server.stop();
  expect(backupsOf(server)).toContain(past[5]);

  expect((await run('restore', '--data', server.data)).said).toContain(made().at(-1));
  expect(await halfIn(server)).toBe('first');
});

test('a backup taken under writes holds whole batches, and restore refuses while the server runs', async () => {
  const [server, elsewhere] = [await ownServer().start(), ownServer()];
  const file = join(elsewhere.data, "Saturday's show.db");
  const ledger = await openLedger(server);
  const writing = ledger.write();
  await ledger.reaches(40);
  expect(await run('backup', file, '--data', server.data)).toEqual({ code: 0, said: file });
  expect(await run('restore', file, '--data', server.data)).toEqual({
    code: 1,
    said: expect.stringContaining('Another Strapline is using the data folder'),
  });
  await server.stop();
  await writing;

  expect((await run('backup', file, '--data', server.data)).said).toContain('is there already');
  expect((await run('restore', file, '--data', elsewhere.data)).code).toBe(0);
  const variables = await (await elsewhere.start()).call('GET', '/shows/ledger/variables');
  expect(variables['a.first']).toBeGreaterThan(0);
  for (const id of 'abcdefg') expect(variables[`${id}.last`]).toBe(variables[`${id}.first`]);
});

test.each([
  ['overwritten', (path) => writeFileSync(path, readFileSync(path).fill(7, 4_096))],
  ['cut off', (path) => truncateSync(path, 20_000)],
  ['emptied', (path) => truncateSync(path, 0)],
])(
  "a database that was %s is left as it is, and the message's command keeps it aside and restores",
  async (_, damage) => {
    const server = copyOfCrashed();
    damage(join(server.data, 'strapline.db'));
    const damaged = bytesIn(server.data);
    const { code, said } = await run('--port', '0', '--data', server.data);
    expect([code, bytesIn(server.data)]).toEqual([1, damaged]);

    const [, command, option, folder] = /run: strapline (\w+) (\S+) "(.+)"$/.exec(said);
    const restored = await run(command, option, folder);
    expect(bytesIn(/is kept in (.+)$/.exec(restored.said)[1])).toEqual(damaged);
    expect(await halfIn(server)).toBe('first');
  },
);

test('a restore is taken back by restoring what it kept aside, with what was only in the journal', async () => {
  const server = copyOfCrashed();
  const { said } = await run('restore', '--data', server.data);
  const aside = join(/is kept in (.+)$/.exec(said)[1], 'strapline.db');
  expect((await run('restore', aside, '--data', server.data)).code).toBe(0);
  expect(await halfIn(server)).toBe('second');
});

test('what is damaged, newer or no file at all is not restored, and a newer database is not touched', async () => {
  const [data, upgraded, newer] = [copyOfCrashed().data, copyOfCrashed().data, ownServer().data];
  const before = bytesIn(data);
  const upgrading = new Database(join(upgraded, 'strapline.db'));
  upgrading.exec('PRAGMA user_version = 99');
  // Copied while it is open, so that the new version is only in the journal.
  cpSync(upgraded, newer, { recursive: true });
  upgrading.close();
  const untouched = bytesIn(newer);
  writeFileSync(join(data, 'notes.txt'), 'Not a database. '.repeat(100));

  for (const [args, cause] of [
    [['--port', '0', '--data', newer], 'saved by a newer Strapline (format 99'],
    [['restore', join(newer, 'strapline.db'), '--data', data], 'saved by a newer Strapline (format 99'],
    [['restore', join(data, 'notes.txt'), '--data', data], 'is damaged or is not a Strapline backup'],
    [['restore', join(data, 'backups'), '--data', data], 'There is no file at'],
  ])
    expect(await run(...args)).toEqual({ code: 1, said: expect.stringContaining(cause) });
  expect([bytesIn(data), bytesIn(newer)]).toEqual([before, untouched]);
});
