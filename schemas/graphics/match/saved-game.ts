/** A game as an export holds it, so that a show which moves to another computer keeps its score. */
import { z } from 'zod';
import { choice, flag, id, integer, list, number, object, text } from '../../fields';
import { MOST_WITH_CORRECTIONS, scoreNotes, sides } from './state';

const side = choice(sides);
const time = number(0, 1e14);
const eventId = integer(0, 1e9);
const period = integer(1, 40);
const named = object({ id: id.nullable(), number: text(4), name: text(64) }).nullable();

const eventOf = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  object({
    type: z.literal(type),
    id: eventId,
    side,
    period,
    playedMs: time,
    player: named,
    at: time,
    amendedAt: time.optional(),
    ...shape,
  });

const event = z.discriminatedUnion(
  'type',
  [
    eventOf('score', { points: integer(1, 999), note: choice(scoreNotes).nullable() }),
    eventOf('count', { counter: id, by: integer(1, 99) }),
    eventOf('correction', { counter: id.nullable(), to: integer(0, 1e7) }),
    eventOf('card', { card: choice(['yellow', 'red']), inShootOut: flag.optional() }),
    eventOf('penalty', {
      label: text(24),
      lengthMs: integer(1, 1e8),
      minors: integer(0, 4),
      shortHanded: flag,
    }),
    eventOf('substitution', { off: named }),
    eventOf('kick', { scored: flag }),
  ],
  'an event of a match',
);

export const savedGame = object({
  period,
  stage: choice(['play', 'shoot-out', 'final']),
  playedMs: time,
  shot: object({ leftMs: time, playedMs: time, held: flag }).nullable(),
  shotIsRun: flag.optional(),
  added: integer(0, 99),
  possession: object({ side: side.nullable(), after: eventId }).nullable(),
  firstServe: side.nullable(),
  swapped: flag,
  events: list(event, MOST_WITH_CORRECTIONS),
}).describe('The game so far, as an export holds it. Its clock comes back stopped');

export type SavedGame = z.output<typeof savedGame>;
