import { describe, expect, test } from 'vitest';
import { Studio } from '../../support/studio';

// A studio begins at noon UTC on 1 June 2026, which is 14:00 in Berlin.
const timeZone = 'Europe/Berlin';
const until = (target) => new Studio().do('timer.put', { mode: 'until', target, timeZone });

const TIMES = [
  ['7:30 pm', '19:30'],
  ['7pm', '19:00'],
  ['7 P.M.', '19:00'],
  ['19.30', '19:30'],
  ['19h30', '19:30'],
  ['19h', '19:00'],
  ['19:30 Uhr', '19:30'],
  ['12am', '00:00'],
  ['12:15 pm', '12:15'],
  ['noon', '12:00'],
  ['19時30分', '19:30'],
  ['7:30', '7:30'],
];

describe('a target', () => {
  test.each([
    ...TIMES,
    ['午後7時', '19:00'],
    ['Dec 24 7pm', '2026-12-24T19:00'],
    ['1 Jan', '2027-01-01T00:00'],
    ['24. Dezember 2026, 19 Uhr', '2026-12-24T19:00'],
    ['Dec 24 7pm ET', '2026-12-25T01:00+01:00'],
    ['2027-01-31 19:30', '2027-01-31 19:30'],
  ])('typed as %s is kept as %s', (typed, kept) => {
    expect(until(typed).read().target).toBe(kept);
  });

  test('counts to that time, and is not aimed again when it is sent again', () => {
    const studio = until('7:30 pm');
    expect(studio.live.text).toBe('05:30:00');
    const { run } = studio.graphic();
    expect(studio.at(5_000).do('timer.update', { target: '7:30 pm' }).graphic().run).toEqual(run);
  });

  test.each(['7', '13pm', '25.00', 'Friday 7pm'])('%j is refused', (typed) => {
    expect(() => until(typed)).toThrow(/^"target" takes a time such as/);
  });

  test('that could be two days says so', () => {
    expect(() => until('01/02/2027 19:30')).toThrow('could have the day or the month first');
  });
});

describe("a rule's time", () => {
  const rule = (at) =>
    new Studio().batch(
      { type: 'cue.put', cue: 'c', commands: [{ type: 'show.clear' }] },
      { type: 'rule.put', rule: 'r', cue: 'c', when: { event: 'time', at, timeZone } },
    ).show.rules[0];

  test.each(TIMES)('typed as %s is kept as %s', (typed, kept) => expect(rule(typed).when.at).toBe(kept));
  test('comes due then', () => expect(rule('7:30 pm').dueAt).toBe(Date.parse('2026-06-01T17:30Z')));
  test('is no date', () => expect(() => rule('Dec 24 7pm')).toThrow('"when.at" takes a time of day'));
});

describe("an item's dates", () => {
  const added = (dates) =>
    new Studio()
      .do('ticker.put', { timeZone })
      .do('item.add', { text: 'A', ...dates })
      .graphic().items[0];

  test("are read in the ticker's zone, an expiry ahead and an update behind", () => {
    expect(added({ expiresAt: 'Dec 24 7pm', updatedAt: 'Dec 24 7pm' })).toMatchObject({
      expiresAt: Date.parse('2026-12-24T18:00Z'),
      updatedAt: Date.parse('2025-12-24T18:00Z'),
    });
  });

  test.each([
    ['May 30', 'Jun 5', '2026-05-29T22:00Z', '2026-06-04T22:00Z'],
    ['Mar 1', 'Mar 5', '2027-02-28T23:00Z', '2027-03-04T23:00Z'],
    ['1pm', '3pm', '2026-06-01T11:00Z', '2026-06-01T13:00Z'],
  ])('from %s to %s are one span', (startsAt, expiresAt, from, to) => {
    expect(added({ startsAt, expiresAt })).toMatchObject({
      startsAt: Date.parse(from),
      expiresAt: Date.parse(to),
    });
  });

  test('that cannot be read are refused on their own field', () => {
    const items = [{ text: 'A' }, { text: 'B', expiresAt: 'in 5 minutes' }];
    expect(() => new Studio().do('ticker.put', { items })).toThrow(
      expect.objectContaining({ field: 'items[1].expiresAt' }),
    );
  });
});
