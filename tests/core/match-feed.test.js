import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { sourceDefaults } from '../../core/sources/defaults';
import { sports } from '../../schemas/graphics/match/sports';
import { readBoard } from '../../server/data/match/read-board';
import { fed, line } from '../support/fed-match';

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

  test('a shot clock that the scoreboard does not give is dark, until a person or a source runs it', () => {
    const { show, studio } = fed('basketball');
    const shot = () => studio.live.shotClock.text;
    show('10:00 9:59 9:58', { 'home.score': 0, period: 1 }).show('9:57', { 'home.score': 2 });
    expect(shot()).toBe('');
    show('10:00', { period: 2 });
    expect(shot()).toBe('');
    studio.do('match.shot-clock', { value: 14, hold: true });
    show('9:59 9:58');
    expect(shot()).toBe('14');

    const late = fed('basketball').show('10:00');
    late.say({}, { shotClock: down(9_000, 1_000) });
    expect(late.studio.live.shotClock.text).toBe('9');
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

describe('a scoreboard through a game', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  test.each([
    ['begins each half at 0:00', '44:57 44:58 44:59 45:00 45:01', '90:01'],
    ['begins at 0:00, and is out of reach for a while', '30:00 30:01 46:00', '91:00'],
    ['carries on', '45:00 45:01 45:02', '45:02'],
    ['carries on, and is put back a long way', '89:58 89:59 45:00', '45:00'],
    ['carries on, and is cleared before it is set', '0:00 45:00 45:01', '45:01'],
  ])('the second half of one that %s', (_, times, end) => {
    const { show, wait, studio } = fed('football');
    show(times, { period: 2 });
    wait(2_000);
    expect(studio.live.clock).toMatchObject({ text: end, status: expect.not.stringMatching('running') });
  });

  test('half-time that is called just before 45:00 leaves the second half at 45:00', () => {
    const { show, wait, studio } = fed('football');
    show('44:55 44:56 44:57');
    studio.do('match.next-period');
    show('44:58 44:59 45:00');
    wait(2_000);
    expect(studio.live.clock.text).toBe('45:00');
  });

  test.each([
    ['a restart in an outage', ({ restart }) => restart()],
    ['readings that cannot be saved', ({ sayInVain }) => sayInVain({ clock: down(477_000, 1_000) })],
    ['a time longer than a period', ({ show }) => show('77:00')],
  ])('the clock stops after %s', (_, trouble) => {
    const match = fed('basketball').show('8:00 7:59 7:58');
    trouble(match);
    match.wait(20_000);
    expect(match.studio.live.clock).toMatchObject({
      status: 'paused',
      text: expect.stringMatching(/^7:5[5-8]/),
    });
  });

  test('a hand-over does not stop the clock, nor a restart one that a person runs', () => {
    const { show, restart, wait, studio } = fed('basketball');
    show('8:00 7:59 7:58');
    restart();
    show('7:57 7:56 7:55 7:54 7:53 7:52');
    expect(studio.logged('match.clock')).toHaveLength(2);
    wait(3_000);
    studio.do('match.start');
    restart();
    expect(wait(10_000).at(-1).clock.status).toBe('running');
  });

  test.each([
    ['after a pause', '0:00 0:00 0:00 2:00 1:59 1:58 10:00'],
    ['at once', '0:00 2:00 1:59 10:00'],
    ['without showing 0:00', '2:00 1:59 10:00'],
    ['to its end', '0:00 0:00 1:00 0:55 0:50 0:45 0:40 0:35 0:30 0:25 0:20 0:15 0:10 0:05 0:00 10:00'],
    ['from above a period', '0:00 10:05 10:02 10:00 9:59 9:58 10:00'],
    ['for no time', '0:00 10:00'],
  ])('an interval that is counted %s is not played', (_, times) => {
    for (const period of [1, 2]) {
      const { show, studio } = fed('basketball');
      show('0:03 0:02 0:01', { period: 1 });
      const [first, ...rest] = times.split(' ');
      show(first, { period: 1 });
      show(rest.join(' '), { period });
      expect(line(studio)).toBe(`Q${period} break 10:00 0-0`);
      expect(studio.logged('match.period-ended')).toHaveLength(1);
      expect(studio.logged('match.period-started')).toHaveLength(1);
      show('10:00 9:59 9:58 9:58 9:58', { period: 2 });
      expect(line(studio)).toBe('Q2 play 9:58 0-0');
    }
  });

  test('time that is put back after the horn is played', () => {
    const { show, studio } = fed('basketball');
    show('0:02 0:01 0:00 0:00 0:00 0:03');
    expect(line(studio)).toBe('Q1 play 3.0 0-0');
  });

  test('a score shows that what looked like an interval is play', () => {
    const { show, studio } = fed('basketball');
    show('0:01 0:00 0:00 0:00', { period: 1, 'home.score': 0 });
    show('8:00 7:59', { period: 2 });
    show('7:58 7:58 7:58', { 'home.score': 2 });
    expect(line(studio)).toBe('Q2 play 7:58 2-0');
  });

  test('a score on the cleared board of a sport with no clock begins another game', () => {
    const { say, studio } = fed('volleyball');
    for (const home of [0, 24, 0, 24, 0, 24, 0]) say({ 'home.score': home, 'away.score': 0 });
    expect(studio.live).toMatchObject({ phase: 'final', home: { periods: [25, 25, 25] } });
    say({ 'away.score': 1 });
    expect(studio.live).toMatchObject({ phase: 'play', period: 1, away: { score: 1 } });
  });

  test('penalties wait while an interval is counted', () => {
    const { show, studio } = fed('ice-hockey');
    show('0:30', { period: 1 });
    studio.do('match.penalty', { side: 'home' });
    show('0:01 0:00 0:00 15:00 14:59');
    for (const period of [1, 2]) {
      show(`14:0${5 - period}`, { period });
      expect(studio.live.home.penalties).toMatchObject([{ text: '1:30' }]);
    }
  });

  test.each([
    ['together', ['45:00']],
    ['first', ['47:00', '45:00']],
  ])('it is half-time when the period changes %s', (_, times) => {
    const { show, studio } = fed('football');
    show('46:58 46:59 47:00 47:00 47:00', { period: 1 });
    for (const time of times) expect(line(show(time, { period: 2 }).studio)).toBe('2H break 45:00 0-0');
    expect(studio.logged('match.period-started')).toHaveLength(1);
  });

  test.each([
    ['ice-hockey', '2-1 2-2', 'OT play 3:00 2-2'],
    ['ice-hockey', '2-1 2-2 3-2', 'OT final 3:00 3-2'],
    ['ice-hockey', '2-2 3-2 3-3 2-3', 'OT final 3:00 2-3'],
    ['ice-hockey', '2-2 2-3 3-2', 'OT final 3:00 3-2'],
    ['ice-hockey', '2-2 3-2 2-3', 'OT final 3:00 2-3'],
    ['ice-hockey', '0-0 0-1 1-0 0-1', 'OT final 3:00 0-1'],
    ['ice-hockey', '2-2 2-3 3-2 2-2', 'OT play 3:00 2-2'],
    ['ice-hockey', '0-0 1-0 0-0', 'OT final 3:00 1-0'],
    ['ice-hockey', '0-0 1-0 0-0 0-1', 'OT final 3:00 0-1'],
    ['ice-hockey', '0-0 1-0 0-0 run', 'OT play 2:58 0-0'],
    ['basketball', '73-68 finish 72-68 72-70', 'Q4 final 3:00 72-70'],
    ['basketball', '73-68 finish 72-68 wait 0-68 0-0', 'Q4 final 3:00 72-68'],
    ['basketball', '73-68 finish 72-68 71-68 71-0 0-0 2-0', 'Q4 final 3:00 73-68'],
  ])('a result in %s after %s', (sport, steps, end) => {
    const { say, show, wait, studio } = fed(sport);
    show('3:00', { period: 4 });
    const others = {
      finish: () => studio.do('match.finish'),
      run: () => show('2:59 2:58 2:58 2:58'),
      wait: () => wait(11_000),
    };
    for (const step of steps.split(' ')) {
      const [home, away] = step.split('-').map(Number);
      if (step in others) others[step]();
      else say({ 'home.score': home, 'away.score': away });
    }
    expect(line(studio)).toBe(end);
  });

  test.each([
    ['at once', [{ period: 1, 'home.score': 0, 'away.score': 0 }]],
    [
      'value by value',
      [{ 'home.score': 1 }, { 'away.score': 0 }, { 'home.score': 0 }, { period: 3 }, { period: 1 }],
    ],
  ])('a result stands when the board is cleared %s, until it plays another game', (_, readings) => {
    const { say, show, wait, studio } = fed('football');
    show('90:00', { period: 2, 'home.score': 1, 'away.score': 1 });
    studio.do('match.finish');
    say({ 'home.score': 2 });
    for (const numbers of readings) say(numbers);
    show('0:00', { 'away.score': 1 });
    show('0:00 0:01', { 'away.score': 0 });
    expect(line(studio)).toBe('2H final 90:00 2-1');
    show('0:02 0:03');
    wait(2_000);
    expect(line(studio)).toBe('1H play 00:03 0-0');
    expect(studio.logged('match.reset')).toHaveLength(1);
  });
});

describe('a reset of a fed match', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  function resetAt(period) {
    const match = fed('ice-hockey');
    match.show('9:00', { period, 'home.score': 2, 'away.score': 1, 'away.shots': 7 });
    match.studio.do('match.reset');
    return match;
  }

  test.each([1, 2, 3])('in period %i has all of the board again at its next goal', (period) => {
    const { say, studio } = resetAt(period);
    say({ 'home.score': 3 });
    expect(studio.live).toMatchObject({
      period,
      home: { score: 3 },
      away: { score: 1, counters: { shots: 7 } },
    });
    expect(studio.logged('match.scored')).toHaveLength(1);
  });

  test('has all of the board again when its clock runs, and a correction then stands', () => {
    const { show, studio } = resetAt(2);
    show('8:59 8:58 8:58 8:58');
    expect(line(studio)).toBe('P2 play 8:58 2-1');
    expect(studio.logged('match.scored')).toHaveLength(0);
    studio.do('match.set-score', { away: 0 });
    show('8:57 8:56 8:56 8:56');
    expect(line(studio)).toBe('P2 play 8:56 2-0');
  });

  test("is not what a person does who takes back the game's only goal", () => {
    const { show, studio } = fed('ice-hockey');
    show('9:00', { period: 1, 'home.score': 0, 'away.score': 0 });
    show('8:59', { 'away.score': 1 });
    studio.do('match.score', { side: 'away', by: -1 });
    show('8:58 8:57 8:57 8:57', { 'home.score': 1, 'away.score': 1 });
    expect(line(studio)).toBe('P1 play 8:57 1-0');
  });

  test('does not bring back a result that the board still shows, or clears value by value', () => {
    const { say, show, studio } = resetAt(3);
    const scores = () => [studio.live.home.score, studio.live.away.score];
    show('8:59 8:58 8:58 8:58', { period: 3, 'home.score': 2, 'away.score': 1 });
    for (const numbers of [{ 'home.score': 0 }, { period: 1 }, { 'away.shots': 0 }, { 'away.score': 0 }]) {
      say(numbers);
      expect(scores()).toEqual([0, 0]);
    }
    show('20:00 19:59 19:58 19:58 19:58', { 'home.score': 0 });
    expect(line(studio)).toBe('P1 play 19:58 0-0');
  });
});

