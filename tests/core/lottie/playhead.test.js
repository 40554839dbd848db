import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lengthOfSide, playheadAt } from '../../../core/lottie/playhead';
import { marksOfLayer } from '../../../core/lottie/uses';
import { holds } from '../../support/property';

/** At 25 frames a second, a frame is 40 ms. */
const timed = (marks, fades = true) => ({ frameRate: 25, marks, fades });
const holding = timed({ in: 0, hold: 25, out: 75, end: 100 });
const looping = timed({ in: 0, hold: 25, loop: 75, out: 75, end: 100 });
const logo = timed({ in: 0, hold: 0, loop: 100, out: 100, end: 100 });

const since = 1_000_000;
const after = (timing, ms, build, last) => playheadAt(timing, { now: since + ms, since, build }, last);
const leaving = (position) => ({ side: 'out', position });

test('a page that opens at any time lands on the frame of that time', () => {
  const frames = (timing) => [0, 400, 1_000, 1_400, 3_000, 3_601_400].map((ms) => after(timing, ms).frame);
  expect(frames(holding)).toEqual([0, 10, 25, 25, 25, 25]);
  expect(frames(looping)).toEqual([0, 10, 25, 35, 25, 35]);
});

test('it is still only while it holds', () => {
  expect(
    [after(holding, 999), after(holding, 1_000), after(looping, 9_000)].map(({ still }) => still),
  ).toEqual([false, true, false]);
});

test('a build places it, forwards and back, and it is unseen while it waits for its turn', () => {
  expect(after(holding, 900, { side: 'in', position: 200 }).frame).toBe(5);
  expect(after(holding, 0, { side: 'in', position: -100 }).opacity).toBe(0);
  const held = after(holding, 5_000);
  expect([0, 400, 1_000, 2_000].map((ms) => after(holding, 5_000 + ms, leaving(ms), held).frame)).toEqual([
    75, 85, 100, 100,
  ]);
  expect([lengthOfSide(holding, 'in'), lengthOfSide(holding, 'out')]).toEqual([1_000, 1_000]);
});

test('a loop runs to its end before the way out', () => {
  const last = after(looping, 2_200);
  expect(last.frame).toBe(55);
  expect([0, 200, 400, 800].map((ms) => after(looping, 2_200 + ms, leaving(ms), last).frame)).toEqual([
    55, 65, 75, 85,
  ]);
  expect(lengthOfSide(looping, 'out')).toBe(1_400);
});

test('a side with no frames fades while the loop goes on, unless its layer has moves of its own', () => {
  expect(after(logo, 150, { side: 'in', position: 150 })).toMatchObject({ frame: 3.75, opacity: 0.5 });
  expect(after(logo, 1_150, leaving(150), after(logo, 1_000))).toMatchObject({ frame: 28.75, opacity: 0.5 });
  const moved = timed(logo.marks, false);
  expect([lengthOfSide(moved, 'out'), after(moved, 1_150, leaving(150)).opacity]).toEqual([0, 1]);
});

test('hidden before it is in, it goes back the way that it came', () => {
  const last = after(holding, 800);
  const at = (ms) => after(holding, 800 + ms, leaving(ms), last);
  expect([at(0).frame, at(200).frame, at(400).opacity]).toEqual([20, 10, 0]);
});

test('shown again while it leaves, a loop never jumps, and comes to where a new page has it', () => {
  holds(
    fc.property(
      fc.integer({ min: 1_000, max: 9_000 }),
      fc.integer({ min: 1, max: 60 }),
      (hiddenAt, ticks) => {
        let last = after(looping, hiddenAt);
        let now = since + hiddenAt;
        const shownAt = now + ticks * 20;
        const step = (moment) => {
          const next = playheadAt(looping, { now: (now += 20), ...moment }, last);
          // The loop's two ends are one picture.
          const moved = Math.abs(next.frame - last.frame);
          expect(Math.min(moved, Math.abs(50 - moved))).toBeLessThanOrEqual(1.51);
          last = next;
        };
        for (let tick = 1; tick <= ticks; tick++) step({ since, build: leaving(tick * 20) });
        for (let tick = ticks - 1; tick >= 0; tick--) step({ since: shownAt, build: leaving(tick * 20) });
        for (let tick = 0; tick < 220; tick++) step({ since: shownAt });
        expect(last.frame).toBeCloseTo(playheadAt(looping, { now, since: shownAt }).frame);
      },
    ),
    40,
  );
});

test('what holds does not come in again when it is turned round', () => {
  const last = after(holding, 5_000);
  expect(playheadAt(holding, { now: since + 5_100, since: since + 5_090 }, last).frame).toBe(25);
});

test("a layer loops or plays all of a file once, and keeps a loop that is the file's own", () => {
  const marksFor = (layer, { marks }) => marksOfLayer(layer, { frames: [0, 100], marks });
  expect(marksFor({}, holding)).toEqual(holding.marks);
  expect(marksFor({ loop: true }, holding)).toEqual(logo.marks);
  expect(marksFor({ loop: true }, looping)).toEqual(looping.marks);
  expect(marksFor({ loop: false }, looping)).toEqual({ in: 0, hold: 99, out: 100, end: 100 });
  expect(marksFor({ loop: false, marks: holding.marks }, looping)).toEqual(holding.marks);
});
