import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020';
import openapiTS, { astToString } from 'openapi-typescript';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { commandTypes } from '../../schemas/commands/table';
import { apiFacts, storedFacts } from '../../scripts/api-facts.js';
import { receiver } from '../support/events';
import { host, rss } from '../support/host';
import { standInObs } from '../support/obs';
import { examplesIn } from '../support/operations';
import { strapline } from '../support/program';
import { connect, outputNamed, sharedServer } from '../support/server';
import { graphicIn, zip } from '../support/stepped-package';

const server = sharedServer();
let document;
beforeAll(async () => void (document = await server.call('GET', '/openapi.json')));

test('the document is valid OpenAPI 3.1, with a summary for each operation and an example for each command', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  const examples = examplesIn(document);
  expect(examples.map(({ name }) => name)).toEqual(expect.arrayContaining(commandTypes));
  expect(examples.filter(({ operation, path }) => !operation.summary || path.includes('undefined'))).toEqual(
    [],
  );
  const ids = Object.values(document.paths).flatMap((methods) =>
    Object.values(methods).map(({ operationId }) => operationId),
  );
  expect(new Set(ids).size).toBe(ids.length);
});

/** As published an answer may gain fields. Here it may hold none that the document lacks. */
const closed = (schemas) =>
  JSON.parse(JSON.stringify(schemas), (_, node) =>
    node?.type === 'object' && node.properties ? { additionalProperties: false, ...node } : node,
  );

/** What others need is made first, and removed last. */
function stageOf({ name, operation }) {
  if (name === 'obs.connect') return 0;
  if (name === 'bin.restore') return 4;
  if (/remove|revoke|disconnect/.test(name)) return 3;
  if (name === 'show.import' || name === 'template.import') return 2;
  return operation.responses[201] && name !== 'session.create' ? 0 : 1;
}

/** The show is removed twice: once to be restored, and once to be erased. */
function inRunningOrder(examples) {
  const named = (name) => examples.find((example) => example.name === name);
  const others = examples.filter(({ name }) => name !== 'bin.erase');
  return [...others.sort((a, b) => stageOf(a) - stageOf(b)), named('show.remove'), named('bin.erase')];
}

test('every example fits its schema and works, and every answer fits its own', async () => {
  const ajv = new Ajv({
    strict: false,
    validateFormats: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  ajv.addSchema({ components: { schemas: closed(document.components.schemas) } }, 'api');
  const faultsOf = (schema, value) => {
    const fits = ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"api#/')));
    return fits(value) ? [] : fits.errors;
  };
  const [feed, hook] = [await host({ '/news.xml': rss('From the wire') }), await receiver()];
  const output = await connect(server, 'main');
  output.socket.emit('output', outputNamed('Program'));

  await server.request('PUT', '/shows/main/templates/slides/package', zip(graphicIn('slides')));
  await server.call('PUT', '/shows/main/graphics/slides', {
    kind: 'content',
    content: { template: 'slides' },
    onAir: true,
    pinned: true,
  });

  const given = { 'http://127.0.0.1:8080/strapline': hook.url, 'http://127.0.0.1:8080': feed.origin };
  given['127.0.0.1:4455'] = (await standInObs()).address;
  const filled = (text) =>
    Object.entries(given).reduce((result, [key, value]) => result.replace(key, value), text);
  const files = {};
  for (const { name, method, path, mediaType, body, operation } of inRunningOrder(examplesIn(document))) {
    const isJson = mediaType === 'application/json';
    if (isJson) expect(faultsOf(operation.requestBody.content[mediaType].schema, body), name).toEqual([]);
    const sent = isJson ? filled(JSON.stringify(body)) : (files[body] ?? body);
    const response = await server.request(method, filled(path), sent);
    const bytes =
      name === 'events.listen' ? await response.body.cancel() : Buffer.from(await response.arrayBuffer());
    expect(Object.keys(operation.responses), `${name}: ${bytes}`).toContain(String(response.status));

    const [type, { schema } = {}] =
      Object.entries(operation.responses[response.status].content ?? {})[0] ?? [];
    expect(response.headers.get('content-type')?.replace(/;.*/, ''), name).toBe(type);
    const answer = type === 'application/json' ? JSON.parse(bytes) : undefined;
    if (answer) expect(faultsOf(schema, answer), name).toEqual([]);
    if (name === 'trigger.create') given.SECRET = answer.path.replace(/.*\//, '');
    if (name === 'token.create') given.TOKEN = answer.token;
    if (name === 'show.export') files.FILE = bytes;
    if (name === 'template.export') files.DESIGN = bytes;
  }
  expect([hook.messages.length, feed.requests.length]).toEqual([1, 2]);
});

test('a client that openapi-typescript generates from it type-checks, and drives a show', async () => {
  // Inside the project, so that it finds openapi-fetch.
  mkdirSync('.cache', { recursive: true });
  const folder = mkdtempSync('.cache/client-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'api.ts'), astToString(await openapiTS(structuredClone(document))));
  copyFileSync('tests/support/generated-client.ts', join(folder, 'client.ts'));
  const options =
    '--ignoreConfig --strict --skipLibCheck --module nodenext --target es2022 --types node'.split(' ');
  const compiled = spawnSync(process.execPath, [
    'node_modules/typescript/bin/tsc',
    ...options,
    join(folder, 'client.ts'),
  ]);
  expect(String(compiled.stdout)).toBe('');

  const printed = execFileSync(process.execPath, [join(folder, 'client.js'), `${server.origin}/api/v1`]);
  expect(JSON.parse(printed)).toEqual({ text: '01:30', refusal: 400, cue: 'open' });
  expect((await server.call('GET', '/shows/typed/graphics/break')).onAir).toBe(true);
});

test('the public API has all that its snapshot has, and the snapshot all that is new', async () => {
  const { stdout: help } = await strapline(['--help']);
  const [present, stored] = [apiFacts(document, help), storedFacts()];
  const lacking = (wanted, found) =>
    [...wanted].flatMap(([place, facts]) =>
      [...facts].filter((fact) => !found.get(place)?.has(fact)).map((fact) => `${place} ${fact}`),
    );
  // A request that had to have some fields still fits where fewer of them are required.
  const isLoosened = (lack) => {
    const [, place, before] = /^(.*)(?: body|(?<=Command) )<(\S+)$/.exec(lack) ?? [];
    const lists = [...(present.get(place) ?? [])].flatMap((fact) => /^(?:body)?<(.*)/.exec(fact)?.[1] ?? []);
    return lists.length === 1 && lists[0].split('+').every((key) => !key || before.split('+').includes(key));
  };
  expect(
    lacking(stored, present).filter((lack) => !isLoosened(lack)),
    'These break programs that were written against them',
  ).toEqual([]);
  expect(lacking(present, stored), 'Add these with: node scripts/api-snapshot.js').toEqual([]);
});
