/** A whole game of each sport, with the board at each step. */
import { describe, expect, test } from 'vitest';
import { Game } from '../../../support/match';

const [home, away] = [{ side: 'home' }, { side: 'away' }];
const texts = (...all) => all.map((text) => ({ text }));

describe.each([
  ['straight through', false],
  ['with a restart before every tap', true],
])('%s', (_, restarts) => {
  test('football, to a shoot-out', () => {
    const game = new Game('football', {}, restarts).shows('1H 00:00 0-0', {
      phase: 'before',
      shotClock: null,
    });
    game
      .tap('start')
      .wait('12:30')
      .tap('score', { ...home, player: 9 })
      .shows('1H 12:30 1-0', { phase: 'play' });
    game.wait('20:00').tap('card', { ...home, player: 4 });
    game
      .wait('12:30')
      .tap('added-time', { minutes: 2 })
      .wait('1:10')
      .tap('score', { ...away, note: 'own-goal', player: 4 });
    game.shows('1H 46:10 1-1', { added: 2, clock: { status: 'running' } });
    game.wait('1:00').tap('next-period').tap('swap').wait('15:00');
    game.shows('2H 45:00 1-1', { phase: 'break', added: 0, swapped: true, home: { name: 'Rovers' } });
    game
      .tap('start')
      .wait('15:00')
      .tap('substitute', { ...home, off: 9, on: 'mei tanaka' });
    game.wait('10:00').tap('card', { ...home, player: 4 });
    game.shows('2H 70:00 1-1', { home: { yellowCards: 2, redCards: 1, playing: ['p3'] } });
    game.wait('24:00').tap('next-period').shows('ET1 90:00 1-1');
    game.tap('start').wait('16:00').shows('ET1 106:00 1-1').tap('next-period').shows('ET2 105:00 1-1');
    game
      .tap('start')
      .wait('15:20')
      .tap('next-period')
      .wait('3:00')
      .shows('Shoot-out 120:20 1-1', { phase: 'shoot-out' });

    for (const scored of [true, true, false, true, true])
      game.tap('kick', { ...home, scored }).tap('kick', { ...away, scored });
    game.tap('kick', home).shows('Shoot-out 120:20 1-1', { phase: 'shoot-out', winner: null });
    game.tap('kick', { ...away, scored: false });
    expect(game.live).toMatchObject({
      phase: 'final',
      winner: 'home',
      home: { score: 1, shootOut: 5 },
      away: { shootOut: 4 },
    });
    expect(
      game.live.events.slice(0, 5).map(({ time, label, player }) => `${time} ${label} ${player.name}`),
    ).toEqual([
      "13' Goal Ada Okafor",
      "33' Yellow card Ines Duarte",
      "45+2' Own goal Ines Duarte",
      "61' Substitution Mei Tanaka",
      "71' Second yellow Ines Duarte",
    ]);
    expect(game.lines('substituted')).toEqual([
      "Substitution, Rovers, 14 Mei Tanaka for 9 Ada Okafor, 2H 61' (Rovers 1–1 City)",
    ]);
    expect(['period-started', 'period-ended', 'finished'].map((type) => game.lines(type).length)).toEqual([
      4, 4, 1,
    ]);
  });

  test('basketball, to overtime', () => {
    const shot = (text, status) => ({ shotClock: { text, ...(status && { status }) } });
    const fouls = { ...away, counter: 'fouls' };
    const timeout = { ...home, counter: 'timeouts' };
    const left = (timeouts) => ({ home: { left: { timeouts } } });
    const game = new Game('basketball', {}, restarts).shows('Q1 10:00 0-0', {
      ...shot('24', 'idle'),
      ...left(2),
    });
    game
      .tap('start')
      .tap('possession', away)
      .wait(10)
      .shows('Q1 9:50 0-0', { ...shot('14', 'running'), possession: 'away' });
    game.tap('pause').wait(30).shows('Q1 9:50 0-0', shot('14', 'paused'));
    game.tap('start').wait(9.5).shows('Q1 9:41 0-0', shot('4.5'));
    game
      .tap('shot-clock', { value: 14 })
      .wait(2.5)
      .shows('Q1 9:38 0-0', shot('12'))
      .tap('score', { ...home, by: 3 })
      .shows('Q1 9:38 3-0', shot('24'));
    game.tap('shot-clock', { value: 24, hold: true }).wait(4).shows('Q1 9:34 3-0', shot('24', 'paused'));
    game.tap('shot-clock', { hold: false }).wait(30).shows('Q1 9:04 3-0', shot('0.0', 'complete'));
    game.tap('count', fouls, 3).shows('Q1 9:04 3-0', { home: { bonus: false } });
    game.tap('count', fouls).tap('count', timeout).tap('possession');
    game.shows('Q1 9:04 3-0', {
      home: { bonus: true },
      away: { bonus: false, counters: { fouls: 4 } },
      possession: 'home',
    });
    game.wait('8:04').shows('Q1 1:00 3-0').wait(0.1).shows('Q1 59.9 3-0');
    game.wait(39.9).tap('shot-clock').shows('Q1 20.0 3-0', shot('', 'off'));
    game.tap('shot-clock', { value: 14 }).shows('Q1 20.0 3-0', shot('14', 'running'));
    game.wait('1:00').shows('Q1 0.0 3-0', { clock: { status: 'complete' }, phase: 'break' });

    game
      .tap('next-period')
      .shows('Q2 10:00 3-0', { ...shot('24'), ...left(1), away: { counters: { fouls: 0 } } });
    game
      .tap('start')
      .wait('1:00')
      .tap('score', { ...away, by: 2 })
      .wait('10:00');
    game.tap('next-period').shows('Q3 10:00 3-2', left(3)).tap('start').wait('11:00');
    game.tap('next-period').tap('start').tap('count', fouls, 4).wait('7:59').shows('Q4 2:01 3-2', left(3));
    game
      .wait(1)
      .shows('Q4 2:00 3-2', left(2))
      .tap('count', timeout)
      .tap('score', away)
      .shows('Q4 2:00 3-3', left(1));
    game
      .wait('3:00')
      .tap('next-period')
      .shows('OT1 5:00 3-3', { home: { bonus: true, left: { timeouts: 1 } } });
    game.tap('start').tap('count', timeout).wait('6:00').shows('OT1 0.0 3-3', left(0));
    game
      .tap('next-period')
      .shows('OT2 5:00 3-3', left(1))
      .tap('start')
      .tap('score', { ...away, by: 2 })
      .wait('6:00');
    game
      .tap('finish')
      .shows('OT2 0.0 3-5', { phase: 'final', winner: 'away', away: { periods: [0, 2, 0, 1, 0, 2] } });
    // The horn of the first quarter: ten minutes of play, and the stoppage of 30 s.
    expect(game.logged('match.period-ended')).toHaveLength(6);
    expect(game.logged('match.period-ended')[0]).toBe(630_000);
  });

  test('ice hockey, with penalties across a period and a power-play goal', () => {
    const game = new Game('ice-hockey', {}, restarts).tap('start').wait('5:00');
    game
      .tap('pause')
      .tap('penalty', { ...away, player: 17 })
      .wait(40);
    game.shows('P1 15:00 0-0', {
      home: { powerPlay: true },
      away: { penalties: [{ text: '2:00', player: { number: '17' } }] },
    });
    game
      .tap('start')
      .wait(45)
      .shows('P1 14:15 0-0', { away: { penalties: texts('1:15') } });
    game.tap('score', away).shows('P1 14:15 0-1', { away: { penalties: texts('1:15') } });
    game.tap('score', home).shows('P1 14:15 1-1', { home: { powerPlay: false }, away: { penalties: [] } });
    game
      .wait('13:45')
      .tap('penalty', { ...home, penalty: 'major', player: 4 })
      .wait('18:00');
    game.shows('P1 0.0 1-1', { home: { penalties: texts('4:30') } });
    game
      .tap('next-period')
      .tap('start')
      .wait('1:00')
      .tap('score', away)
      .shows('P2 19:00 1-2', { home: { penalties: texts('3:30') } });
    game.wait('3:30').shows('P2 15:30 1-2', { home: { penalties: [] }, away: { powerPlay: false } });
    game
      .tap('count', { ...home, counter: 'timeouts' })
      .wait('20:00')
      .tap('next-period')
      .tap('start')
      .wait('19:30.5')
      .tap('score', home);
    game
      .shows('P3 29.5 2-2', { home: { left: { timeouts: 0 } } })
      .wait(60)
      .tap('next-period')
      .shows('OT 5:00 2-2');
    game.tap('start').wait('6:00').tap('next-period');
    for (const round of [1, 2, 3]) {
      expect([round, game.live.phase]).toEqual([round, 'shoot-out']);
      game.tap('kick', { ...home, scored: false }).tap('kick', away);
    }
    expect(game.live).toMatchObject({ phase: 'final', winner: 'away' });
  });

  test('volleyball, to a fifth set', () => {
    const game = new Game('volleyball', {}, restarts);
    const rallies = (won, lost) => {
      for (let count = 0; count < Math.min(won, lost); count++) game.tap('score', away).tap('score', home);
      return game.tap('score', won > lost ? home : away, Math.abs(won - lost));
    };
    const sets = (own, theirs, more) => ({ home: { sets: own }, away: { sets: theirs }, ...more });
    game
      .tap('possession', away)
      .shows('Set 1 0-0', { possession: 'away', clock: { status: 'off' }, phase: 'before' });
    game
      .tap('score', home)
      .tap('count', { ...home, counter: 'timeouts' })
      .shows('Set 1 1-0', { possession: 'home', home: { left: { timeouts: 1 } } });
    rallies(24, 24).shows('Set 1 25-24', sets(0, 0, { phase: 'play', possession: 'home' }));
    game.tap('score', home).shows('Set 1 26-24', sets(1, 0, { phase: 'break' }));
    game
      .tap('next-period')
      .shows('Set 2 0-0', { possession: 'home', home: { sets: 1, left: { timeouts: 2 } } });
    rallies(20, 25).shows('Set 2 20-25', sets(1, 1));
    game.tap('score', away).shows('Set 3 0-1', sets(1, 1)).undo().shows('Set 2 20-25', sets(1, 1));
    rallies(15, 15).shows('Set 3 15-15', sets(1, 1));
    rallies(0, 10).shows('Set 3 15-25', sets(1, 2));
    rallies(25, 23)
      .tap('next-period')
      .shows('Set 5 0-0', sets(2, 2, { possession: null }));
    rallies(15, 14).shows('Set 5 15-14', { phase: 'play' });
    game.tap('score', home).shows('Set 5 16-14', sets(3, 2, { phase: 'final', winner: 'home' }));
    expect(game.live.home.periods).toEqual([26, 20, 15, 25, 16]);
    expect(game.lines('period-ended')).toHaveLength(5);
    expect(game.lines('finished')).toEqual(['Rovers 3–2 City']);
    expect(() => game.tap('score', home)).toThrow('"g" has been won');
  });

  test('a plain one', () => {
    const game = new Game('plain', {}, restarts)
      .tap('start')
      .wait('70:00')
      .tap('score', { ...home, by: 7 });
    game.shows('P1 70:00 7-0').tap('next-period').shows('P2 00:00 7-0').tap('set-score', { away: 7 });
    game.tap('finish').shows('P2 00:00 7-7', { phase: 'final', winner: null });
    game.tap('reset').shows('P1 00:00 0-0', { phase: 'before', events: [] });
  });
});

