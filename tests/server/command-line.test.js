import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/stamp.js';
import { run } from '../../server/cli/send';
import { answer, host } from '../support/host';
import { strapline } from '../support/program';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer({ token: 'admin-secret' });

const DONE = { code: 0, stdout: '', stderr: '' };
const send = (...words) => strapline(['send', '--url', server.origin, '--token', server.token, ...words]);

function expectFailure({ code, stdout, stderr }, expected, words) {
  expect({ code, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
    code: expected,
    stdout: '',
    lines: [expect.stringContaining(words)],
  });
}

/** In this process, since starting one for each case is slow. */
const expectThrown = (args, exitCode, words) =>
  expect(run(args, {})).rejects.toMatchObject({ exitCode, message: expect.stringContaining(words) });

/** Something else on a port of its own. */
const standIn = async (page) => (await host({ '*': page })).origin;

test('--help names the commands and the exit codes, and --version the package', async () => {
  const [help, version] = await Promise.all([strapline(['--help']), strapline(['--version'])]);
  expect(help).toEqual({ ...DONE, stdout: expect.stringMatching(/strapline send.*--osc-port.*Exit codes/s) });
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect(version).toEqual({ ...DONE, stdout: `${manifest.version}\n` });
});

test('it takes a negative duration, and text with dashes, = and quotes', async () => {
  const show = await newShow(server);
  await show.put('/graphics/t', { kind: 'timer', duration: '5:00' });
  await show.put('/graphics/news', { kind: 'ticker' });
  const text = `-5 in Stoke-on-Trent, "E=mc2" isn't`;
  expect(
    await Promise.all([send(show.id, 't', 'add', '-01:30'), send(show.id, 'news', 'items', text, 'tag=a=b')]),
  ).toEqual([DONE, DONE]);
  expect((await show.get('/graphics/t')).live.valueMs).toBe(210_000);
  expect((await show.get('/graphics/news/items')).items).toMatchObject([{ text, tag: 'a=b' }]);
});

test('the twins in the environment serve, and a flag wins over them', async () => {
  const show = await newShow(server);
  const { port } = new URL(server.origin);
  const elsewhere = await standIn(answer(200));
  const goal = [show.id, 'variables', 'goals', 'add'];
  const env = { STRAPLINE_TOKEN: server.token, STRAPLINE_PORT: port };
  expect(await strapline(['send', ...goal], env)).toEqual(DONE);
  await run(goal, { ...env, STRAPLINE_URL: server.origin, STRAPLINE_PORT: new URL(elsewhere).port });
  await run([...goal, '--port', port, `--token=${server.token}`], {
    STRAPLINE_URL: elsewhere,
    STRAPLINE_TOKEN: 'wrong',
  });
  expect((await show.get('/status'))['variable:goals']).toBe(3);
});

test('each kind of failure has its exit code, and one line', async () => {
  const hangsUp = await standIn((request) => request.socket.destroy());
  const [refused, usage, absent, stranger] = await Promise.all([
    send('main', 'break', 'explode'),
    send('main'),
    strapline(['send', 'main', 'clear', '--url', hangsUp]),
    strapline(['send', 'main', 'clear', '--url', server.origin]),
  ]);
  expectFailure(refused, 1, 'has no action "explode"');
  expectFailure(usage, 2, 'send takes a show and what to do');
  expectFailure(absent, 3, `No Strapline answers at ${hangsUp}`);
  expectFailure(stranger, 4, 'give --token');
});

test.each([
  [1, 'There is no show "absent"', ['absent', 'clear']],
  [1, 'not "abc"', ['main', 'break', 'add', 'abc']],
  [2, '"--colour" is not an option', ['main', 'clear', '--colour']],
  [2, '--port takes a number', ['main', 'clear', '--port', 'abc']],
  [2, '--url takes an http', ['main', 'clear', '--url', 'nonsense']],
  [2, '--token takes ASCII', ['main', 'clear', '--token', 'pass wörd']],
  [4, 'This token is wrong', ['main', 'clear', '--token', 'wrong']],
])('the code is %i for: %s', async (code, words, args) => {
  await expectThrown(['--port', new URL(server.origin).port, '--token', server.token, ...args], code, words);
});

test('the code is 4 for a role that is too low', async () => {
  const { token } = await server.call('POST', '/tokens', { role: 'editor' });
  await expectThrown(
    ['main', 'clear', '--url', server.origin, '--token', token],
    4,
    'This takes an operator',
  );
});

test.each([
  ['is another program', 'No Strapline answers', 404, '{}'],
  ['agrees to anything', 'No Strapline answers', 200, '{"ok":true}'],
  ['cannot save', 'Disk full', 503, '{"detail":"Disk full"}'],
])('the code is 3 when the server %s', async (_, words, status, body) => {
  const url = await standIn(answer(status, {}, body));
  await expectThrown(['main', 'clear', '--url', url], 3, words);
});
