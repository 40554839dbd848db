import { describe, expect, test } from 'vitest';
import { nextTick } from '../../../core/graphics/timer/view';
import { nextDue } from '../../../core/show/advance';
import { inPicture } from '../../../core/show/presence';
import { Studio } from '../../support/studio';

const HOUR = 3_600_000;
const timer = (settings, start) => new Studio(start).do('timer.put', settings);
const running = (settings) => timer(settings).do('timer.start');
const texts = (studio, times) => times.map((ms) => studio.runTo(ms).live.text);

describe('a countdown', () => {
  test('waits at its duration', () => {
    expect(timer({ duration: '00:00:59' }).at(5_000).live).toMatchObject({
      status: 'idle',
      valueMs: 59_000,
      text: '00:00:59',
    });
  });

  test('keeps its value while paused, and carries on from it', () => {
    const studio = running({ duration: '59s' }).at(9_000).do('timer.pause');
    expect(studio.at(HOUR).live).toMatchObject({ status: 'paused', text: '00:00:50' });
    expect(studio.do('timer.start').at(HOUR + 20_000).live.text).toBe('00:00:30');
  });

  test('is not disturbed by a second start', () => {
    expect(running({ duration: 60 }).at(10_000).do('timer.start').live.valueMs).toBe(50_000);
  });

  test('takes added, subtracted and set time, and resets to its duration', () => {
    const studio = running({ duration: 60 }).at(10_000);
    expect(studio.do('timer.add', { by: '1m' }).live.valueMs).toBe(110_000);
    expect(studio.do('timer.add', { by: '-30s' }).live.valueMs).toBe(80_000);
    expect(studio.do('timer.set', { value: '5:00' }).at(11_000).live).toMatchObject({
      status: 'running',
      valueMs: 299_000,
    });
    expect(studio.do('timer.reset').live).toMatchObject({ status: 'idle', valueMs: 60_000 });
  });

  test('completes once, at the instant of its zero', () => {
    const studio = running({ duration: 3 });
    expect(studio.at(2_999).live).toMatchObject({ status: 'running', text: '00:00:01' });
    expect(studio.at(3_000).live).toMatchObject({ status: 'complete', valueMs: 0, text: '00:00:00' });
    expect(studio.at(50_000).restart().restart().logged('timer.completed')).toEqual([3_000]);
  });

  test('logs its end even when a reset comes before the scheduler', () => {
    const { log } = running({ duration: 3 }).at(3_001).do('timer.reset');
    expect(log.map(({ type }) => type)).toEqual(['timer.started', 'timer.completed', 'timer.reset']);
  });

  test('completes when more is subtracted than it has', () => {
    const studio = running({ duration: 10 }).at(1_000).do('timer.add', { by: -30 });
    expect(studio.live).toMatchObject({ status: 'complete', valueMs: 0 });
    expect(studio.logged('timer.completed')).toEqual([1_000]);
  });

  test('runs again when given another minute after its end, or started', () => {
    const ended = () => running({ duration: 3 }).runTo(10_000);
    expect(ended().do('timer.add', { by: 60 }).runTo(99_000).logged('timer.completed')).toEqual([
      3_000, 70_000,
    ]);
    expect(ended().do('timer.start').at(11_000).live).toMatchObject({ status: 'running', valueMs: 2_000 });
  });

  test('keeps the time that has run when its duration changes under way', () => {
    expect(running({ duration: 60 }).at(10_000).do('timer.update', { duration: 120 }).live.valueMs).toBe(
      110_000,
    );
  });

  test('of 100 hours or 30 days shows them all and is not due early', () => {
    expect(running({ duration: '100h', format: 'hh:mm:ss' }).live.text).toBe('100:00:00');
    const month = running({ duration: '30d' });
    expect(nextDue(month.show) - month.start).toBe(30 * 24 * HOUR);
    expect(month.runTo(25 * 24 * HOUR).live).toMatchObject({ status: 'running', text: '5.00:00:00' });
  });

  test('does not drift over twelve hours of late ticks', () => {
    const studio = running({ duration: '13h' });
    let ticks = 0;
    for (let now = studio.start; now < studio.start + 12 * HOUR; ticks++)
      now = nextTick(studio.graphic(), now) + (ticks % 40);
    expect(ticks).toBe(43_200);
    expect(studio.at(12 * HOUR).live.text).toBe('01:00:00');
  });

  test('passes through its warning and danger phases, with its progress', () => {
    const studio = running({ duration: 100, warning: 30, danger: 10 });
    const at = (ms) => studio.at(ms).live;
    expect([69_999, 70_000, 89_999, 90_000].map((ms) => at(ms).phase)).toEqual([
      'normal',
      'warning',
      'warning',
      'danger',
    ]);
    expect(at(25_000).progress).toBe(0.25);
  });
});

