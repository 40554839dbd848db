/** Where a person's change, its undo and a feed meet. */
import { describe, expect, test } from 'vitest';
import { rebuild } from '../../core/show/rebuild';
import { crawl } from '../support/crawl';
import { Studio } from '../support/studio';

const poll = (studio, delivery, source = 's') =>
  studio.apply([{ type: 'source.deliver', source, shape: { kind: 'json' }, delivery }], null);
const source = (settings) => ({ type: 'source.put', source: 's', url: 'file:feed', ...settings });

describe("a ticker's source", () => {
  const texts = (studio, id) => studio.read(id).items.map(({ text }) => text);
  const says = (studio, stories) =>
    poll(studio, { stories: Object.entries(stories).map(([id, text]) => ({ id, text })) });
  const fed = (stories, settings) => says(crawl([]).batch(source({ ticker: 'g', ...settings })), stories);

  test.each([
    ['item.update', { text: 'Typed' }],
    ['item.remove', {}],
    ['item.removeNow', {}],
  ])(
    'after %s, a correction by the feed and an undo, the feed’s text airs and goes on following it',
    (type, fields) => {
      const studio = fed({ a: 'Ten dead' })
        .at(9_000)
        .do(type, { item: 'a', ...fields });
      says(studio, { a: 'Two hurt' }).undo();
      expect(texts(studio)).toEqual(['Two hurt']);
      const drawn = studio.graphic().tape.frozen.filter(({ blank }) => !blank);
      if (type === 'item.removeNow') expect(drawn.map(({ item }) => item.text)).not.toContain('Ten dead');
      expect(texts(says(studio, { a: 'None hurt' }))).toEqual(['None hurt']);
    },
  );

  test('a story that the feed has withdrawn stays away through an undo, and never reaches the tape', () => {
    const studio = fed({ a: 'Rumour' }).do('item.removeNow', { item: 'a' }).at(120_000);
    says(studio, {}).undo().runTo(200_000);
    expect([
      texts(studio),
      studio.reverted.kept,
      studio.logged('item.aired').filter((at) => at >= 120_000),
    ]).toEqual([[], 1, []]);
  });

  test.each(['source.approve', 'source.reject'])(
    'after %s of A, the arrival of B and an undo, both wait',
    (type) => {
      const studio = fed({ a: 'A' }, { approval: true }).batch({ type, source: 's', ids: ['a'] });
      says(studio, { a: 'A', b: 'B' }).undo();
      expect([texts(studio), studio.show.sources[0].waiting]).toEqual([[], ['a', 'b']]);
    },
  );

  test('an approval that is redone airs its story, which has left the feed and returned meanwhile', () => {
    const studio = fed({ a: 'A' }, { approval: true }).batch({ type: 'source.approve', source: 's' });
    says(says(studio, {}).undo(), { a: 'A' });
    expect([texts(studio), studio.show.sources[0].waiting]).toEqual([[], ['a']]);
    expect([texts(studio.redo()), studio.show.sources[0].waiting]).toEqual([['A'], []]);
  });

  test('pointed at another ticker, read and pointed back by undo, it has its items only in the first', () => {
    const studio = fed({ a: 'A' })
      .batch({ type: 'ticker.put', graphic: 'other' })
      .batch({ type: 'source.update', source: 's', ticker: 'other' });
    says(studio, { a: 'A2', b: 'B' }).undo();
    expect([texts(studio), texts(studio, 'other')]).toEqual([['A2', 'B'], []]);
    expect(texts(studio.batch({ type: 'source.remove', source: 's' }))).toEqual([]);
  });

  test('pointed at another feed and another ticker at once, it brings nothing of the old feed', () => {
    const studio = fed({ a: 'A' }).batch(
      { type: 'ticker.put', graphic: 'other' },
      { type: 'source.update', source: 's', ticker: 'other', url: 'file:new' },
    );
    expect([texts(studio), texts(studio, 'other')]).toEqual([[], []]);
  });

  test('undoing its creation takes its items away', () => {
    expect(texts(fed({ a: 'A' }).undo())).toEqual([]);
  });

  test('a correction that the feed has made impossible keeps that story off, and no other', () => {
    const studio = fed({ a: 'A', b: 'B' });
    studio.do('item.update', { item: 'a', startsAt: studio.start + 60_000 });
    poll(studio, {
      stories: [
        { id: 'a', text: 'A', expiresAt: studio.start + 1_000 },
        { id: 'b', text: 'B2' },
      ],
    });
    expect([texts(studio), texts(studio.undo())]).toEqual([['B2'], ['B2']]);
  });
});

