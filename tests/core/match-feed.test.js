import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { sourceDefaults } from '../../core/sources/defaults';
import { sports } from '../../schemas/graphics/match/sports';
import { readBoard } from '../../server/data/match/read-board';
import { ClockWatch } from '../../server/sources/clock-watch';
import { Studio } from '../support/studio';

const read = (name, text, sport = 'basketball', columns = {}) =>
  readBoard({
    file: { bytes: Buffer.from(text), polled: true },
    source: 's',
    settings: { ...sourceDefaults, url: `file:${name}`, columns },
    rules: sports[sport],
  });

async function valuesIn(...file) {
  const { numbers, faces } = (await read(...file)).delivery.board;
  return { ...numbers, ...Object.fromEntries(Object.entries(faces).map(([name, { ms }]) => [name, ms])) };
}

describe('reading a scoreboard', () => {
  test.each([
    ['Home Score.txt', '12\r\n', { 'home.score': 12 }],
    ['out/Guest_Fouls.txt', '3', { 'away.fouls': 3 }],
    ['Team2Score.txt', '07', { 'away.score': 7 }],
    ['Clock.txt', ' 9:34', { clock: 574_000 }],
    ['Clock.txt', '9.8', { clock: 9_800 }],
    ['Clock.txt', '9,8', { clock: 9_800 }],
    ['Clock.txt', '9:3', {}],
    ['Clock.txt', '9:', {}],
    ['Clock.txt', '', {}],
    ['Shot Clock.txt', '24', { shotClock: 24_000 }],
    ['Period.txt', '3rd', { period: 3 }],
    ['Period.txt', '2OT', { period: 6 }],
    ['Period.txt', 'HT', {}],
  ])('%s with %j', async (name, text, values) => {
    expect(await valuesIn(name, text)).toEqual(values);
  });

  test.each([
    '{"game":{"time":"19:45","clock":"7:05","quarter":2},"home":{"name":"Otters","score":31,"penalty":{"clock":"2:00"}},"away":{"score":28}}',
    '{"home":31,"away":28,"clock":425,"period":"Q2"}',
    '<board><HomeScore>31</HomeScore><GuestScore>28</GuestScore><Clock>7:05</Clock><Period>2</Period></board>',
    '<?xml version="1.0"?>\n<game clock="7:05" period="2"><team side="home" score="31"/><team side="away" score="28"/></game>\n',
    'Home,Home Score,Away,Away Score,Clock,Period\nOtters,31,Herons,28,7:05,2\n',
    'Home Score,31\nAway Score,28\nClock,7:05\nPeriod,2\n',
    'HomeScore=31\nAwayScore=28\nClock=7:05\nPeriod=2\n',
  ])('all in one: %j, and no part of it says anything else', async (text) => {
    const values = { 'home.score': 31, 'away.score': 28, clock: 425_000, period: 2 };
    expect(await valuesIn('board.txt', text)).toEqual(values);
    for (let end = 0; /^[<{]/.test(text) && end < text.trim().length; end++)
      expect(await valuesIn('board.txt', text.slice(0, end)).catch(() => ({}))).toEqual({});
  });

  test('what a name does not settle is asked for', async () => {
    await expect(read('a.txt', '3')).rejects.toThrow('The name "a" does not say which value this is');
    await expect(read('Home Timeouts.txt', '2')).rejects.toThrow('may be those left or those used');
    expect(await valuesIn('a.txt', '3', 'basketball', { 'away.score': '1' })).toEqual({ 'away.score': 3 });
  });
});

/** A match with a source, driven as a poll drives it. */
function fed(sport) {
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
  const watch = new ClockWatch(deliver);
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

const down = (ms, stepMs) => ({ ms: Math.max(0, Math.ceil(ms / stepMs) * stepMs), stepMs });

describe('a fed clock', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  /** It runs from 2 s to 22.4 s, and from 30 s to 40 s. */
  const ran = (ms) => Math.min(Math.max(ms - 2_000, 0), 20_400) + Math.min(Math.max(ms - 30_000, 0), 10_000);

  test.each([
    ['whole seconds', (ms) => down(300_000 - ran(ms), 1_000), '4:30'],
    ['tenths', (ms) => down(50_000 - ran(ms), 100), '19.6'],
    ['tenths that are written once a second', (ms) => down(50_000 - ran(ms - (ms % 1_000)), 100), '19.6'],
    ['seconds, then tenths', (ms) => down(70_000 - ran(ms), ran(ms) > 10_000 ? 100 : 1_000), '39.6'],
  ])('in %s runs evenly, never backward, and stops where the source has', (_, faceAt, end) => {
    const { run, studio } = fed('basketball');
    const frames = run(45_000, (ms) => ({ clock: faceAt(ms) })).filter(({ ms }) => ms > 300);
    const steps = frames
      .slice(1)
      .map(({ ms, clock }, index) => [ms, frames[index].clock.valueMs - clock.valueMs]);
    expect(steps.filter(([, step]) => step < 0)).toEqual([]);
    expect(steps.filter(([ms, step]) => ms > 6_000 && ms < 22_000 && step !== 50)).toEqual([]);
    expect(studio.live.clock).toMatchObject({ status: 'paused', text: end });
    // Found, then two starts and two stops.
    expect(studio.logged('match.clock')).toHaveLength(5);
  });

  test('keeps its own shot clock through a basket', () => {
    const { say, studio } = fed('basketball');
    say({ 'home.score': 0 }, { shotClock: down(9_000, 1_000) });
    say({ 'home.score': 2 });
    expect(studio.live).toMatchObject({ events: [{ type: 'score' }], shotClock: { text: '9' } });
  });

  test('stays stopped at a goal in sudden death, and a further goal is no error', () => {
    const { run, say, studio } = fed('ice-hockey');
    const faces = (ms) => ({ clock: down(300_000 - ms, 1_000) });
    say({ period: 4, 'home.score': 0 });
    run(4_000, faces);
    say({ 'home.score': 1 });
    const { text } = studio.live.clock;
    run(7_000, faces);
    say({ 'home.score': 2 });
    expect(studio.live).toMatchObject({ phase: 'final', clock: { text }, home: { score: 2 } });
  });

  test('counts up with no commit while it is in step', () => {
    const match = fed('football');
    const faces = (ms) => ({ clock: { ms: ms - (ms % 1_000), stepMs: 1_000 } });
    match.run(3_000, faces);
    const before = match.commits;
    match.run(30_500, faces);
    expect(match.commits).toBe(before);
    expect(match.studio.live.clock).toMatchObject({ status: 'running', text: '00:29' });
  });

  test('ends the period once, and brings the shot clock along', () => {
    const { run, studio } = fed('basketball');
    const faces = (ms) => ({ clock: down(40_000 - ms, 100), shotClock: down(24_000 - (ms % 10_000), 1_000) });
    const shown = run(19_500, faces).map(({ shotClock }) => shotClock.text);
    const counted = '24 23 22 21 20 19 18 17 16';
    expect(shown.filter((text, index) => text !== shown[index - 1]).join(' ')).toBe(
      `${counted} 15 ${counted}`,
    );
    run(43_000, faces);
    expect(studio.live.clock).toMatchObject({ status: 'complete', text: '0.0' });
    expect(studio.logged('match.period-ended')).toHaveLength(1);
  });

  test("a person's correction stands until the source's clock moves", () => {
    const { run, studio } = fed('basketball');
    const at = (ms) => () => ({ clock: down(ms, 1_000) });
    run(2_000, at(300_000));
    studio.do('match.set', { value: '4:00' });
    expect(run(5_000, at(300_000)).at(-1).clock.text).toBe('4:00');
    expect(run(9_000, at(299_000)).at(-1).clock.text).toBe('4:59');
    expect(studio.undo().live.clock.text).toBe('4:59');
  });

  test('keeps its time when the period is read after it', () => {
    const { say, studio } = fed('basketball');
    say({}, { clock: down(452_000, 1_000) });
    say({ period: 3 });
    expect(studio.live).toMatchObject({ period: 3, clock: { text: '7:32' } });
  });
});

describe('fed numbers', () => {
  test('a correction stands until the source changes that value, and Undo passes over polls', () => {
    const { say, studio } = fed('basketball');
    const score = () => [studio.live.home.score, studio.live.away.score];
    say({ 'home.score': 2, 'away.score': 0 });
    studio.do('match.score', { side: 'home' });
    say({ 'home.score': 2, 'away.score': 3 });
    expect(score()).toEqual([3, 3]);
    studio.undo();
    expect(score()).toEqual([2, 3]);
    studio.do('match.score', { side: 'home' });
    say({ 'home.score': 5, 'away.score': 3 });
    studio.undo();
    expect(score()).toEqual([5, 3]);
  });

  test('a goal is an event, and the score that is first found is not', () => {
    const { say, studio } = fed('football');
    say({ 'home.score': 1 });
    expect(studio.logged('match.scored')).toHaveLength(0);
    say({ 'home.score': 2 });
    expect(studio.logged('match.scored')).toHaveLength(1);
  });

  test('timeouts left count those used', () => {
    const { say, studio } = fed('basketball');
    say({ 'home.timeouts.left': 1, 'away.fouls': 4 });
    expect(studio.live).toMatchObject({
      home: { counters: { timeouts: 1 } },
      away: { counters: { fouls: 4 } },
    });
  });

  test('a board that is cleared for the next set keeps the set that was won', () => {
    const { say, studio } = fed('volleyball');
    say({ 'home.score': 25, 'away.score': 20, period: 1 });
    say({ 'home.score': 0, 'away.score': 0, period: 1 });
    say({ 'home.score': 0, 'away.score': 1, period: 2 });
    expect(studio.live).toMatchObject({ home: { periods: [25, 0] }, away: { periods: [20, 1] } });
  });
});
