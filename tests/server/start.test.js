import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { root } from '../../scripts/stamp.js';
import { isPosix } from '../support/platform';
import { ownServer, sharedServer } from '../support/server';

const running = sharedServer();

/** Runs `npm start`'s script where it must fail, and gives the one line that it prints. */
function refusal(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/start.js', ...args], {
    cwd: root,
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.trim().split('\n')).toHaveLength(1);
  return stderr;
}

test("it prints the panel's and the overlay's address", () => {
  expect(running.output).toContain(`${running.origin}/\n`);
  expect(running.output).toContain(`${running.origin}/overlay/main\n`);
});

test('a taken port gets one sentence', () => {
  const { port } = new URL(running.origin);
  expect(refusal('--port', port, '--data', ownServer().data)).toContain(`Port ${port} is already in use`);
});

test('a second server on the same folder gets one sentence, and the first carries on', async () => {
  expect(refusal('--port', '0', '--data', running.data)).toContain(
    `Another Strapline is using the data folder ${running.data}`,
  );
  expect((await running.request('POST', '/shows', { id: 'still' })).status).toBe(201);
});

test('a data folder that cannot be written gets one sentence', () => {
  const file = join(ownServer().data, 'file');
  writeFileSync(file, '');
  for (const data of [file, join(file, 'inside')])
    expect(refusal('--port', '0', '--data', data)).toContain(`Cannot write to the data folder ${data}`);
});

test('data from a newer version, or a file that is no database, is refused and left as it is', () => {
  const [newer, damaged] = [ownServer(), ownServer()].map(({ data }) => join(data, 'strapline.db'));
  const database = new Database(newer);
  database.exec('PRAGMA user_version = 99');
  database.close();
  writeFileSync(damaged, 'Not a database. '.repeat(100));
  for (const [path, cause] of [
    [newer, 'saved by a newer Strapline (format 99'],
    [damaged, 'is damaged'],
  ]) {
    const bytes = readFileSync(path);
    expect(refusal('--port', '0', '--data', join(path, '..'))).toContain(cause);
    expect(readFileSync(path)).toEqual(bytes);
  }
});

test.runIf(isPosix)('SIGTERM to `npm start` stops the server too', async () => {
  const npm = spawn('npm', ['start', '--silent', '--', '--port', '0', '--data', ownServer().data], {
    cwd: root,
  });
  const [printed] = await once(npm.stdout, 'data');
  const health = `${/http:\/\/[\d.:]+/.exec(printed)[0]}/api/v1/health`;
  npm.kill('SIGTERM');
  await expect
    .poll(() =>
      fetch(health).then(
        () => 'up',
        () => 'down',
      ),
    )
    .toBe('down');
});
