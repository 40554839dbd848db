import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { hashOf, root, unlessDone } from '../../scripts/stamp.js';
import { originOf } from '../../server/addresses';
import { readOptions } from '../../server/options';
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

test('a flag wins over its twin in the environment, and a wrong one is named', () => {
  expect(readOptions(['--port', '0'], { STRAPLINE_PORT: '5000', STRAPLINE_HOST: '::1' })).toMatchObject({
    port: 0,
    host: '::1',
  });
  expect(readOptions([], {})).toMatchObject({ port: 4_600, host: '127.0.0.1' });
  expect(() => readOptions(['--prot', '1'], {})).toThrow('"--prot" is not an option');
  expect(() => readOptions(['--port', 'x'], {})).toThrow('--port takes a number from 0 to 65535, not "x"');
  expect(() => readOptions(['--data', '--port', '1'], {})).toThrow('--data needs a value');
});

test('listening on every address, it names one that another computer can open', () => {
  const adapter = (address, internal = false) => [{ family: 'IPv4', address, internal }];
  const interfaces = {
    lo: adapter('127.0.0.1', true),
    docker0: adapter('172.17.0.1'),
    en1: adapter('169.254.3.3'),
    en0: adapter('192.168.1.20'),
  };
  expect(originOf('0.0.0.0', 4_600, interfaces)).toBe('http://192.168.1.20:4600');
  expect(originOf('::1', 4_600, interfaces)).toBe('http://[::1]:4600');
});

test('a set-up step is done again when its source changes or it failed, and not otherwise', async () => {
  const folder = `.cache/stamp-test-${process.pid}`;
  mkdirSync(join(root, folder, 'source'), { recursive: true });
  onTestFinished(() => rmSync(join(root, folder), { recursive: true }));
  const done = [];
  const run = (text, step = () => void done.push(text)) => {
    writeFileSync(join(root, folder, 'source/file'), text);
    return unlessDone(`${folder}/stamp`, hashOf([`${folder}/source`]), step);
  };
  for (const text of ['one', 'one', 'two']) await run(text);
  await expect(run('three', () => Promise.reject(new Error('failed')))).rejects.toThrow();
  await run('two');
  expect(done).toEqual(['one', 'two', 'two']);
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(root, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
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
