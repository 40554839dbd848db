/** A sport as data. A match holds the whole of its rules, so a later change of a preset changes no stored match. */
import type { z } from 'zod';
import { choice, duration, flag, id, integer, list, object, text, titled } from '../../fields';

const LONGEST_PERIOD = 4 * 60 * 60;
const length = duration(1, LONGEST_PERIOD);
const label = titled(text(24), 'Label');
const orNone = <Schema extends z.ZodType>(schema: Schema, title: string, help?: string) =>
  titled(schema.nullable(), title, help);

const scoreButton = object({
  label,
  points: titled(integer(1, 999), 'Points'),
  resetsShotClock: titled(flag, 'Resets the shot clock').default(false),
});

const counter = object({
  id: titled(id, 'Id'),
  label,
  resets: titled(choice(['never', 'period', 'half']), 'Resets').default('never'),
  resetsInExtra: titled(flag, 'Resets in each extra period').default(false),
  allowed: titled(
    list(integer(0, 99), 20),
    'Allowed',
    'How many a team has between one reset and the next. The last number holds from there on',
  ).default([]),
  allowedInExtra: orNone(integer(0, 99), 'Allowed in an extra period').default(null),
  allowedLate: orNone(
    integer(0, 99),
    'Allowed at the end',
    'In the last two minutes before any extra period',
  ).default(null),
  bonusAt: orNone(integer(1, 99), 'Bonus at', 'The other team is in the bonus from this count').default(null),
});

const penalty = object({
  id: titled(id, 'Id'),
  label,
  length: titled(length, 'Length'),
  minors: titled(
    integer(0, 4),
    'Minors',
    'It is this many equal parts, and a power-play goal ends one',
  ).default(0),
  shortHanded: titled(flag, 'Leaves the team short').default(true),
});

export const rules = object({
  periods: titled(integer(1, 20), 'Periods'),
  periodLength: orNone(length, 'Length of a period'),
  periodName: titled(text(16), 'Name of a period', '# stands for its number'),
  extraPeriods: titled(integer(0, 20), 'Extra periods'),
  extraLength: orNone(length, 'Length of an extra period'),
  extraName: titled(text(16), 'Name of an extra period', '# stands for its number'),
  extraPlayed: titled(
    choice(['in-full', 'while-level', 'sudden-death']),
    'Extra periods are played',
    'All of them; until one ends with a team ahead; or until the first score',
  ),
  shootOut: titled(integer(0, 11), 'Shoot-out', 'Attempts for each team before sudden death; 0 for none'),
  clock: titled(choice(['up', 'down', 'none']), 'Clock'),
  carriesOn: titled(
    flag,
    'Carries on',
    'A clock that counts up begins each period where the last was to end',
  ),
  addedTime: titled(flag, 'Added time', 'A clock that counts up runs past the end of the period'),
  tenths: titled(flag, 'Tenths in the last minute'),
  shotClock: orNone(duration(1, 600), 'Shot clock'),
  shotClockShort: orNone(duration(1, 600), 'Short shot clock'),
  scores: titled(list(scoreButton, 6), 'Score buttons'),
  counters: titled(list(counter, 6), 'Counters'),
  penalties: titled(list(penalty, 8), 'Timed penalties'),
  cards: titled(flag, 'Cards'),
  substitutions: titled(flag, 'Substitutions'),
  possession: titled(choice(['none', 'arrow', 'serve']), 'Possession'),
  setPoints: orNone(integer(1, 999), 'Points that win a set', 'Makes each period a set'),
  lastSetPoints: orNone(integer(1, 999), 'Points that win the deciding set'),
  setLead: titled(integer(1, 9), 'Lead that wins a set'),
});

export type Rules = z.output<typeof rules>;
export type Counter = Rules['counters'][number];
