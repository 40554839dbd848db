/** The teams' short names. One that is made from a name never equals the other team's. */
import type { Side } from '../../../schemas/graphics/match/state';
import type { Team } from '../../../schemas/graphics/match/team';

type Names = Pick<Team, 'name' | 'short'>;

const lettersOf = (name: string): string[] => [...name.replace(/\s/g, '').toUpperCase()];

const AGE_GROUP = /(?:^|\s)\(?(?:U|Under)[ -]?(\d{1,2})['’]?s?\)?(?=\s|$)/i;

/** An age group says nothing of which club it is. */
const clubOf = (name: string): string => name.replace(AGE_GROUP, '').trim() || name;

/** A team's possible short names, the most natural first. The last tells even equal names apart. */
function choices({ name: whole, short }: Names, rival: Names, number: number): string[] {
  const name = clubOf(whole);
  const age = AGE_GROUP.exec(whole)?.[1];
  const [letters, theirs] = [lettersOf(name), lettersOf(clubOf(rival.name))];
  const start = letters.slice(0, 2).join('');
  const initials = name.split(/\s+/).flatMap((word) => lettersOf(word).slice(0, 1));
  const differing = letters.find((letter, index) => index >= 2 && letter !== theirs[index]);
  const usual = letters.slice(0, 3).join('');
  return [
    usual,
    initials.length > 1 ? initials.slice(0, 3).join('') : usual,
    differing ? start + differing : usual,
    age ? `U${age}` : usual,
    `${start}${number}`,
  ].map((made) => short || (usual && made));
}

export function shortNames({ home, away }: Record<Side, Names>): Record<Side, string> {
  const [ours, theirs] = [choices(home, away, 1), choices(away, home, 2)];
  const differs = ours.findIndex((one, index) => one.toUpperCase() !== theirs[index]?.toUpperCase());
  const chosen = Math.max(0, differs);
  return { home: ours[chosen] ?? '', away: theirs[chosen] ?? '' };
}
