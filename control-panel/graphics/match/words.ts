import { isHalfTime } from '../../../core/graphics/match/standing';
import type { EventView, MatchView } from '../../../schemas/graphics/match/live';
import type { Match } from '../../../schemas/graphics/match/state';

export const playerWords = ({ number, name }: { number: string; name: string }): string =>
  `${number} ${name}`.trim();

export function eventWords({ label, note, player, off }: EventView): string {
  const who = [player && playerWords(player), off && `for ${playerWords(off)}`].filter(Boolean).join(' ');
  return `${label}${note === 'penalty' ? ' (penalty)' : ''}${who && `: ${who}`}`;
}

export function periodWords(match: Match, view: MatchView): string {
  const { phase, periodName, added } = view;
  if (phase === 'final') return 'Final';
  return isHalfTime(match, view) ? 'Half-time' : `${periodName}${added > 0 ? ` +${added}` : ''}`;
}

const PARTICLE =
  /^(af|al|ap|ben|bin|da|das|de|del|della|den|der|di|do|dos|du|el|la|le|mac|st\.?|te|ten|ter|van|von)$/i;

/** The last word with the particles before it. As the first word, some of them are given names, as in Ben Davies. */
export function surname(name: string): string {
  const all = name.trim().split(/\s+/);
  const named = all.filter((word) => /\p{L}/u.test(word) && !/^(?:\(.*\)|[JS]n?r\.?|I{2,3}|IV)$/.test(word));
  const words = named.length > 0 ? named : all;
  const isParticle = (word: string, index: number) =>
    PARTICLE.test(word) && (index > 0 || !/^(Al|Ben|Bin|Del|Mac)$/.test(word));
  let from = words.length - 1;
  while (from > 0 && isParticle(words[from - 1] ?? '', from - 1)) from--;
  return words.slice(from).join(' ').replace(/,$/, '');
}
