import { expect, test } from 'vitest';
import { unknownNames } from '../../../../control-panel/forms/unknown-names';
import { sceneOf } from '../../../../core/design/scene';
import { strapOf } from '../../../../core/graphics/match/strap';
import { matchValues } from '../../../../core/graphics/match/values';
import { readingOf } from '../../../../core/graphics/readings';
import { joinParts, partsOf } from '../../../../core/text/placeholders';
import { library } from '../../../../templates/library';
import { Studio } from '../../../support/studio';

const squad = [
  { number: 9, name: 'Ada', starts: true },
  { number: 12, name: 'Bo' },
];
const game = (sport) =>
  new Studio().do('match.put', {
    sport,
    onAir: true,
    home: { name: 'Otters', squad },
    away: { name: 'Herons' },
  });
const home = (rest) => ({ side: 'home', ...rest });
const away = (rest) => ({ side: 'away', ...rest });
const named = (id) => library.find((template) => template.id === id);
const all = (layers) => layers.flatMap((one) => [one, ...all([one.layers, ...(one.rows ?? [])].flat())]);

const filled = ({ show, now }, text) =>
  joinParts(partsOf(text, show), (read) => readingOf(read).text(read.graphic, now));

/** A design's words in their order. */
function said(studio, id, side) {
  const [values] = matchValues(studio.graphic(), studio.now, side);
  const { layers } = sceneOf(named(id), values, { ...studio.show, language: 'en', paged: false });
  const words = all(layers).flatMap(({ segments }) => segments?.map(({ text }) => text).join('') ?? []);
  return filled(studio, words.join('|')).replace(/\s/g, ' ');
}

test.each([
  ['football', 'OTT|0|0|HER|1H|00:00'],
  ['basketball', 'OTT|0|0|HER|Q1|10:00|24|Fouls|0|Fouls|0'],
  ['ice-hockey', 'OTT|0|0|HER|P1|20:00|Shots|0|Shots|0'],
  ['volleyball', 'OTT|0|0|0|0|HER|Set 1'],
])('the bug of %s has what that sport has', (sport, words) =>
  expect(said(game(sport), 'match-bug')).toBe(words),
);

test('the line-up of a team without players draws nothing', () => {
  const studio = game('football');
  const [values] = matchValues(studio.graphic(), studio.now, 'away');
  const { layers } = sceneOf(named('match-line-up'), values, {
    ...studio.show,
    language: 'en',
    paged: false,
  });
  expect(layers).toEqual([]);
});

test('a penalty clock follows its team through a swap, and goes when it has run out', () => {
  const studio = game('ice-hockey')
    .do('match.penalty', home({ player: 9 }))
    .do('match.start')
    .do('match.swap');
  expect(said(studio.at(15_000), 'match-bug')).toBe('HER|0|0|OTT|P1|19:45|Shots|0|#9|1:45');
  expect(matchValues(studio.graphic(), studio.now)[1]).toBe(studio.start + 120_000);
  expect(said(studio.at(120_000), 'match-bug')).not.toContain('#9');
});

test('the card has a scorer once, with each goal, and says where the match stands', () => {
  const studio = game('football')
    .do('match.start')
    .at(600_000)
    .do('match.score', home({ player: 9 }));
  studio
    .at(2_760_000)
    .do('match.score', home({ player: 9, note: 'penalty' }))
    .do('match.score', away());
  expect(said(studio.do('match.next-period'), 'match-card')).toBe(
    "Half-time|Otters|2|1|Herons|Ada|11', 45+2' (pen)|Goal|45+2'",
  );
  expect(said(studio, 'match-line-up', 'home')).toBe('Otters|Line-up|9|Ada|Substitutes|12|Bo');
});

