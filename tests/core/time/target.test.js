import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../core/refusal';
import { targetInstant } from '../../../core/time/target';
import { holds, madeOf } from '../../support/property';
import { Studio } from '../../support/studio';

const zone = fc.constantFrom('UTC', 'Europe/Berlin', 'America/St_Johns', 'Australia/Lord_Howe');

test('any target gives a countdown in digits, or a refusal that names the field', () => {
  const start = fc.constantFrom(
    '',
    '19:30',
    '2027-01-31',
    '2027-03-28T02:30',
    '+275760-09-13',
    '-271821-04-20',
  );
  const rest = madeOf(
    [...'0169:-+TZ .', 'T00:00', ':60', '+01:00', '[UTC]', '[Europe/Berlin]', '[constructor]'],
    3,
  );
  let taken = 0;
  const property = fc.property(start, rest, zone, (head, tail, timeZone) => {
    const studio = new Studio();
    try {
      studio.do('timer.put', { mode: 'until', target: head + tail, timeZone, atZero: 'overtime' });
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      return void expect(error.message).toMatch(/^"target" takes a time such as/);
    }
    taken++;
    expect(studio.live.text).toMatch(/^-?(?:\d+\.)?\d\d:\d\d:\d\d$/);
  });
  holds(property, 500);
  expect(taken).toBeGreaterThan(50);
});

test('a time of day is the next instant at which a clock in that zone reads so', () => {
  const now = fc.integer({ min: Date.UTC(2026, 0), max: Date.UTC(2028, 0) });
  // Clocks are put forward and back in the small hours, when a reading may come twice or never.
  const time = fc.tuple(fc.integer({ min: 4, max: 23 }), fc.nat(59));
  const property = fc.property(now, time, zone, (from, parts, timeZone) => {
    const target = parts.map((part) => String(part).padStart(2, '0')).join(':');
    const at = targetInstant(target, timeZone, from);
    expect(new Date(at).toLocaleTimeString('en-GB', { timeZone })).toBe(`${target}:00`);
    expect(at).toBeGreaterThan(from);
    expect(at - from).toBeLessThanOrEqual(25 * 3_600_000);
  });
  holds(property, 100);
});
