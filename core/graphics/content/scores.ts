/**
 * Scores belong to the teams of a match. A scoreboard that names no scores has those that its two teams last had against
 * each other on this graphic, on whichever side they stand, so that no cue or playlist puts a goal back.
 */
import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import { limits } from '../../../schemas/plain/limits';
import type { Content } from '../../../templates/declaration';
import type { ContentOf } from '../../../templates/registry';
import { reuse } from '../../equal';
import { folded } from '../../text/folded';

type Scoreboard = ContentOf<'scoreboard'>;
export type Match = ContentSettings['earlierScores'][number];
export type Matches = Pick<ContentSettings, 'lastScores' | 'earlierScores'>;
type Teams = Pick<Match, 'home' | 'away'>;

export const isScoreboard = (content: { template?: unknown }): content is Scoreboard =>
  content.template === 'scoreboard';

export const scoresOf = ({ home, away, homeScore = 0, awayScore = 0 }: Scoreboard): Match => ({
  home,
  away,
  homeScore,
  awayScore,
});

/** A match as it reads with these teams on these sides; undefined if it is another match. */
function asPlayedBy({ home, away }: Teams, match: Match): Match | undefined {
  if (match.home === home && match.away === away) return match;
  const swapped = match.home === away && match.away === home;
  return swapped ? { home, away, homeScore: match.awayScore, awayScore: match.homeScore } : undefined;
}

/** The most recent first. */
export const matchesIn = ({ lastScores, earlierScores }: Matches): Match[] =>
  lastScores ? [lastScores, ...earlierScores] : earlierScores;

export function findMatch(teams: Teams, matches: Match[]): Match | undefined {
  const match = matches.find((candidate) => asPlayedBy(teams, candidate));
  return match && asPlayedBy(teams, match);
}

/** Makes a match the most recent one. */
export const withMatch = (matches: Matches, match: Match): Matches => ({
  lastScores: match,
  earlierScores: matchesIn(matches)
    .filter((other) => !asPlayedBy(match, other))
    .slice(0, limits.matches),
});

export function withScores(content: Content, matches: Matches): Content {
  if (!isScoreboard(content) || (content.homeScore !== undefined && content.awayScore !== undefined))
    return content;
  return { homeScore: 0, awayScore: 0, ...findMatch(content, matchesIn(matches)), ...(content as Content) };
}

/** A content that states a score of this match, with the match's present one instead. */
export function rescored(content: Content, match: Match): Content {
  const states =
    isScoreboard(content) && (content.homeScore !== undefined || content.awayScore !== undefined);
  const own = states && asPlayedBy(content, match);
  return own ? reuse<Content>(content, { ...content, ...own }) : content;
}

/** Whether a name is another spelling of one, or takes the place of none: "Rovrs" or "Rovers FC" for "Rovers". */
function isSameTeam(old: string, name: string): boolean {
  const [a = '', b = ''] = [old, name].map(folded).sort((x, y) => x.length - y.length);
  if (a === b || ['', 'home', 'away'].includes(folded(old))) return true;
  // "Team 1" and "Team 2", or "Otters A" and "Otters B", are two teams.
  const marks = (text: string) => text.match(/\d+|(?<!\S)\S(?!\S)/g)?.join();
  if (a.length < 3 || marks(a) !== marks(b)) return false;
  let [head, tail] = [0, 0];
  while (head < a.length && a[head] === b[head]) head++;
  while (tail < a.length - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return head + tail === a.length || (a.length > 4 && b.length - head - tail <= 1);
}

/**
 * For a scoreboard without scores that was made by editing `before`. A match that is known has its own scores, and one
 * whose names were only corrected keeps those of `before`. Any other is new.
 */
export function withScoresCarried(next: Content, before: Content, matches: Matches): Content {
  if (!isScoreboard(next) || !isScoreboard(before)) return next;
  const { home = '', away = '' } = next;
  const [old, teams] = [scoresOf(before), { home, away }];
  const known = findMatch(teams, [old, ...matchesIn(matches)]);
  const swapped = { home: old.away, away: old.home, homeScore: old.awayScore, awayScore: old.homeScore };
  const sides = home === old.away || away === old.home ? [swapped, old] : [old, swapped];
  const same = known ?? sides.find((match) => isSameTeam(match.home, home) && isSameTeam(match.away, away));
  return same ? { ...next, homeScore: same.homeScore, awayScore: same.awayScore } : next;
}