test.each([
  [{ name: 'Riverside Rovers' }, { name: 'Riverton Athletic' }, 'RR|0|0|RA'],
  [{ name: 'Riverside Rovers' }, { name: 'Riverton Rangers' }, 'RIS|0|0|RIT'],
  [{ name: 'Riverside' }, { name: 'Riverside Reserves' }, 'RIV|0|0|RR'],
  [{ name: 'Riverside Rovers U14' }, { name: 'Riverton Athletic Under-14s' }, 'RR|0|0|RA'],
  [{ name: 'U14 Otters' }, { name: 'Herons (U14)' }, 'OTT|0|0|HER'],
  [{ name: 'Otters U14' }, { name: 'Otters U15' }, 'U14|0|0|U15'],
  [{ name: 'Niger' }, { name: 'Nigeria' }, 'NIG|0|0|NII'],
  [{ name: 'Otters' }, { name: 'Otters' }, 'OT1|0|0|OT2'],
  [{ name: 'Town', short: 'RIV' }, { name: 'Riverton Athletic' }, 'RIV|0|0|RA'],
  [{ name: 'Riverside Rovers', short: 'ROV' }, { name: 'Riverton Athletic' }, 'ROV|0|0|RIV'],
])('%j and %j air with short names that differ', (home, away, words) =>
  expect(said(game('football').do('match.update', { home, away }), 'match-bug')).toBe(`${words}|1H|00:00`),
);

test('the straps of an own goal and a substitution name the player’s team', () => {
  const studio = game('football').do('match.score', away({ player: 9, note: 'own-goal' }));
  expect(said(studio, 'match-strap')).toBe("Own goal|9 Ada|Otters · OTT 0–1 HER|1'");
  const [values] = matchValues(studio.graphic(), studio.now);
  expect(values['team.colour']).toBe(studio.graphic().settings.home.colour);
  studio.do('match.substitute', home({ off: 9, on: 12 }));
  expect(said(studio, 'match-strap')).toBe("Substitution|Otters|On|12 Bo|Off|9 Ada|1'");
});

test('a strap is for news, and an amendment renews it only while it is that', () => {
  const span = (studio) => {
    const strap = strapOf(studio.graphic());
    return strap && [strap.from - studio.start, strap.until - studio.start];
  };
  const amended = (ms) => game('football').do('match.score', home()).at(ms).do('match.amend', { player: 9 });
  expect([4_000, 20_000, 600_000].map((ms) => span(amended(ms)))).toEqual([
    [0, 10_000],
    [20_000, 26_000],
    [0, 6_000],
  ]);
  expect(span(game('basketball').do('match.score', home({ by: 2 })))).toBeNull();
  expect(span(game('football').do('match.score', home()).do('match.set-score', { home: 0 }))).toBeNull();
});

test('a text reads a match, unless a variable has the name', () => {
  const studio = game('basketball')
    .do('match.score', home({ by: 3 }))
    .do('match.count', away({ counter: 'fouls' }));
  studio.batch({ type: 'variables.set', values: { 'match.title': 'Cup', 'match.g.away.name': 'Guests' } });
  const text =
    '{{match.title}}: {{match.g.home.name}} {{match.g.home.score}} {{match.g.away.name}} {{match.g.away.fouls}}{{match.g.scoer}}{{match.x.clock}}';
  expect(filled(studio, text)).toBe('Cup: Otters 3 Guests 1');
  expect(unknownNames(text, studio.show)).toEqual(['match.g.scoer', 'match.x.clock']);
});

test.each(['clock', 'shotClock', 'period'])('a text with the %s is woken for each change', (name) => {
  const studio = game('basketball')
    .do('match.period', { value: 2 })
    .do('match.set', { value: 62.03 })
    .do('match.start');
  const match = studio.graphic();
  const reading = readingOf({ graphic: match, name });
  let [shown, wake] = ['', studio.now];
  for (let now = studio.now; now < studio.now + 63_000; now += 10) {
    if (wake !== null && now >= wake)
      [shown, wake] = [reading.text(match, now), reading.nextChange(match, now)];
    if (shown !== reading.text(match, now)) expect.fail(`${shown} is stale at ${now - studio.now}`);
  }
  expect(wake).toBeNull();
});

