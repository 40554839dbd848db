import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pause, Turns } from '../../overlay/package/turns';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

/** Each call is how long it takes. */
async function begunAt(give) {
  const times = [];
  give(new Turns((ms) => (times.push([ms, Date.now()]), pause(ms))));
  await vi.runAllTimersAsync();
  return times;
}

test('a call waits for the one before it, and keeps its place while its data is fetched', async () => {
  const times = await begunAt((turns) =>
    [100, pause(300).then(() => 50), 10].forEach((call) => turns.take(call)),
  );
  expect(times).toEqual([
    [100, 0],
    [50, 300],
    [10, 350],
  ]);
});

test('a burst is never more than a second behind, counted from when the package has loaded', async () => {
  const times = await begunAt((turns) => {
    turns.waitFor(pause(5_000));
    for (const call of [700, 701, 702, 703]) turns.take(call);
  });
  expect(times).toEqual([
    [700, 5_000],
    [701, 5_700],
    [702, 6_000],
    [703, 6_000],
  ]);
});
