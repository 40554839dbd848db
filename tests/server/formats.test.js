import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { rowsOf } from '../../scripts/sqlite-rows.js';
import { root } from '../../scripts/stamp.js';
import { openSqlite } from '../../server/store/sqlite/open';
import { FORMAT_VERSION } from '../../server/store/tables';
import { isPosix } from '../support/platform';
import { ownServer } from '../support/server';

const versionsFrom = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Every table and index as it was declared, apart from the spacing. To SQLite a BIGINT is an INTEGER. */
const layoutOf = (folder) =>
  rowsOf(join(folder, 'strapline.db'), 'SELECT name, sql FROM sqlite_master ORDER BY name').map(
    ([name, sql]) =>
      (sql ?? name)
        .replace(/\s+/g, ' ')
        .replace(/ ?([(),]) ?/g, '$1')
        .replaceAll('BIGINT', 'INTEGER'),
  );

async function newLayout() {
  const { data } = ownServer();
  await (await openSqlite(data)).close();
  return layoutOf(data);
}

// The newest fixture is not migrated, so it stops matching a new database once the tables change under its number.
test.each(versionsFrom(1, FORMAT_VERSION))(
  'a database of format %i opens with all that it had',
  async (version) => {
    const fixture = (name) => join(root, 'tests/formats', String(version), name);
    const stored = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
    const server = ownServer();
    writeFileSync(join(server.data, 'strapline.db'), gunzipSync(readFileSync(fixture('strapline.db.gz'))));
    server.token = 'fixture';
    await server.start({ args: ['--token', server.token] });

    const answers = stored('answers.json');
    for (const [path, answer] of Object.entries(answers))
      expect(await server.call('GET', path), path).toMatchObject(answer);
    const [logo] = answers['/shows/final'].assets;
    expect(await (await fetch(`${server.origin}/files/${logo.hash}`)).text()).toContain('<rect width="2"');

    if (existsSync(fixture('repeat.json'))) {
      const { path, headers, answer } = stored('repeat.json');
      const repeated = await server.request('POST', path, undefined, headers);
      expect([repeated.headers.get('idempotent-replayed'), await repeated.json()]).toEqual(['true', answer]);
    }

    for (const { id } of answers['/shows/final/history'].undo.toReversed())
      await server.call('POST', '/shows/final/undo', { step: id });
    const undone = await server.call('GET', '/shows/final');
    expect([undone.variables, undone.assets, undone.history.undo]).toEqual([{ period: '1st' }, [], null]);

    for (const { path } of answers['/shows/final/triggers']?.triggers ?? [])
      expect((await fetch(server.origin + path)).status).toBe(200);

    expect(await server.stop('SIGTERM')).toBe(isPosix ? 0 : null);
    const backups = join(server.data, 'backups');
    const backedUp = (existsSync(backups) ? readdirSync(backups) : []).map(
      (name) => rowsOf(join(backups, name), 'PRAGMA user_version')[0][0],
    );
    expect(backedUp).toEqual(versionsFrom(version, FORMAT_VERSION - 1));
    expect(layoutOf(server.data), 'changed tables need a new format').toEqual(await newLayout());
  },
);

test('an upgrade that fails changes nothing, and trying again does not pile up backups', async () => {
  const server = ownServer();
  const [path, backups] = ['strapline.db', 'backups'].map((name) => join(server.data, name));
  writeFileSync(path, gunzipSync(readFileSync(join(root, 'tests/formats/1/strapline.db.gz'))));
  const database = new Database(path);
  database.exec('CREATE TABLE file_uses (in_the_way)');
  database.close();
  const before = layoutOf(server.data);

  await expect(server.start()).rejects.toThrow('from format 1 failed');
  renameSync(join(backups, readdirSync(backups)[0]), join(backups, '2020-01-01T00-00-00Z-format-1.db'));
  await expect(server.start()).rejects.toThrow('from format 1 failed');
  expect([layoutOf(server.data), readdirSync(backups).length]).toEqual([before, 1]);
});