/** The first seven are from table 14 of the IIHF's rule book. A has the penalties, and B scores. */
test.each([
  ['the first half of a double minor', '3:00 A 15 double-minor; 4:30 goal', ['15 2:00']],
  ['the second half of a double minor', '3:00 A 15 double-minor; 5:30 goal', []],
  [
    'nothing while a major is served first',
    '3:00 A 15 minor; 3:00 A 15 major; 4:30 goal',
    ['15 3:30', '15 2:00'],
  ],
  ['the minor that follows a major', '3:00 A 15 major; 3:00 A 15 minor; 8:30 goal', []],
  ['the older of two minors', '3:00 A 15 minor; 4:00 A 23 minor; 4:30 goal', ['23 1:30']],
  ['a minor beside a major', '3:00 A 15 major; 4:00 A 23 minor; 4:30 goal', ['15 3:30']],
  ['the minor with least left', '3:00 A 15 double-minor; 4:00 A 23 minor; 4:30 goal; 5:30 goal', ['15 1:00']],
  ['nothing at equal strength', '3:00 A 15 minor; 3:30 B 12 minor; 4:10 goal', ['15 0:50']],
  ['no coincidental minor', '3:00 A 15 minor; 3:00 B 12 minor; 3:15 A 23 minor; 4:30 goal', ['15 0:30']],
  [
    'one minor, and a third begins',
    '3:00 A 15 minor; 3:30 A 23 minor; 4:00 A 6 minor; 4:30 goal',
    ['23 1:00', '6 2:00'],
  ],
])('in ice hockey a goal ends %s', (_, script, left) => {
  const game = new Game('ice-hockey', { home: { squad: [] } }).tap('start');
  for (const [time, team, player, penalty] of script.split('; ').map((step) => step.split(' '))) {
    const [minutes, seconds] = time.split(':').map(Number);
    game.runTo((minutes * 60 + seconds) * 1_000);
    if (team === 'goal') game.tap('score', away);
    else game.tap('penalty', { side: team === 'A' ? 'home' : 'away', player, penalty });
  }
  expect(game.live.home.penalties.map(({ player, text }) => `${player.number} ${text}`)).toEqual(left);
});
