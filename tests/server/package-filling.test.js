/** What sheets and new editions change of a package's content, and what they leave. */
import { describe, expect, test } from 'vitest';
import { line, templateOf, words } from '../support/designs';
import { host } from '../support/host';
import { MODULE, spxPage } from '../support/read-package';
import { newShow, sharedServer } from '../support/server';
import { graphicIn, zip } from '../support/stepped-package';

const server = sharedServer();

const text = (words) => ({ type: 'string', default: words });
const FIELDS = {
  name: text('Jo Bloggs'),
  title: text('Sample role'),
  place: text('The Palace'),
  primary: text('#ff8c00'),
  accent: { ...text('#ffd70080'), gddType: 'color-rrggbbaa' },
  fontFamily: text('Arial'),
  margin: { type: 'number', default: 40 },
  score: { type: 'integer', default: 0 },
};
const edition = (properties = {}, name = 'Strap') =>
  zip({
    'strap.ograf.json': JSON.stringify({
      name,
      main: 'main.mjs',
      schema: { properties: { ...FIELDS, ...properties } },
    }),
    'main.mjs': MODULE,
  });

const LOOK = { primary: '#008800', accent: '#000088', accent_opacity: 20, fontFamily: 'Oswald', margin: 90 };
const RUNDOWN = 'Start,Session,Speaker,Role\n09:30,Compilers,Grace,Admiral\n10:00,Proofs,Alan,Logician\n';
const GRACE = { name: 'Grace', title: 'Admiral', place: '' };

const upload = (show, bytes, id = 'bought') => show.request('PUT', `/templates/${id}/package`, bytes);

async function airing(values = {}, bytes = edition()) {
  const show = await newShow(server);
  expect((await upload(show, bytes)).status).toBe(201);
  await show.air('strap', { kind: 'content', content: { template: 'bought', ...values } });
  return {
    ...show,
    live: async () => (await show.get('/graphics/strap')).live.content,
    playlist: async () => (await show.get('/graphics/strap')).playlist,
    list: (sheet) => show.request('POST', '/graphics/strap/playlist/import', sheet),
    async link(sheet, settings) {
      const { origin, pages } = await host({ '*': sheet });
      await show.put('/sources/s', { url: `${origin}/guest.csv`, content: 'strap', ...settings });
      await show.post('/sources/s/refresh');
      return (next) => ((pages['*'] = next), show.post('/sources/s/refresh'));
    },
  };
}

