import { describe, expect, test } from 'vitest';
import { apply } from '../../../core/show/apply';
import { emptyShow } from '../../../core/show/defaults';
import { rebuild } from '../../../core/show/rebuild';
import { viewRule, viewShow, viewSource } from '../../../core/show/view';
import { zoneAbbreviations } from '../../../schemas/plain/zone-abbreviations';
import { readBatch } from '../../../server/commands/intake';
import { Studio } from '../../support/studio';

const clockIn = (timeZone) => new Studio().do('timer.put', { mode: 'clock', format: 'hh:mm', timeZone });

// It is noon UTC on 1 June.
test.each([
  ['PST', '05:00'],
  ['PDT', '05:00'],
  ['ET', '08:00'],
  ['CET', '14:00'],
  ['cest', '14:00'],
  ['JST', '21:00'],
  ['KST', '21:00'],
  ['NZDT', '00:00'],
])('a clock in %s reads %s', (timeZone, text) => expect(clockIn(timeZone).live.text).toBe(text));

test('a countdown to 7 am PST ends at 7 in Los Angeles', () => {
  expect(new Studio().do('timer.put', { mode: 'until', target: '7:00', timeZone: 'PST' }).live.text).toBe(
    '02:00:00',
  );
});

test.each([
  ['BST', '"Europe/London" or "Asia/Dhaka"'],
  ['ast', '"America/Halifax", "America/Puerto_Rico" or "Asia/Riyadh"'],
  ['EST', '"America/New_York" or "America/Panama"'],
  ['AEST', '"Australia/Sydney" or "Australia/Brisbane"'],
])('%s is refused with %s', (timeZone, zones) => {
  expect(() => new Studio().do('timer.put', { mode: 'until', target: '19:30', timeZone })).toThrow(
    expect.objectContaining({ field: 'timeZone', message: expect.stringContaining(zones) }),
  );
});

test('IST is taken for India, with a warning that names the others', () => {
  const { live } = new Studio().do('timer.put', { mode: 'until', target: '19:30', timeZone: 'IST' });
  expect([live.text, live.warning]).toEqual(['02:00:00', expect.stringContaining('"Europe/Dublin"')]);
});

test('each abbreviation has an offset that its zone has had', () => {
  const offsetsOf = (timeZone) =>
    ['2018-01-15', '2026-01-15', '2026-07-15'].map((day) => {
      const noon = Date.parse(`${day}T12:00Z`);
      return (Date.parse(`${new Date(noon).toLocaleString('sv-SE', { timeZone })}Z`) - noon) / 3_600_000;
    });
  for (const [zone, hours] of Object.values(zoneAbbreviations).flat())
    if (hours !== null) expect(offsetsOf(zone), zone).toContain(hours);
});

const timeZone = 'BST';
const HOLDERS = [
  { type: 'timer.put', graphic: 'g', mode: 'clock', format: 'hh:mm', timeZone },
  { type: 'source.put', source: 's', url: 'file:a.txt', variables: true, timeZone },
  { type: 'cue.put', cue: 'c', commands: [{ type: 'timer.update', graphic: 'g', timeZone }] },
  { type: 'rule.put', rule: 'r', cue: 'c', enabled: false, when: { event: 'time', at: '19:30', timeZone } },
];
const FIELDS = ['timeZone', 'timeZone', 'commands[0].timeZone', 'when.timeZone'];

test.each(HOLDERS.map((command, index) => [command.type, FIELDS[index], command]))(
  '%s refuses a new BST in %s',
  (_, field, command) =>
    expect(() => new Studio().batch(command)).toThrow(expect.objectContaining({ field })),
);

describe('a show that holds BST', () => {
  function imported(commands = HOLDERS) {
    const studio = new Studio();
    const world = { now: studio.now, timeZone: 'UTC', measure: studio.measure };
    studio.show = studio.page = apply(emptyShow('test'), readBatch(commands), world).show;
    return studio;
  }

  test('looks as it did, and says what is wrong', () => {
    const { show, now, live } = imported();
    const warning =
      'The time zone "BST" is unclear, and clocks take it for Asia/Dhaka. Choose "Europe/London" or "Asia/Dhaka"';
    expect(live).toMatchObject({ text: '18:00', warning });
    expect(viewSource(show.sources[0]).status.warning).toBe(warning);
    expect(viewRule(show.rules[0]).warning).toBe(warning);
    expect(viewShow(show, now).warnings.map(({ part }) => part)).toEqual([
      'graphic',
      'source',
      'rule',
      'cue',
    ]);
  });

  test('exports and imports', () => {
    expect(imported(rebuild(imported().show)).read().timeZone).toBe('BST');
  });

  test('takes each part back whole with another name', () => {
    const { show } = imported().batch(...HOLDERS.map((command) => ({ ...command, name: 'New' })));
    expect([show.graphics[0].settings, show.sources[0].settings, show.cues[0], show.rules[0]]).toMatchObject(
      Array(4).fill({ name: 'New' }),
    );
  });

  test('loses the warning when it is mended, which can be undone; and its cue still airs', () => {
    const studio = imported().do('timer.update', { timeZone: 'Europe/London' });
    expect(studio.live.text).toBe('13:00');
    expect(studio.live).not.toHaveProperty('warning');
    expect(studio.undo().read().timeZone).toBe('BST');
    expect(studio.redo().batch({ type: 'cue.take', cue: 'c' }).read().timeZone).toBe('BST');
  });
});
