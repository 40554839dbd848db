import type { Match, Named, Side } from '../../../schemas/graphics/match/state';
import { Refusal } from '../../refusal';
import { folded } from '../../text/folded';

export type Wanted = string | number | null | undefined;

const NUMBER_FIRST = /^#?(?<number>\d{1,4})(?:$|[\s.,:)–-]+(?<name>\p{L}.*)$)/u;
const NUMBER_LAST = /^(?<name>.*\p{L}\.?)[\s,–-]+\(?#?(?<number>\d{1,4})\)?$/u;

/** `4`, `Novak`, `4 Novak` or `Novak (4)`. */
function typedPlayer(text: string): Named {
  const parts = (NUMBER_FIRST.exec(text) ?? NUMBER_LAST.exec(text))?.groups ?? { name: text };
  return { id: null, number: parts.number ?? '', name: parts.name ?? '' };
}

/** The player with this id, shirt number or name. A team with no squad takes any number, name or both. */
export function findPlayer({ settings }: Match, side: Side, wanted: Wanted, field = 'player'): Named | null {
  const text = String(wanted ?? '').trim();
  if (text === '') return null;
  const { squad, name: team } = settings[side];
  if (squad.length === 0) return typedPlayer(text);
  const [player, second] =
    [
      squad.filter(({ id }) => id === wanted),
      squad.filter(({ number }) => number === text),
      squad.filter(({ name }) => folded(name) === folded(text)),
    ].find((found) => found.length > 0) ?? [];
  if (!player) throw new Refusal('invalid', `The squad of ${team} has no player "${text}"`, field);
  if (second) {
    const detail = `The squad of ${team} has more than one "${text}"; give an id, such as "${player.id}" or "${second.id}"`;
    throw new Refusal('invalid', detail, field);
  }
  return { id: player.id, number: player.number, name: player.name };
}