describe('the look stays as the graphic has it', () => {
  test('under a cue, also where it was changed after the import', async () => {
    const show = await airing();
    await show.request('POST', '/cues/import', RUNDOWN);
    const content = { template: 'bought', name: 'Ada', place: 'London', score: 3, ...LOOK };
    await show.post('/graphics/strap/set', { content });
    await show.post('/rundown/take');
    expect(await show.live()).toEqual({ template: 'bought', ...GRACE, score: 0, ...LOOK });
  });

  test('in a playlist, imported or linked, but for a column that gives it', async () => {
    const show = await airing(LOOK);
    await show.link('Name,Title\nGrace,Admiral\n', { playlist: true });
    expect(await show.playlist()).toMatchObject([{ ...GRACE, ...LOOK }]);
    await show.delete('/sources/s');
    await show.list('Name,Primary\nAlan,#112233\n');
    expect(await show.playlist()).toMatchObject([{ name: 'Alan', title: '', ...LOOK, primary: '#112233' }]);
  });

  test('under a cue that finds another template, as it was at the import', async () => {
    const show = await airing(LOOK);
    await show.request('POST', '/cues/import', RUNDOWN);
    await show.post('/graphics/strap/set', { content: { template: 'text', text: 'Back soon' } });
    await show.post('/rundown/take');
    expect(await show.live()).toEqual({ template: 'bought', ...GRACE, score: 0, ...LOOK });
  });

  test('under an empty cell of a playlist or a rundown', async () => {
    const show = await airing(LOOK);
    await show.list('Name,Primary,Font family\nAda,,\nBob,#112233,Inter\n');
    expect(await show.playlist()).toMatchObject([LOOK, { primary: '#112233', fontFamily: 'Inter' }]);
    const sheet = 'Start,Session,Speaker,Colour\n09:30,A,Alan,#112233\n10:00,B,Grace,\n';
    await show.request('POST', '/cues/import?columns.strap.name=Speaker&columns.strap.primary=Colour', sheet);
    for (const primary of ['#112233', LOOK.primary]) {
      await show.post('/rundown/take');
      expect(await show.live()).toMatchObject({ primary });
    }
  });

  test.each([{}, { playlist: true }, { playlist: true, rotate: true }])(
    'under an empty cell of a source with %j, also after rows that had a colour',
    async (settings) => {
      const show = await airing(LOOK);
      const first = async () => (settings.playlist ? (await show.playlist())[0] : show.live());
      const change = await show.link('Name,Primary\nAda,\n', settings);
      expect(await first()).toMatchObject({ name: 'Ada', ...LOOK });
      for (const [name, primary] of [
        ['Bob', '#112233'],
        ['Cy', '#445566'],
        ['Di', ''],
      ]) {
        await change(`Name,Primary\n${name},${primary}\n`);
        expect(await first()).toMatchObject({ name, primary: primary || LOOK.primary });
      }
    },
  );

  test.each([LOOK.primary, '#ff8c00'])(
    "as %s, in a rundown imported again while a row's colour is up",
    async (primary) => {
      const show = await airing({ primary });
      const load = (guest, colour = '#ff0000') =>
        show.request(
          'POST',
          '/cues/import?columns.strap.name=Speaker&columns.strap.primary=Colour',
          `Start,Session,Speaker,Colour\n09:30,A,Grace,${colour}\n10:00,B,${guest},\n`,
        );
      await load('Bob');
      await show.post('/rundown/take');
      expect(await show.live()).toMatchObject({ name: 'Grace', primary: '#ff0000' });
      for (const guest of ['Bob', 'Bobby']) await load(guest, '#0000ff');
      await show.post('/rundown/take');
      expect(await show.live()).toMatchObject({ name: 'Bobby', primary });
    },
  );

  test.each([
    ['Grace,#ff0000\nBob,', LOOK.primary],
    ['Grace,#ff0000\nBobby,', LOOK.primary],
    ['Grace,#0000ff\nBob,', LOOK.primary],
    ['Ada,#0000ff\nCy,', '#ff8c00'],
  ])("in a playlist imported again as %j while a row's colour is up", async (rows, primary) => {
    const show = await airing(LOOK);
    await show.list('Name,Primary\nGrace,#ff0000\nBob,\n');
    await show.post('/graphics/strap/next');
    expect(await show.live()).toMatchObject({ name: 'Grace', primary: '#ff0000' });
    await show.list(`Name,Primary\n${rows}\n`);
    expect((await show.playlist())[1]).toMatchObject({ ...LOOK, primary });
  });

  test.each(['rundown', 'playlist'])('with its measures and settings, under a %s', async (sheet) => {
    const number = (value) => ({ type: 'number', default: value });
    const cases = Object.entries({
      height: [number(100), 150, 150],
      top: [number(800), 600, 600],
      left: [number(50), 300, 300],
      zoom: [number(1), 2, 2],
      year: [number(1984), 1815, 1984],
      timeoutsLeft: [number(3), 1, 3],
      playerHeight: [number(180), 165, 180],
      stripe: [text('#f80'), '#112233', '#112233'],
      edge: [text('#080'), '#00f', '#00f'],
      barHeight: [text('120'), '90', '90'],
      bottom: [text('10%'), '5%', '5%'],
      inset: [text('10%'), '5%', '10%'],
      hold: [text('120'), '90', '120'],
      imagePath: [text('./img/'), './ada/', './img/'],
      goals: [text('12'), '3', ''],
      born: [text('1984'), '1815', ''],
    });
    const column = (at) => Object.fromEntries(cases.map(([name, all]) => [name, all[at]]));
    const show = await airing(column(1), edition(column(0)));
    if (sheet === 'rundown') await show.request('POST', '/cues/import', RUNDOWN);
    else await show.list('Name,Role\nGrace,Admiral\n');
    await show.post(sheet === 'rundown' ? '/rundown/take' : '/graphics/strap/next');
    expect(await show.live()).toMatchObject({ ...GRACE, ...column(2) });
  });

  test("unlike a design's colour, which is the guest's", async () => {
    const show = await newShow(server);
    const fields = [line('name'), { name: 'party', type: 'colour', default: '#888888' }];
    await show.put('/templates/own', templateOf(fields, [words('name', '{{name}}', { fill: '{{party}}' })]));
    await show.air('strap', { kind: 'content', content: { template: 'own', name: 'Ada', party: '#ff0000' } });
    await show.request('POST', '/cues/import?columns.strap.name=Speaker', RUNDOWN);
    await show.post('/rundown/take');
    expect((await show.get('/graphics/strap')).live.content).toMatchObject({
      name: 'Grace',
      party: '#888888',
    });
  });

  test('and a text whose default is a colour is a colour field', async () => {
    const { fields } = await (await airing({}, edition({ place: text('#123') }))).get('/templates/bought');
    expect(fields.filter(({ type }) => type === 'colour').map(({ name }) => name)).toEqual([
      'primary',
      'accent',
    ]);
  });
});