describe('at zero', () => {
  test('overtime shows 3, 2, 1, 0, -1 for a second each, and never -00:00', () => {
    const studio = running({ duration: 3, format: 'mm:ss', atZero: 'overtime' });
    expect(
      texts(studio, [0, 999, 1_000, 1_999, 2_000, 2_999, 3_000, 3_001, 3_999, 4_000, 4_999, 6_000]),
    ).toEqual([
      '00:03',
      '00:03',
      '00:02',
      '00:02',
      '00:01',
      '00:01',
      '00:00',
      '00:00',
      '00:00',
      '-00:01',
      '-00:01',
      '-00:03',
    ]);
    expect(studio.do('timer.pause').do('timer.start').runTo(9_000).logged('timer.completed')).toEqual([
      3_000,
    ]);
  });

  test('a text takes the place of the digits', () => {
    expect(texts(running({ duration: 1, atZero: 'text', endText: 'Welcome' }), [0, 1_000])).toEqual([
      '00:00:01',
      'Welcome',
    ]);
  });

  test('hide takes it off air, on a page even before the server says so', () => {
    const studio = running({ duration: 2, atZero: 'hide' }).do('graphic.show');
    expect([1_999, 2_000].map((ms) => inPicture(studio.graphic(), studio.start + ms))).toEqual([true, false]);
    expect(studio.runTo(5_000).logged('graphic.hidden')).toEqual([2_000]);
    expect(studio.do('graphic.show').runTo(9_000).read().onAir).toBe(true);
  });

  test('repeat starts the next lap on time, and laps missed while down count once', () => {
    const studio = running({ duration: 10, atZero: 'repeat', format: 'mm:ss' });
    expect(texts(studio, [9_999, 10_000, 23_000])).toEqual(['00:01', '00:10', '00:07']);
    expect(studio.at(94_000).restart().live.text).toBe('00:06');
    expect(studio.runTo(100_000).logged('timer.completed')).toEqual([10_000, 20_000, 30_000, 100_000]);
  });
});

describe('a count-up', () => {
  test('rounds down, and never goes below zero', () => {
    const studio = running({ mode: 'up' });
    expect(texts(studio, [999, 1_000, 25 * HOUR])).toEqual(['00:00:00', '00:00:01', '1.01:00:00']);
    expect(studio.do('timer.add', { by: '-2d' }).live.valueMs).toBe(0);
  });

  test('stops at its end', () => {
    const studio = running({ mode: 'up', end: '45:00', format: 'mm:ss' }).runTo(HOUR);
    expect(studio.live).toMatchObject({ status: 'complete', text: '45:00' });
    expect(studio.logged('timer.completed')).toEqual([2_700_000]);
  });

  test('carries on to a later end when started again, as in a second half', () => {
    const studio = running({ mode: 'up', end: '45:00', format: 'mm:ss' })
      .runTo(HOUR)
      .do('timer.update', { end: '90:00' });
    expect(studio.do('timer.start').at(HOUR + 60_000).live.text).toBe('46:00');
  });
});

describe('the time of day', () => {
  test('a clock at 23:59:55 reads 00:00:05 ten seconds later', () => {
    const studio = timer({ mode: 'clock', timeZone: 'Asia/Kolkata' }, '2026-06-01T23:59:55+05:30');
    expect(texts(studio, [0, 10_000])).toEqual(['23:59:55', '00:00:05']);
  });

  test('a 12-hour clock has no hour zero', () => {
    const studio = timer({ mode: 'clock', hour12: true, format: 'h:mm' }, '2026-06-01T00:05:00Z');
    expect(texts(studio, [0, 11 * HOUR, 12 * HOUR, 13 * HOUR])).toEqual([
      '12:05 AM',
      '11:05 AM',
      '12:05 PM',
      '1:05 PM',
    ]);
  });

  test('at 23:30, 01:00 is an hour and a half away', () => {
    const studio = timer(
      { mode: 'until', target: '01:00', timeZone: 'Europe/Berlin' },
      '2026-06-01T23:30:00+02:00',
    );
    expect(studio.live).toMatchObject({ status: 'running', text: '01:30:00' });
    expect(studio.runTo(30 * HOUR).live.status).toBe('complete');
    expect(studio.logged('timer.completed')).toEqual([1.5 * HOUR]);
  });

  test.each(['08:00', '2026-11-01T08:00', '2026-11-01T08:00:00-05:00', '2026-11-01T13:00Z'])(
    'in New York, from 08:00 on 31 October 2026 to %s is 25 hours',
    (target) => {
      const studio = timer(
        { mode: 'until', target, timeZone: 'America/New_York' },
        '2026-10-31T08:00:00-04:00',
      );
      expect(studio.live.valueMs).toBe(25 * HOUR);
    },
  );

  test('a daily target that repeats aims at the next day', () => {
    const studio = timer({ mode: 'until', target: '13:00', atZero: 'repeat' }).runTo(26 * HOUR);
    expect(studio.logged('timer.completed')).toEqual([HOUR, 25 * HOUR]);
  });

  test.each([undefined, '25:00', '2026-02-30T10:00', 'tonight'])('%j is refused as a target', (target) => {
    expect(() => timer({ mode: 'until', target })).toThrow(/^"target" (takes|is missing)/);
  });

  test('a clock cannot be paused', () => {
    expect(() => timer({ mode: 'clock' }).do('timer.pause')).toThrow('"g" follows the time of day');
  });
});

test('a clock without hours shows the minutes of the hour', () => {
  expect(timer({ mode: 'clock', format: 'mm:ss', hour12: true }, '2026-06-01T07:24:36Z').live.text).toBe(
    '24:36',
  );
});

test('resetting a clock changes nothing, and is not logged', () => {
  const studio = timer({ mode: 'clock' }).at(5_000).do('timer.reset');
  expect([studio.lastChanges, studio.logged('timer.reset')]).toEqual([[], []]);
});
