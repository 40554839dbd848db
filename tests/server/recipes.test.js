/** Runs the examples of docs/button-boxes.md as they are written. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MAIN, ServerProcess } from '../../scripts/server-process.js';
import { root } from '../../scripts/stamp.js';
import { bareRequest } from '../support/bare-request';
import { startWithOsc } from '../support/osc';
import { isPosix } from '../support/platform';
import { runProgram } from '../support/program';
import { graphicIn, zip } from '../support/stepped-package';
import { xmlRows } from '../support/xml';

const page = readFileSync(join(root, 'docs/button-boxes.md'), 'utf8');
const sections = Object.fromEntries(page.split(/^#+ /m).map((text) => [text.split('\n')[0], text]));
const blocksIn = (text) => [...text.matchAll(/^```\w+\n(.*?)\n```/gms)].map(([, block]) => block);

// The shell examples give no token, and the products' recipes do.
const open = new ServerProcess();
const guarded = Object.assign(new ServerProcess(), { token: 'admin-secret' });
let controller, secret, viewer;

beforeAll(async () => {
  [controller] = await Promise.all([startWithOsc(open), guarded.start({ args: ['--token', guarded.token] })]);
  const commands = [{ type: 'graphic.toggle', graphic: 'break' }];
  secret = (await guarded.call('POST', '/shows/main/triggers', { commands })).url.split('/').at(-1);
  viewer = (await guarded.call('POST', '/tokens', { role: 'viewer', show: 'main' })).token;
});
afterAll(() => Promise.all([open.dispose(), guarded.dispose(), controller?.close()]));

const timer = (server) => server.call('GET', '/shows/main/graphics/break');
const status = () => open.call('GET', '/shows/main/status');
const lastItem = async () => (await open.call('GET', '/shows/main/graphics/news/items')).items.at(-1);

let covered = 0;

/** A test of a section's blocks, which takes one parameter for each. It starts with 15:00 standing on air. */
function recipe(heading, server, body) {
  covered += body.length;
  test.runIf(isPosix || !sections[heading].includes('```sh'))(heading, async () => {
    await server.call('POST', '/shows/main/commands', [
      { type: 'timer.reset', graphic: 'break' },
      { type: 'graphic.show', graphic: 'break' },
      { type: 'cue.take', cue: 'welcome' },
      { type: 'items.replace', graphic: 'news', items: [{ text: 'First' }] },
      { type: 'variables.set', values: { goals: 0 } },
    ]);
    const blocks = blocksIn(sections[heading]).map((block) => own(block, server));
    expect(blocks).toHaveLength(body.length);
    await body(...blocks);
  });
}

function own(text, server) {
  const local = text.replaceAll('http://127.0.0.1:4600', server.origin);
  for (const [address] of local.matchAll(/https?:\/\/[^/\s]+/g)) expect(address).toBe(server.origin);
  return server === guarded ? local.replaceAll('SECRET', secret).replaceAll('TOKEN', viewer) : local;
}

async function shell(...lines) {
  const strapline = 'strapline() { "$NODE" "$MAIN" "$@" --url "$ORIGIN"; }';
  const env = { NODE: process.execPath, MAIN, ORIGIN: open.origin };
  const { code, stdout, stderr } = await runProgram('sh', ['-ec', [strapline, ...lines].join('\n')], env);
  expect(code, stderr).toBe(0);
  return stdout;
}

/** A product's settings, from lines of a label and a value. */
const formOf = (block) => Object.fromEntries(block.split('\n').map((line) => line.split(/ {2,}/)));

async function succeeding(url, options) {
  const { status, text } = await bareRequest(url, options);
  expect(status, text).toBe(200);
  return text;
}

async function expectToggle(url, options) {
  const { onAir } = await timer(guarded);
  await succeeding(url, options);
  expect((await timer(guarded)).onAir).toBe(!onAir);
}

/** As a controller types them: text in quotes, a float with a point, and otherwise an integer. */
async function sendOsc(block) {
  for (const line of block.split('\n')) {
    const [address, ...words] = line.match(/"[^"]*"|\S+/g);
    const argOf = (word) => (/^-?\d+\./.test(word) ? { type: 'f', value: Number(word) } : JSON.parse(word));
    await controller.send(address, ...words.map(argOf));
  }
  // Packets are carried out in order, so this one comes after them all.
  const mark = `after ${controller.heard.length} ${block.length}`;
  await controller.send('/strapline/main/variables/mark', mark);
  await expect.poll(async () => (await status())['variable:mark']).toBe(mark);
  expect(open.output).not.toContain('was refused');
}

recipe('Triggers', open, async (block) => {
  const [name, make, fire, list, remove, ...rest] = block.split('\n');
  expect(rest).toEqual([]);
  const { url } = JSON.parse(await shell(name, make));
  const fired = JSON.parse(await shell(fire.replace('SECRET', url.split('/').at(-1))));
  expect(Object.keys(fired)).toEqual(['revision', 'now']);
  expect((await timer(open)).onAir).toBe(false);
  expect(JSON.parse(await shell(name, list)).triggers).toMatchObject([{ id: 'break', url }]);
  await shell(name, remove);
  expect((await bareRequest(url)).status).toBe(404);
});