describe('no sample words air', () => {
  test('from a source that lacks a column or loses one, while words that were typed stay', async () => {
    const show = await airing(LOOK);
    const change = await show.link('name,title\nAda,\n');
    expect(await show.live()).toMatchObject({ name: 'Ada', title: '', place: '', ...LOOK });
    await show.post('/graphics/strap/set', { content: { ...(await show.live()), place: 'The Palace' } });
    await change('name\nGrace\n');
    expect(await show.live()).toMatchObject({ name: 'Grace', title: '', place: 'The Palace' });
  });

  test('from a source that was linked while its row was empty', async () => {
    const show = await airing();
    const change = await show.link('Name,Role\n,\n');
    await change('Name,Role\nGrace,Admiral\n');
    expect(await show.live()).toMatchObject(GRACE);
  });

  test('nor a header, from a source whose only row is deleted', async () => {
    const show = await airing();
    const change = await show.link('Name,Role\nAda,Boss\n');
    await change('Name,Role\n');
    expect(await show.live()).toMatchObject({ name: '', title: '' });
  });

  test("nor the last guest's, however much the default looks like a setting", async () => {
    const cases = Object.entries({
      website: ['example.com', 'ada.org', ''],
      link: ['https://example.com/jo', 'https://ada.org', ''],
      hashtag: ['#sample', '#ada', ''],
      year: ['1984', '1815', ''],
      share: ['45%', '12%', ''],
      handle: ['@jo.blog', '@ada', ''],
      image: ['jo.png', 'ada.png', 'jo.png'],
      gap: ['24px', '30px', '30px'],
      textSize: ['24', '30', '30'],
      logo: ['img/logo.png', 'ours.png', 'ours.png'],
    });
    const column = (at, as = (value) => value) =>
      Object.fromEntries(cases.map(([name, all]) => [name, as(all[at])]));
    const show = await airing(column(1), edition(column(0, text)));
    await show.request('POST', '/cues/import', RUNDOWN);
    await show.post('/rundown/take');
    expect(await show.live()).toMatchObject({ ...GRACE, ...column(2) });
  });

  test('from a field that a new edition brings', async () => {
    const show = await airing();
    await show.request('POST', '/cues/import', RUNDOWN);
    await show.list('Name\nAda\n');
    await upload(show, edition({ company: text('ACME sample') }));
    expect([await show.live(), ...(await show.playlist())]).toMatchObject([{ company: '' }, { company: '' }]);
    await show.post('/rundown/take');
    expect(await show.live()).toMatchObject({ ...GRACE, company: '' });
  });

  test('from a cue whose next row has nothing', async () => {
    const show = await airing();
    const query = 'columns.strap.name=Speaker&columns.strap.place=next:Role';
    expect((await show.request('POST', `/cues/import?${query}`, RUNDOWN)).status).toBe(200);
    await show.post('/rundown/take');
    await show.post('/rundown/take');
    expect(await show.live()).toMatchObject({ name: 'Alan', place: '' });
  });

  test('in rows', async () => {
    const rows = { type: 'array', items: { properties: { team: text('Team'), coach: text('Coach') } } };
    const show = await airing({}, edition({ rows }));
    await show.request('POST', '/graphics/strap/rows/import', 'team,city\nAjax,Amsterdam\n');
    expect((await show.live()).rows).toEqual([{ team: 'Ajax', coach: '' }]);
  });
});

