/** Whatever a scoreboard does between periods and games, a few readings of play bring the match to what it shows. */
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fed } from '../support/fed-match';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const SPORTS = { basketball: { periods: 4, length: 600 }, 'ice-hockey': { periods: 3, length: 1_200 } };

/** A scoreboard in a hall, read once a second. Its clock is in seconds. */
function hall(sport) {
  const { say, studio } = fed(sport);
  const board = { period: 1, 'home.score': 0, 'away.score': 0, clock: 0 };
  function read(change) {
    const { clock, ...numbers } = Object.assign(board, change);
    say(numbers, { clock: { ms: clock * 1_000, stepMs: 1_000 } });
    for (let part = 0; part < 4; part++) {
      studio.runTo(studio.now - studio.start + 250);
      vi.advanceTimersByTime(250);
    }
  }
  function run(seconds, change) {
    for (let step = 0; step < seconds; step++) read({ clock: board.clock - 1, ...change });
  }
  function runOut() {
    read({ clock: 2 });
    run(2);
    read();
  }
  function agrees() {
    const { period, clock, home, away } = studio.live;
    expect([period, home.score, away.score]).toEqual([
      board.period,
      board['home.score'],
      board['away.score'],
    ]);
    expect(Math.abs(clock.valueMs - board.clock * 1_000)).toBeLessThanOrEqual(1_000);
  }
  const score = (side, by) => read({ [`${side}.score`]: board[`${side}.score`] + by });
  return { studio, read, run, runOut, agrees, score };
}

const cases = Object.keys(SPORTS).flatMap((sport) =>
  ['before', 'with', 'during', 'after'].flatMap((turn) =>
    ['short', 'a period long', 'short, in a game of shorter periods'].map((interval) => [
      sport,
      turn,
      interval,
    ]),
  ),
);

test.each(cases.map((each, index) => [...each, index]))(
  '%s, whose period changes %s an interval that is %s',
  (sport, turn, interval, index) => {
    const { studio, read, run, runOut, agrees, score } = hall(sport);
    const { periods } = SPORTS[sport];
    const length = SPORTS[sport].length - (interval.endsWith('periods') ? 120 : 0);
    const [hasRule, isReset] = [index % 2 === 0, index % 4 < 2];
    const isLong = interval === 'a period long';
    const ends = () => studio.logged('match.period-ended').length;
    if (hasRule)
      studio.batch(
        { type: 'cue.put', cue: 'c', commands: [{ type: 'match.next-period', graphic: 'g' }] },
        { type: 'rule.put', rule: 'r', when: { event: 'match.period-ended', graphic: 'g' }, cue: 'c' },
      );

    function play() {
      read({ clock: length });
      run(5);
      agrees();
      score('home', 1);
      score('away', 1);
      score('away', -1);
      run(3);
      agrees();
      expect(studio.live.phase).toBe('play');
    }

    function rest(period) {
      const turnAt = (moment) => (moment === turn ? { period } : {});
      read(turnAt('before'));
      read({ clock: isLong ? length : 120, ...turnAt('with') });
      run(2);
      run(2, turnAt('during'));
      score('home', 1);
      runOut();
      read({ period });
    }

    read();
    read({ clock: 300 });
    run(2);
    runOut();
    for (let period = 1; period < periods; period++) {
      play();
      const before = ends();
      runOut();
      // A rule would end the match on a countdown that looks just like the last period.
      if (hasRule && isLong && period === periods - 1) read({ period: periods });
      else rest(period + 1);
      if (!isLong) expect(ends()).toBe(before + 1);
    }
    play();
    runOut();
    if (!hasRule) studio.do('match.next-period');
    const result = studio.live.home.score;
    read({ period: 1, 'home.score': 0, 'away.score': 0, clock: length });
    expect(studio.live).toMatchObject({ phase: 'final', home: { score: result } });
    if (isReset) studio.do('match.reset');
    play();
  },
);
