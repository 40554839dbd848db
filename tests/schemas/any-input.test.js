import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commands, parseCommand } from '../../schemas/commands/table';
import { holds, INHERITED } from '../support/property';

const faultOf = (type, fields) => parseCommand({ type, graphic: 'g', ...fields }).fault;

test('any JSON in any field of any command is taken, or refused in a sentence that names a field', () => {
  const places = Object.entries(commands).flatMap(([type, { input }]) =>
    Object.keys(input.shape).map((field) => ({ type, field, addressed: 'graphic' in input.shape })),
  );
  const key = fc.constantFrom('template', 'type', 'name', 'text', '$&', ...INHERITED);
  const leaf = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('custom', 'show.clear'), key);
  const record = fc.dictionary(key, leaf, { maxKeys: 3 });
  const value = fc.oneof(leaf, record, fc.array(record, { maxLength: 2 }));
  const property = fc.property(fc.constantFrom(...places), value, ({ type, field, addressed }, given) => {
    const sent = JSON.parse(JSON.stringify({ type, ...(addressed && { graphic: 'g' }), [field]: given }));
    const { fault, value: command } = parseCommand(sent);
    if (!fault) return void expect(command.type).toBe(type);
    expect(fault.detail).toContain(`"${fault.field}"`);
    expect(fault.detail).not.toMatch(/undefined|\[object|Invalid /);
  });
  holds(property, 2_000);
});

const huge = (piece) => piece.repeat(8e6 / piece.length);

test.each([
  ['duration', 'timer.put', () => ({ duration: huge('1') })],
  ['format', 'timer.put', () => ({ format: huge("'") })],
  ['target', 'timer.put', () => ({ target: huge('T') })],
  ['timeZone', 'timer.put', () => ({ timeZone: huge('a/') })],
  ['startsAt', 'item.add', () => ({ startsAt: `2027-01-31T19:30:00.${huge('0')}` })],
  ['content.html', 'content.set', () => ({ content: { template: 'custom', html: huge('<b>') } })],
  ['content.css', 'content.set', () => ({ content: { template: 'custom', css: `url(${huge(' ')}` } })],
  ['content.fields', 'content.set', () => ({ content: { template: 'custom', fields: { [huge('a')]: 1 } } })],
])('8 MB in %s get a short refusal', (field, type, fields) => {
  const { detail } = faultOf(type, fields());
  expect(detail.slice(0, field.length + 1)).toBe(`"${field}`);
  expect(detail.length).toBeLessThan(300);
});

test("a misspelt field in a cue's command is quoted as it was written", () => {
  const { fault } = parseCommand({ type: 'cue.put', cue: 'c', commands: [{ type: 'show.clear', '$&': 1 }] });
  expect(fault.detail).toBe('"commands[0].$&" is not a known field; this takes no fields');
});
