import { vi } from 'vitest';
import { parseDuration } from '../../schemas/plain/duration';
import { ClockWatch } from '../../server/sources/clock-watch';
import { Studio } from './studio';

/** A match with a source, driven as a poll drives it. It needs fake timers. */
export function fed(sport) {
  const studio = new Studio().do('match.put', { sport });
  studio.batch({ type: 'source.put', source: 's', url: 'file:board.json', match: 'g' });
  const own = { studio, commits: 0 };
  function deliver(board) {
    studio.apply(
      [{ type: 'source.deliver', source: 's', delivery: { board }, shape: { kind: 'json' } }],
      null,
    );
    if (studio.lastChanges.length > 0) own.commits++;
  }
  const newWatch = () =>
    new ClockWatch((stop) => studio.apply([{ type: 'source.stop-clock', source: 's', stop }], null));
  let watch = newWatch();
  own.restart = () => {
    watch.stop();
    watch = newWatch();
    watch.takeOver(studio.restart().show.sources[0]);
  };
  own.sayInVain = (faces) => watch.withMoves({ numbers: {}, faces }, studio.graphic(), 400);
  own.wait = (ms) => own.run(studio.now - studio.start + ms, () => ({}));
  /** Shows each of these times for a second. */
  own.show = (times, numbers = {}) => {
    for (const time of times.split(' ')) {
      own.say(numbers, { clock: { ms: parseDuration(time), stepMs: 1_000 } });
      own.wait(1_000);
    }
    return own;
  };
  own.say = (numbers, faces = {}) => {
    const board = watch.withMoves({ numbers, faces }, studio.graphic(), 400);
    deliver(board);
    watch.delivered(board, studio.graphic(), studio.now);
  };
  /** Polls `facesAt` at uneven times, and gives the board as it is every 50 ms. */
  own.run = (to, facesAt) => {
    const frames = [];
    for (let ms = studio.now - studio.start + 50; ms <= to; ms += 50) {
      studio.runTo(ms);
      vi.advanceTimersByTime(50);
      if ([0, 200, 550].includes(ms % 850)) own.say({}, facesAt(ms));
      frames.push({ ms, ...studio.live });
    }
    return frames;
  };
  return own;
}

export const line = ({ live: { periodName, phase, clock, home, away } }) =>
  `${periodName} ${phase} ${clock.text} ${home.score}-${away.score}`;
