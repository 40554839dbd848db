import { expect, test } from 'vitest';
import { timingOf } from '../../core/rundown/timing';
import { take } from '../support/schedule';
import { Studio } from '../support/studio';

const MINUTE = 60_000;

/** Each cue is its start and its length in minutes. */
const planned = (now, timeZone, ...cues) =>
  new Studio(now).batch(
    ...cues.map(([start, minutes], index) => ({
      type: 'cue.put',
      cue: `c${index}`,
      start,
      length: minutes && minutes * 60,
      timeZone,
    })),
  );

function timing({ show, now }) {
  const { behindMs, endsAt } = timingOf(show, now);
  return [
    behindMs === null ? null : behindMs / MINUTE,
    endsAt && new Date(endsAt).toISOString().slice(5, 16),
  ];
}

test('the show is as late as its cue was taken, and later once that cue overruns', () => {
  const studio = planned(
    '2027-06-01T06:50Z',
    'Europe/Berlin',
    ['9:00', 30],
    [null, null],
    ['9:30', 30],
    [null, 60],
  );
  expect(timing(studio)).toEqual([0, '06-01T09:00']);
  expect(timing(studio.at(12 * MINUTE))).toEqual([2, '06-01T09:02']);
  take(studio.at(15 * MINUTE));
  expect(timing(take(studio.at(20 * MINUTE)))).toEqual([5, '06-01T09:05']);
  expect(timing(studio.at(48 * MINUTE))).toEqual([8, '06-01T09:08']);
  expect(timing(take(take(studio.at(60 * MINUTE))))).toEqual([-10, '06-01T08:50']);
  expect(timing(studio.undo().undo())).toEqual([20, '06-01T09:20']);
  expect(studio.batch({ type: 'rundown.rewind' }).show.rundown.began).toBeUndefined();
});

test("a plan that is made in the afternoon is tomorrow's", () => {
  expect(timing(planned('2027-06-01T14:00Z', 'UTC', ['9:00', 480]))).toEqual([0, '06-02T17:00']);
});

test('a gap in the plan is no overrun', () => {
  const studio = take(planned('2027-06-01T12:00Z', 'UTC', ['12:00', 30], ['14:00', 30]));
  expect(timing(studio.at(100 * MINUTE))).toEqual([0, '06-01T14:30']);
});

test('a plan runs over midnight', () => {
  const studio = planned('2027-01-01T04:55Z', 'America/New_York', ['23:50', 15], ['0:05', 25]);
  expect(timing(take(studio))).toEqual([5, '01-01T05:35']);
  expect(timing(take(studio.at(4 * MINUTE)))).toEqual([-6, '01-01T05:24']);
  expect(timing(planned('2027-01-01T05:10Z', 'America/New_York', ['23:50', 15]))).toEqual([
    20,
    '01-01T05:25',
  ]);
});

test('a night on which the clocks go forward is an hour shorter', () => {
  const studio = take(planned('2027-03-27T22:00Z', 'Europe/Berlin', ['23:00', 60], ['4:00', 30]));
  expect(timing(studio)).toEqual([0, '03-28T02:30']);
});

test('a second day follows the first, by its date or by its times', () => {
  const dated = planned('2027-05-30T09:00Z', 'UTC', ['2027-06-01 9:00', 30], ['2027-06-03 9:00', 30]);
  expect(timing(dated)).toEqual([0, '06-03T09:30']);
  const undated = planned('2027-06-01T09:00Z', 'UTC', ['9:00', 30], ['17:00', 30], ['9:00', 30]);
  expect(timing(take(undated))).toEqual([0, '06-02T09:30']);
});

test('lengths alone give an end, starts alone a delay, and neither nothing', () => {
  const now = '2027-06-01T10:00Z';
  expect(timing(take(planned(now, 'UTC', [null, 30], [null, 20])).at(40 * MINUTE))).toEqual([
    null,
    '06-01T11:00',
  ]);
  expect(timing(take(planned(now, 'UTC', ['9:55'], ['10:30'])).at(40 * MINUTE))).toEqual([10, null]);
  expect(timingOf(planned(now, 'UTC', [null]).show, 0)).toBeUndefined();
});