describe("a content's source", () => {
  const says = (studio, row, more) => poll(studio, { template: 'lower-third', rows: [row], ...more });
  const fed = (row) =>
    says(
      new Studio()
        .do('content.put', { content: { template: 'lower-third' } })
        .batch(source({ content: 'g' })),
      row,
    );
  const strap = (studio) => `${studio.live.content.title}, ${studio.live.content.subtitle}`;
  const set = (studio, content) => studio.do('content.set', { content });

  test('waits while another template is up, and an undo brings the strap back as the source has it now', () => {
    const studio = set(fed({ title: 'Ada' }), { template: 'text', text: 'Break' });
    expect(says(studio, { title: 'Bo' }).live.content.text).toBe('Break');
    expect(studio.undo().live.content.title).toBe('Bo');
  });

  test('takes to a new template when its graphic is replaced, or when it is told to', () => {
    const text = { template: 'text', text: 'Break' };
    for (const studio of [
      fed({ title: 'Ada' }).do('content.put', { content: text }),
      set(fed({ title: 'Ada' }), text).batch(source({ content: 'g', template: null })),
    ])
      expect(poll(studio, { template: 'text', rows: [{ text: 'Ada' }] }).live.content.text).toBe('Ada');
  });

  test('keeps to its template when it or its graphic is saved unchanged, and through an export', () => {
    const text = { template: 'text', text: 'Break' };
    const waiting = () => set(fed({ title: 'Ada' }), text);
    const studios = [
      waiting().do('content.put', { content: text }),
      waiting().batch(source({ content: 'g' })),
      new Studio().batch(...rebuild(waiting().show)),
    ];
    for (const studio of studios)
      expect(poll(studio, { template: 'text', rows: [{ text: 'Ada' }] }).live.content.text).toBe('Break');
  });

  test('writes a new role under a corrected name, and not under another guest’s', () => {
    const after = (title) =>
      strap(
        says(
          set(fed({ title: 'Adda', subtitle: 'Mayor' }), {
            template: 'lower-third',
            title,
            subtitle: 'Chef',
          }),
          { title: 'Adda', subtitle: 'MP' },
        ),
      );
    expect([after('Dr Ada King'), after('Zed')]).toEqual(['Dr Ada King, MP', 'Zed, Chef']);
  });

  test.each([
    ['Ann Price', 'Dan Price'],
    ['John Smith', 'Sarah Brown'],
    ['John Smith', 'Jane Smith'],
  ])('does not give the new role of %s to %s', (title, typed) => {
    const studio = set(fed({ title, subtitle: 'Mayor' }), {
      template: 'lower-third',
      title: typed,
      subtitle: 'Chef',
    });
    expect(strap(says(studio, { title, subtitle: 'MP' }))).toBe(`${typed}, Chef`);
  });

  test('fills an empty strap that follows a card with the guest that it has by now', () => {
    const studio = says(set(fed({ title: 'Zoe' }), { template: 'text' }), { title: 'Yan', subtitle: 'MP' });
    expect(strap(set(studio, { template: 'lower-third' }))).toBe('Yan, MP');
    expect(strap(set(studio, { template: 'lower-third', title: 'Yan' }))).toBe('Yan, ');
  });

  test('gives the next guest neither the last one’s role nor its correction', () => {
    expect(strap(says(fed({ title: 'A', subtitle: 'Mayor' }), { title: 'B' }))).toBe('B, ');
    const studio = set(fed({ title: 'A', subtitle: 'Mayor' }), {
      template: 'lower-third',
      title: 'A',
      subtitle: 'Ex-mayor',
    });
    expect(strap(says(studio, { title: 'B', subtitle: 'Mayor' }))).toBe('B, Mayor');
  });

  test('leaves a field whose cell shows an error', () => {
    expect(
      strap(says(fed({ title: 'A', subtitle: 'Mayor' }), { title: 'A' }, { unread: ['subtitle'] })),
    ).toBe('A, Mayor');
  });

  test('empties such a field for the next guest', () => {
    expect(
      strap(says(fed({ title: 'A', subtitle: 'Mayor' }), { title: 'B' }, { unread: ['subtitle'] })),
    ).toBe('B, ');
  });

  test('keeps a typo away that a person and then the feed corrected alike', () => {
    const studio = set(fed({ title: 'Adda' }), { template: 'lower-third', title: 'Ada' });
    expect(strap(says(studio, { title: 'Ada' }).undo())).toBe('Ada, ');
  });

  test('does not bring back a playlist’s entry that it has withdrawn', () => {
    const rows = (...titles) => ({ template: 'lower-third', rows: titles.map((title) => ({ title })) });
    const studio = new Studio()
      .do('content.put', { content: { template: 'lower-third' } })
      .batch(source({ content: 'g', playlist: true }));
    poll(studio, rows('A', 'B'))
      .do('content.update', { rotate: false })
      .do('content.next')
      .do('content.next');
    expect(strap(poll(studio, rows('B')).undo())).toBe('B, ');
  });
});