test('the paths and keys of the status are those in its tables', async () => {
  const cells = [...sections['The status'].matchAll(/^\| (`.*?)\|/gm)].map(([, cell]) => cell);
  const names = cells.flatMap((cell) => cell.match(/[\w/.:]+/g));
  const paths = names.filter((name) => name.startsWith('/'));
  expect(paths).toHaveLength(5);
  for (const path of paths) await succeeding(`${open.origin}/api/v1/shows/main${path}`);

  await open.call('PATCH', '/shows/main/variables', { goals: 1 });
  await open.call('PUT', '/shows/main/graphics/song', { kind: 'content', playlist: [{ template: 'text' }] });
  await open.request('PUT', '/shows/main/templates/slides/package', zip(graphicIn('slides')));
  await open.call('PUT', '/shows/main/graphics/slides', { kind: 'content', content: { template: 'slides' } });
  const keys = Object.keys(await status()).map((key) => key.replace(/^\w+\./, 'ID.').replace(/:.*/, ':NAME'));
  expect(new Set(keys)).toEqual(new Set(names.filter((name) => !paths.includes(name))));
});

recipe('OSC', open, async (block) => {
  await open.call('POST', '/shows/main/graphics/break/start');
  await sendOsc(block);
  expect(await status()).toMatchObject({
    'break.status': 'paused',
    'break.text': '05:30',
    currentCue: 'First guest',
    'card.text': 'Back soon',
    'variable:goals': 3,
  });
  expect(await lastItem()).toMatchObject({ text: 'Late goal', tag: 'Sport' });
});

recipe('The command line', open, async (block) => {
  await open.call('POST', '/shows/main/graphics/break/start');
  expect(await shell(block)).toBe('');
  expect(await status()).toMatchObject({
    'break.status': 'paused',
    'break.text': '04:30',
    currentCue: 'First guest',
    'variable:goals': 3,
  });
  expect(await lastItem()).toMatchObject({ text: 'Late goal', tag: 'Sport' });
});

recipe('curl', open, async (block) => {
  await open.call('POST', '/shows/main/graphics/break/start');
  expect(await shell(block, block)).toMatch(/\}05:00$/);
  expect(await status()).toMatchObject({ 'break.status': 'paused', 'variable:goals': 1 });
});

recipe('Companion', guarded, async (button, face, light) => {
  const got = { 'user-agent': 'got (https://github.com/sindresorhus/got)', 'accept-encoding': 'gzip, br' };
  const press = formOf(button);
  const json = { ...got, 'content-type': 'application/json' };
  await expectToggle(press.URL, { method: press.Action, headers: json, body: press.Body });

  const poll = formOf(face);
  const headers = { ...got, ...JSON.parse(poll.Header) };
  const body = await succeeding(poll.URL, { method: poll.Action, headers });
  const stored = poll['JSON Stringify Result'] === 'off' ? JSON.parse(body) : body;
  const variables = { [poll['JSON Response Data Variable']]: stored };
  const expressions = [...sections.Companion.matchAll(/\$\(custom:(\w+)\)\['(.+?)'\]/g)];
  expect(expressions.map(([, name, key]) => variables[name][key])).toEqual(['15:00', false]);

  const feedback = formOf(light);
  await open.call('POST', '/shows/main/graphics/break/hide');
  await expect.poll(() => controller.latest(feedback['OSC Path'])).toBe(0);
  await open.call('POST', '/shows/main/graphics/break/show');
  await expect.poll(() => controller.latest(feedback['OSC Path'])).toBe(Number(feedback.Value));
});

recipe('Stream Deck', guarded, async (website, plugIn) => {
  await expectToggle(formOf(website).URL, { headers: { 'user-agent': 'Mozilla/5.0' } });

  const key = formOf(plugIn);
  const headers = {
    'user-agent': 'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko) QtWebEngine/6.5.0 Chrome/108.0.0.0',
    'cache-control': 'max-age=0',
    'sec-fetch-mode': 'cors',
    'sec-fetch-site': 'cross-site',
  };
  async function isLit() {
    const answer = JSON.parse(await succeeding(key['Status URL'], { headers }));
    const found = key['JSON Path'].split('.').reduce((value, part) => value?.[part], answer);
    // The plug-in compares loosely, so a flag meets the typed text as a number.
    return Number(found) === Number(key['Expected Value']);
  }
  expect(await isLit()).toBe(false);
  await expectToggle(key.URL, { headers });
  expect(await isLit()).toBe(true);
});

recipe('vMix', guarded, async (script, json, xml) => {
  expect(await succeeding(own(/`(http:.*?)`/.exec(sections.vMix)[1], guarded))).toMatch(/^<!doctype html>/i);
  // WebClient sends no User-Agent and no Accept.
  await expectToggle(/DownloadString\("(.+)"\)/.exec(script)[1]);

  const list = formOf(json);
  expect(JSON.parse(await succeeding(list.URL)).map((row) => row[list.Column])).toEqual(['15:00']);

  const tree = formOf(xml);
  const rows = xmlRows(await succeeding(tree.URL));
  const chosen = rows.filter(({ path, id }) => `${path}[@id='${id}']` === tree.XPath);
  expect(chosen.map(({ columns }) => columns[tree.Column])).toEqual(['15:00']);
});

recipe('TouchOSC and QLab', open, async (button, cues) => {
  await sendOsc(button);
  expect((await timer(open)).onAir).toBe(false);
  await sendOsc(cues);
  expect(await status()).toMatchObject({ currentCue: 'First guest', 'break.text': '15:30' });
  const [, label] = /receives `(.+?)`/.exec(sections['TouchOSC and QLab']);
  await expect.poll(() => controller.latest(label)).toBe('15:30');
});

test('the page has no example that is not run here', () => {
  expect(blocksIn(page)).toHaveLength(covered);
});
