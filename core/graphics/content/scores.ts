/** A scoreboard that names no scores has those that its two teams last had, so that no cue or playlist puts a goal back. */
import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import type { Content } from '../../../templates/declaration';
import type { ContentOf } from '../../../templates/registry';

type Scoreboard = ContentOf<'scoreboard'>;
type Scores = ContentSettings['lastScores'];

export const isScoreboard = (content: { template?: unknown }): content is Scoreboard =>
  content.template === 'scoreboard';

export const sameMatch = (content: Content, scores: Scores): content is Scoreboard =>
  isScoreboard(content) && content.home === scores?.home && content.away === scores.away;

export const scoresOf = ({ home, away, homeScore = 0, awayScore = 0 }: Scoreboard) => ({
  home,
  away,
  homeScore,
  awayScore,
});

export function withScores(content: Content, last: Scores): Content {
  if (!isScoreboard(content) || (content.homeScore !== undefined && content.awayScore !== undefined))
    return content;
  return { homeScore: 0, awayScore: 0, ...(sameMatch(content, last) && last), ...(content as Content) };
}
