import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { MAIN } from '../../scripts/server-process.js';
import { isPosix } from '../support/platform';
import { ownServer } from '../support/server';

const LINES = 60_000;

/** On SIGUSR2, prints some megabytes to each stream, as a library might. */
const FLOOD = `data:text/javascript,process.on('SIGUSR2', () => {
  for (let n = 0; n < ${LINES}; n++) { const line = 'flood ' + n + '.'.repeat(60); console.log(line); console.error(line); }
}); console.log('pid ' + process.pid + ';')`;

/** util-linux's `script` gives a program a real terminal. */
const hasTerminal = process.platform === 'linux' && spawnSync('script', ['--version']).status === 0;

async function start({ inTerminal }) {
  const server = ownServer();
  const args = ['--import', FLOOD, MAIN, '--port', '0', '--data', server.data, '--log-level', 'debug'];
  const quoted = [process.execPath, ...args].map((arg) => `'${arg.replaceAll("'", `'\\''`)}'`).join(' ');
  const options = { env: { PATH: process.env.PATH } };
  const child = inTerminal
    ? spawn('script', ['-qfec', `exec ${quoted}`, '/dev/null'], options)
    : spawn(process.execPath, args, options);
  const heard = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (heard[name] += text));
  onTestFinished(() => void child.kill('SIGKILL'));
  await expect.poll(() => heard.stdout, { timeout: 40_000 }).toContain('API reference');
  server.origin = /(http:\S+)\/overlay/.exec(heard.stdout)[1];
  const pid = Number(/pid (\d+);/.exec(heard.stdout)[1]);
  onTestFinished(() => void (isRunning(pid) && process.kill(pid, 'SIGKILL')));
  return { server, child, heard, pid };
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Each line of the flood is either there, or counted in a notice. */
const accountedFor = (text) =>
  text.match(/^flood /gm).length +
  [...text.matchAll(/"dropped":(\d+)/g)].reduce((sum, [, lines]) => sum + Number(lines), 0);

async function expectToWork(server) {
  for (let goals = 1; goals <= 3; goals++)
    expect(await server.call('PATCH', '/shows/main/variables', { goals })).toMatchObject({ goals });
}

test.runIf(hasTerminal)('a terminal that is paused stops nothing, and hears what it missed', async () => {
  const { server, child, heard, pid } = await start({ inTerminal: true });
  await new Promise((resolve) => child.stdin.write('\x13', resolve));
  process.kill(pid, 'SIGUSR2');
  await expectToWork(server);
  child.stdin.write('\x11');
  await expect.poll(() => /"dropped":\d+/.test(heard.stdout)).toBe(true);
  await expect.poll(() => heard.stdout.includes('/variables')).toBe(true);
  process.kill(pid, 'SIGTERM');
  expect((await once(child, 'close'))[0]).toBe(0);
  expect(heard.stdout.slice(-200)).toContain('"Stopped"');
});

test.runIf(hasTerminal)('it can be stopped while its terminal is paused', async () => {
  const { server, child, pid } = await start({ inTerminal: true });
  await new Promise((resolve) => child.stdin.write('\x13', resolve));
  process.kill(pid, 'SIGUSR2');
  await expectToWork(server);
  process.kill(pid, 'SIGTERM');
  await expect.poll(() => isRunning(pid)).toBe(false);
});

test.runIf(isPosix)(
  'full pipes stop nothing, what is dropped is counted, and the last lines get out',
  async () => {
    const { server, child, heard } = await start({ inTerminal: false });
    for (const pipe of [child.stdout, child.stderr]) pipe.pause();
    child.kill('SIGUSR2');
    await expectToWork(server);
    for (const pipe of [child.stdout, child.stderr]) pipe.resume();
    child.kill('SIGTERM');
    expect((await once(child, 'close'))[0]).toBe(0);
    expect(accountedFor(heard.stdout)).toBe(LINES);
    for (const text of Object.values(heard)) expect(text.length).toBeLessThan(2 * 1024 * 1024);
    expect(heard.stderr.slice(-200)).toContain('"Stopped"');
  },
);