test('a ticker keeps room for any score, and measures a new name', () => {
  const text = '{{match.g.home.name}} {{match.g.home.score}}';
  const studio = game('basketball').batch({
    type: 'ticker.put',
    graphic: 't',
    items: [{ text }, { text: 'Otters 000' }, { text: 'Sea Otters 000' }],
  });
  const widths = () => studio.graphic('t').items.map(({ em }) => em);
  expect(widths()[0]).toBe(widths()[1]);
  studio.do('match.update', { home: { name: 'Sea Otters' } });
  expect(widths()[0]).toBe(widths()[2]);
});

test('a match takes a copy of a design, which then cannot be removed, and no design that is missing', () => {
  const { id: _, drawing: __, ...copy } = named('match-bar');
  const studio = game('plain');
  expect(() => studio.do('match.update', { template: 'mine' })).toThrow('no design "mine"');
  studio.batch({ type: 'template.put', template: 'mine', ...copy }).do('match.update', { template: 'mine' });
  expect(() => studio.batch({ type: 'template.remove', template: 'mine' })).toThrow('in use');
});

test.each([
  ['Football', {}, 'Basketball'],
  ['Football 2', {}, 'Basketball 2'],
  ['Football night', {}, 'Football night'],
  ['Football', { name: 'Football' }, 'Football'],
])('a match named %s, changed to basketball with %j, is named %s', (name, rest, after) => {
  const studio = game('football').do('match.update', { name });
  expect(studio.do('match.update', { sport: 'basketball', ...rest }).graphic().settings.name).toBe(after);
});

test('every word that a design airs can be changed, and an emptied one is English again', () => {
  const studio = game('football');
  const words = Object.fromEntries(
    Object.keys(studio.graphic().settings.words).map((key, at) => [key, `ж${at}`]),
  );
  const rules = {
    periodName: 'п#',
    scores: [{ label: 'гол', points: 1 }],
    counters: [{ id: 'fouls', label: 'фол', bonusAt: 1 }],
  };
  const players = [
    { number: 9, name: 'Ада', starts: true, captain: true },
    { number: 12, name: 'Бо' },
  ];
  studio.do('match.update', {
    words,
    rules,
    home: { name: 'Выдры', squad: players },
    away: { name: 'Цапли' },
  });
  const aired = [];
  for (const [action, fields] of [
    ['score', home({ player: 9, note: 'penalty' })],
    ['score', away({ player: 9, note: 'own-goal' })],
    ['count', home({ counter: 'fouls' })],
    ['card', home({ player: 9, card: 'yellow' })],
    ['card', home({ player: 9, card: 'yellow' })],
    ['card', away({ card: 'red' })],
    ['substitute', home({ off: 9, on: 12 })],
    ['next-period'],
    ['period', { value: 3 }],
    ['shoot-out'],
    ['finish'],
    ['update', { rules: { addedTime: false } }],
  ]) {
    studio.do(`match.${action}`, fields);
    for (const id of ['bug', 'bar', 'strap', 'card', 'line-up'])
      aired.push(said(studio, `match-${id}`, 'home'));
  }
  expect(aired.join().replaceAll('ET1', '')).not.toMatch(/[a-z]/i);
  expect(new Set(aired.join().match(/ж\d+/g))).toEqual(new Set(Object.values(words)));

  studio.do('match.update', { words: { final: '', halfTime: 'Pause' } });
  expect(studio.graphic().settings.words).toEqual({ ...words, final: 'Final', halfTime: 'Pause' });
});

test('a line-up with no substitutes has no heading for them', () => {
  const studio = game('football').do('match.update', { home: { squad: squad.slice(0, 1) } });
  expect(said(studio, 'match-line-up', 'home')).toBe('Otters|Line-up|9|Ada');
});

test.each(['4 Novak', '#4 Novak', '4. Novak', 'Novak 4', 'Novak (4)'])(
  'with no squad, the penalty of %j has its number on the bug',
  (player) => {
    const studio = game('ice-hockey').do('match.update', { away: { squad: [] } });
    studio.do('match.penalty', away({ player }));
    expect(said(studio, 'match-bug')).toContain('#4|2:00');
    expect(studio.live.events[0].player).toEqual({ id: null, number: '4', name: 'Novak' });
  },
);