describe('scores', () => {
  const board = (home, away, more) => ({ template: 'scoreboard', home, away, ...more });
  const read = ({ live: { content } }) =>
    `${content.home} ${content.homeScore}-${content.awayScore} ${content.away}`;
  const leading = () =>
    new Studio()
      .do('content.put', { content: board('A', 'B'), onAir: true })
      .do('content.score', { side: 'home', by: 3 });
  const set = (studio, ...teams) => studio.do('content.set', { content: board(...teams) });

  test('stay with each of many matches', () => {
    const studio = leading();
    for (let match = 1; match <= 300; match++)
      set(studio, `C${match}`, 'D').do('content.score', { side: 'away', by: match });
    expect([read(set(studio, 'A', 'B')), read(set(studio, 'C7', 'D'))]).toEqual(['A 3-0 B', 'C7 0-7 D']);
  });

  test('stay with each match of a playlist, and between two boards a goal is for the last', () => {
    const playlist = [board('A', 'B'), board('C', 'D'), { template: 'text', text: 'Advert' }];
    const studio = leading().do('content.update', { playlist, dwell: 5 });
    studio.at(6_000).do('content.score', { side: 'away' }).at(11_000).do('content.score', { side: 'away' });
    expect([read(studio.at(16_000)), read(studio.at(21_000))]).toEqual(['A 3-0 B', 'C 0-2 D']);
  });

  test('follow their teams when the names change sides', () => {
    expect(read(set(leading(), 'B', 'A'))).toBe('B 0-3 A');
    const studio = leading().batch(source({ content: 'g' }));
    expect(read(poll(studio, { template: 'scoreboard', rows: [{ home: 'B', away: 'A' }] }))).toBe('B 0-3 A');
    expect(read(poll(studio, { template: 'scoreboard', rows: [{ home: 'C', away: 'A' }] }))).toBe('C 0-0 A');
  });

  test('are one for a match, however a slip in a name is made or mended', () => {
    const studio = set(new Studio().do('content.put'), 'Harbour Rovrs', 'Castle').do('content.score', {
      side: 'home',
    });
    set(studio, 'Harbour Rovers', 'Castle').do('content.score', { side: 'away', by: 2 });
    expect(read(set(set(studio, 'A', 'B'), 'castle', 'Harbour Rovers'))).toBe('castle 2-1 Harbour Rovers');
    expect(read(set(studio, 'Harbour Rovrs', 'castle'))).toBe('Harbour Rovrs 1-2 castle');
  });

  test.each([
    ['Iceland', 'Ireland'],
    ['Austria', 'Australia'],
    ['Eastfield A', 'Eastfield B'],
    ['Eastfield II', 'Eastfield III'],
    ['Eastfield U18', 'Eastfield U19'],
    ['Zambia', 'Gambia'],
    ['Manchester City', 'Manchester United'],
  ])('of %s never go to %s, against the same team', (fedTeam, other) => {
    const says = (homeScore) =>
      poll(studio, {
        template: 'scoreboard',
        rows: [{ home: fedTeam, away: 'Castle', homeScore, awayScore: 0 }],
      });
    const studio = leading().batch(source({ content: 'g' }));
    set(says(6), other, 'Castle');
    expect([read(says(7)), read(set(studio, fedTeam, 'Castle'))]).toEqual([
      `${other} 0-0 Castle`,
      `${fedTeam} 7-0 Castle`,
    ]);
  });

  test.each([
    ['Man Utd', 'Chelsea FC', 3],
    ['MUN', 'CHE', 3],
    ['Chelsea', 'Manchester United', 0],
    ['Everton', 'Crystal Palace', 0],
  ])('of Manchester United v Chelsea give %s v %s a home score of %i', (home, away, expected) => {
    const row = { home: 'Manchester United', away: 'Chelsea', awayScore: 0 };
    const says = (homeScore) => poll(studio, { template: 'scoreboard', rows: [{ ...row, homeScore }] });
    const studio = leading().batch(source({ content: 'g' }));
    set(says(2), home, away);
    expect(says(3).live.content.homeScore).toBe(expected);
  });

  test('come back with the status that their source gives, and colours change sides with their teams', () => {
    const says = (row) => poll(studio, { template: 'scoreboard', rows: [{ status: '75 min', ...row }] });
    const studio = leading().batch(source({ content: 'g' }));
    set(says({ home: 'A', away: 'B' }), 'C', 'D');
    expect(set(studio, 'A', 'B', { homeColour: '#ff0000' }).live.content.status).toBe('75 min');
    expect(says({ home: 'B', away: 'A' }).live.content).toMatchObject({
      homeColour: null,
      awayColour: '#ff0000',
    });
  });

  describe('from a source', () => {
    const says = (studio, homeScore, awayScore) =>
      poll(studio, { template: 'scoreboard', rows: [{ home: 'A', away: 'B', homeScore, awayScore }] });
    const fed = () => says(leading().batch(source({ content: 'g' })), 1, 0);
    const card = (studio) => studio.do('content.set', { content: { template: 'text' } });

    test('that come while a card is up are there when the board returns', () => {
      const studio = set(says(card(fed()), 2, 0), 'A', 'B');
      expect([read(studio), read(says(studio, 2, 1))]).toEqual(['A 2-0 B', 'A 2-1 B']);
    });

    test('go to their own teams: not to another match, not even through an undo, and across a swap', () => {
      const studio = says(set(fed(), 'C', 'D'), 2, 0);
      expect(read(studio)).toBe('C 0-0 D');
      expect(read(says(card(studio), 4, 0).undo())).toBe('C 0-0 D');
      expect(read(set(studio, 'A', 'B'))).toBe('A 4-0 B');
      expect(read(says(set(fed(), 'B', 'A'), 2, 0))).toBe('B 0-2 A');
    });
  });

  test('that a playlist states are its matches’, and a goal leaves another result of the same teams alone', () => {
    const playlist = [
      board('B', 'A', { homeScore: 5, awayScore: 5 }),
      board('A', 'B', { homeScore: 2, awayScore: 1 }),
    ];
    const studio = set(new Studio().do('content.put', { playlist }), 'A', 'B').do('content.score', {
      side: 'home',
    });
    expect([read(studio), studio.read().playlist.map(({ homeScore }) => homeScore)]).toEqual([
      'A 3-1 B',
      [5, 3],
    ]);
  });

  test('go back for good when a goal is undone after the feed has changed the status', () => {
    const says = (studio, status) => poll(studio, { template: 'scoreboard', rows: [{ status }] });
    const studio = says(
      new Studio().do('content.put', { content: board('A', 'B') }).batch(source({ content: 'g' })),
      '10:00',
    );
    says(studio.do('content.score', { side: 'home' }), '10:01').undo();
    expect([read(studio), studio.live.content.status]).toEqual(['A 0-0 B', '10:01']);
    expect(read(set(set(studio, 'C', 'D'), 'A', 'B'))).toBe('A 0-0 B');
  });
});

