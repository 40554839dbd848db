/**
 * Scores belong to the teams of a match. A scoreboard that names no scores has those that its two teams last had against
 * each other on this graphic, on whichever side they stand, so that no cue or playlist puts a goal back.
 */
import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import { limits } from '../../../schemas/plain/limits';
import type { Content } from '../../../templates/declaration';
import type { ContentOf } from '../../../templates/registry';
import { equal } from '../../equal';
import { areSameTeams, isMisspelling } from './names';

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

/** A slip in one team's name, or its correction, does not make another match. */
const areNamed = (home: string, away: string, match: Teams): boolean =>
  match.home === home
    ? match.away === away || isMisspelling(match.away, away)
    : match.away === away && isMisspelling(match.home, home);

/** A match as it reads with these teams on these sides; undefined if it is another match. */
function asPlayedBy({ home, away }: Teams, match: Match): Match | undefined {
  if (match.home === home && match.away === away) return match;
  const isSwapped = match.home === away && match.away === home;
  if (!isSwapped && areNamed(home, away, match)) return { ...match, home, away };
  return areNamed(away, home, match)
    ? { home, away, homeScore: match.awayScore, awayScore: match.homeScore }
    : undefined;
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

/** The match and score that a content states; undefined if it leaves its scores to its match. */
export const statedIn = (content: Content): Match | undefined =>
  isScoreboard(content) && (content.homeScore !== undefined || content.awayScore !== undefined)
    ? scoresOf(content)
    : undefined;

/** A content that states a match's score as it was, with the score as it is. One that states another result keeps it. */
export function rescored(content: Content, was: Match, is: Match): Content {
  const stated = statedIn(content);
  return stated && equal(stated, asPlayedBy(stated, was))
    ? { ...content, ...asPlayedBy(stated, is) }
    : content;
}

/** Takes in a score without making its match the last one shown. */
export function withScoreKnown(matches: Matches, match: Match): Matches {
  const { lastScores, earlierScores } = matches;
  if (equal(findMatch(match, matchesIn(matches)), match)) return matches;
  if (!lastScores || asPlayedBy(match, lastScores)) return { lastScores: match, earlierScores };
  return {
    lastScores,
    earlierScores: matchesIn(withMatch({ lastScores: null, earlierScores }, match)).slice(0, limits.matches),
  };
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
  const same = known ?? sides.find((match) => areSameTeams([match.home, match.away], [home, away]));
  return same ? { ...next, homeScore: same.homeScore, awayScore: same.awayScore } : next;
}

/** A board whose teams have changed sides since `before`, with the colours and logos that were left behind moved too. */
export function withKitsFollowing(next: Content, before: Content): Content {
  if (!isScoreboard(next) || !isScoreboard(before)) return next;
  if (next.home === next.away || next.home !== before.away || next.away !== before.home) return next;
  return (['Colour', 'Logo'] as const).reduce<Content>((board, part) => {
    const [home, away] = [`home${part}`, `away${part}`] as const;
    const stayed = next[home] === before[home] && next[away] === before[away];
    return stayed ? { ...board, [home]: before[away], [away]: before[home] } : board;
  }, next);
}
