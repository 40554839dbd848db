import { expect, test } from 'vitest';
import { withScoresCarried } from '../../../core/graphics/content/scores';

const board = (home, away, more) => ({ template: 'scoreboard', home, away, ...more });
const earlierScores = [{ home: 'Town', away: 'United', homeScore: 1, awayScore: 2 }];

test.each([
  ['Rovers', 'City', 'Rovers', 'City', '3-0'],
  ['Rovers', 'City', 'City', 'Rovers', '0-3'],
  ['Rovrs', 'City', 'Rovers', 'CITY', '3-0'],
  ['Rovers', 'City', 'City', 'Rovers FC', '0-3'],
  ['Chelsae', 'City', 'Chelsea', 'City', '3-0'],
  ['Man Utd', 'City', 'Manchester United', 'City', '3-0'],
  ['England', 'France', 'England Women', 'France Women', 'new'],
  ['Home', 'Away', 'Rovers', 'City', '3-0'],
  ['Rovers', 'City', 'United', 'Town', '2-1'],
  ['Rovers', 'City', 'Rovers', 'Town', 'new'],
  ['Team 1', 'Team 2', 'Team 3', 'Team 2', 'new'],
  ['Otters A', 'City', 'Otters B', 'City', 'new'],
  ['Iran', 'Peru', 'Iraq', 'Peru', 'new'],
])('%s 3-0 %s, edited to %s and %s, is %s', (home, away, nextHome, nextAway, expected) => {
  const before = board(home, away, { homeScore: 3, awayScore: 0 });
  const { homeScore, awayScore } = withScoresCarried(board(nextHome, nextAway), before, {
    lastScores: null,
    earlierScores,
  });
  expect(homeScore === undefined ? 'new' : `${homeScore}-${awayScore}`).toBe(expected);
});