describe('a new edition', () => {
  const second = edition(
    { place: text('The Tower'), primary: text('#0000ff'), fontFamily: text('Inter') },
    'Strap 2',
  );

  test('gives its look to what nobody changed, and Undo takes that back', async () => {
    const show = await airing({ fontFamily: 'Inter', margin: 90 });
    const before = await show.live();
    await upload(show, second);
    expect(await show.live()).toEqual({ ...before, primary: '#0000ff' });
    await show.post('/undo');
    expect(await show.live()).toEqual(before);
  });

  test('leaves a colour that was chosen, also under cues, and gives its own to a cue that has the old default', async () => {
    const show = await airing(LOOK);
    await show.request('POST', '/cues/import', RUNDOWN);
    const commands = [
      { type: 'content.set', graphic: 'strap', content: { template: 'bought', name: 'Ada' } },
    ];
    await show.put('/cues/ada', { name: 'Ada', commands });
    await upload(show, second);
    await show.post('/rundown/take');
    expect(await show.live()).toMatchObject({ ...GRACE, ...LOOK });
    await show.post('/cues/ada/take');
    expect(await show.live()).toMatchObject({ name: 'Ada', place: 'The Palace', primary: '#0000ff' });
  });

  test.each([{}, { playlist: true }])(
    'is undone under the new guests of a source with %j',
    async (settings) => {
      const show = await airing({ fontFamily: 'Inter' });
      const change = await show.link('Name\nAda\n', settings);
      const first = async () => (settings.playlist ? (await show.playlist())[0] : show.live());
      await upload(show, second);
      await change('Name\nBob\nAda\n');
      expect(await first()).toMatchObject({ name: 'Bob', primary: '#0000ff' });
      await show.post('/undo');
      expect(await first()).toMatchObject({ name: 'Bob', primary: '#ff8c00', fontFamily: 'Inter' });
      await change('Name\nCy\n');
      expect(await first()).toMatchObject({ name: 'Cy', primary: '#ff8c00', fontFamily: 'Inter' });
    },
  );

  test('leaves a colour that a source gives', async () => {
    const show = await airing();
    await show.link('name,primary\nAda,#ff8c00\n');
    await upload(show, second);
    expect(await show.live()).toMatchObject({ primary: '#ff8c00', fontFamily: 'Inter' });
  });

  test("brings its name, unless the template has its user's", async () => {
    const show = await airing();
    await upload(show, second);
    const read = await show.get('/templates/bought');
    expect(read.name).toBe('Strap 2');
    await show.put('/templates/bought', { ...read, name: 'Guests' });
    for (const bytes of [edition(), second]) await upload(show, bytes);
    expect((await show.get('/templates/bought')).name).toBe('Guests');
  });

  test('of a zip of several replaces no package but its own', async () => {
    const show = await newShow(server);
    const pack = zip({ ...graphicIn('strap'), ...graphicIn('bug') });
    await upload(show, edition(), 'm-strap');
    const before = await show.get('/templates');
    const refused = await upload(show, pack, 'm');
    expect([refused.status, (await refused.json()).detail]).toEqual([
      409,
      expect.stringContaining('"m-strap"'),
    ]);
    expect(await show.get('/templates')).toEqual(before);

    await upload(show, pack, 'n');
    await upload(show, edition(), 'n-strap');
    expect((await upload(show, pack, 'n')).status).toBe(200);
  });
});

describe('columns', () => {
  const spx = (...titles) =>
    Buffer.from(
      spxPage({ DataFields: titles.map((title, at) => ({ field: `f${at}`, ftype: 'textfield', title })) }),
    );

  test.each([
    [['Fullname', 'Title'], 'Job title,Name\nAdmiral,Grace\n', ['Grace', 'Admiral']],
    [['Fullname', 'Title'], 'Speaker,Funktion\nGrace,Admiral\n', ['Grace', 'Admiral']],
    [['Guest', 'Job title'], 'Name,Title\nGrace,Admiral\n', ['Grace', 'Admiral']],
    [['Name', 'Title', 'Role'], 'Name,Role,Title\nGrace,Admiral,Dr\n', ['Grace', 'Dr', 'Admiral']],
  ])('fill the fields %j', async (titles, sheet, values) => {
    const show = await airing({}, spx(...titles));
    await show.list(sheet);
    const [entry] = await show.playlist();
    expect(titles.map((_, at) => entry[`f${at}`])).toEqual(values);
  });

  test('that fill nothing are refused with the labels of the form', async () => {
    const show = await airing({}, spx('Fullname', 'Title'));
    expect((await (await show.list('Price,Stock\n1,2\n')).json()).detail).toMatch(/: Fullname, Title$/);
  });
});