test('a variable that its source drops reads as nothing, and no undo brings it back', () => {
  const studio = poll(new Studio().batch(source({ variables: true })), { variables: { a: '1', b: '2' } });
  studio.batch({ type: 'variables.set', values: { b: null } });
  expect(poll(studio, { variables: { a: '1' } }).undo().show.variables).toEqual([{ name: 'a', value: '1' }]);
  expect(poll(studio, { variables: {} }).show.variables).toEqual([]);
});

test('a variable that one source drops stays while another gives it', () => {
  const studio = new Studio().batch(source({ variables: true }), source({ source: 'b', variables: true }));
  poll(poll(poll(studio, { variables: { x: '1' } }), { variables: { x: '2' } }, 'b'), { variables: {} });
  expect(studio.show.variables).toEqual([{ name: 'x', value: '2' }]);
});

test('a variable that its source has dropped since an export goes at the first poll of the import', () => {
  const studio = poll(new Studio().batch(source({ variables: true })), { variables: { a: '1', b: '2' } });
  const imported = new Studio().batch(...rebuild(studio.show, studio.now));
  expect(poll(imported, { variables: { a: '3' } }).show.variables).toEqual([{ name: 'a', value: '3' }]);
});

test.each([
  { type: 'graphic.remove', graphic: 't' },
  { type: 'content.put', graphic: 't' },
])('an item that reads a timer takes no room for it after %o', (command) => {
  const studio = crawl([]).batch({ type: 'timer.put', graphic: 't' });
  studio.do('item.add', { text: 'In {{timer.t}}' }).do('item.add', { text: 'In' }).batch(command);
  const [reading, plain] = studio.graphic().items;
  expect(reading.em).toBe(plain.em);
});