describe('fed numbers', () => {
  test.each([
    ['Undo', (studio) => studio.undo()],
    ['going back', (studio) => studio.do('match.period', { value: 1 })],
  ])('%s after a slip into the next period brings along what the source said there', (_, mend) => {
    const { say, studio } = fed('basketball');
    say({ period: 1, 'home.score': 10, 'home.fouls': 3 });
    studio.do('match.next-period');
    say({ period: 1, 'home.score': 12, 'home.fouls': 4 });
    expect(mend(studio).live.home).toMatchObject({ periods: [12], counters: { fouls: 4 } });
    expect(studio.do('match.next-period').live.home).toMatchObject({
      periods: [12, 0],
      counters: { fouls: 0 },
    });
  });

  test.each([
    ['25-5 1-0', [25, 1], [5, 0]],
    ['25-5 0-1', [25, 0], [5, 1]],
    ['25-1 2-1', [25, 2], [1, 1]],
    ['0-25 1-0', [0, 1], [25, 0]],
    ['25-20 25-0 0-0', [25, 0], [20, 0]],
    ['24-20 0-0', [25, 0], [20, 0]],
    ['25-26 1-0', [25, 1], [27, 0]],
    ['24-20 0-20 0-0', [25, 0], [20, 0]],
    ['24-20 2-20 24-20', [24], [20]],
    ['23-20 0-0', [0], [0]],
    ['25-20 24-20', [24], [20]],
    ['25-20 25-19', [25], [19]],
  ])('volleyball with no period: %s', (scores, home, away) => {
    const { say, studio } = fed('volleyball');
    for (const [left, right] of scores.split(' ').map((score) => score.split('-').map(Number)))
      say({ 'home.score': left, 'away.score': right });
    expect(studio.live).toMatchObject({ home: { periods: home }, away: { periods: away } });
  });

  test('a match that is full of events goes on by totals', () => {
    const { say, studio } = fed('basketball');
    for (let round = 0; round < 10; round++)
      studio.batch(...Array(100).fill({ type: 'match.score', graphic: 'g', side: 'away' }));
    for (let more = 0; more < 5; more++) say({ 'home.score': more, 'home.fouls': more });
    expect(studio.live.home).toMatchObject({ score: 4, counters: { fouls: 4 } });
  });

  test("a rule that goes on at a period's end does not skip one that the source or a person has begun", () => {
    const { say, studio } = fed('basketball');
    const when = { event: 'match.period-ended', graphic: 'g' };
    const commands = [{ type: 'match.next-period', graphic: 'g' }];
    studio.batch({ type: 'cue.put', cue: 'c', commands }, { type: 'rule.put', rule: 'r', when, cue: 'c' });
    expect(studio.do('match.start').do('match.next-period').live.period).toBe(2);
    expect(studio.do('match.start').runTo(601_000).live.period).toBe(3);
    studio.at(610_000).do('match.start');
    say({ period: 4 });
    expect(studio.live.period).toBe(4);
    studio.at(620_000).do('match.start').do('match.finish');
    expect(studio.logged('rule.fired')).toHaveLength(4);
  });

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
