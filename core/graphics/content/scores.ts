/** A scoreboard that names no scores has those that its two teams last had, so that no cue or playlist puts a goal back. */
import type { ContentSettings } from '../../../schemas/graphics';
import type { Content, ContentOf } from '../../../schemas/templates';

type Scoreboard = ContentOf<'scoreboard'>;
type Scores = ContentSettings['lastScores'];

export const sameMatch = (content: Content, scores: Scores): content is Scoreboard =>
  content.template === 'scoreboard' && content.home === scores?.home && content.away === scores.away;

export const scoresOf = ({ home, away, homeScore = 0, awayScore = 0 }: Scoreboard) => ({
  home,
  away,
  homeScore,
  awayScore,
});

export function withScores(content: Content, last: Scores): Content {
  if (
    content.template !== 'scoreboard' ||
    (content.homeScore !== undefined && content.awayScore !== undefined)
  )
    return content;
  return { homeScore: 0, awayScore: 0, ...(sameMatch(content, last) && last), ...(content as Scoreboard) };
}
