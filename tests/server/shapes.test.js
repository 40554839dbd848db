import { describe, expect, test } from 'vitest';
import { readDefaults } from '../../core/sources/defaults';
import { gridOfSheets } from '../../server/data/tabs';
import { xlsx } from '../support/files';
import { aired, imported, leftOutOf, polled } from '../support/reading';

const refusalOf = (reading) => reading.then(aired, (error) => error);
const reads = (target, cases) =>
  test.each(cases.map(([name, text, right, settings]) => ({ name, text, right, settings })))(
    '$name',
    async ({ text, right, settings }) => expect(aired(await polled(target, text, settings))).toEqual(right),
  );

describe('the header is found', () => {
  const table = 'Headline,Category\nCouncil approves new bridge,Local\nRovers win the cup,Sport\n';
  const right = ['Local: Council approves new bridge', 'Sport: Rovers win the cup'];
  const lines = ['Council approves new bridge', 'Rovers win the cup'];
  const remarks = Array.from({ length: 40 }, (_, index) => `Camera ${index}:,Studio B\n`).join('');
  reads('ticker', [
    ['under forty remarks', `${remarks}\n${table}`, right],
    ['right under remarks', `Show:,Evening News\nDate:,14 March\n${table}`, right],
    ["under a block with columns' names in it", `Title,Evening News\nDate,14 March\n\n${table}`, right],
    ['under a block that is a table itself', `Title,Date\nEvening News,14 March\n\n${table}`, right],
    ['under a block that is wider', `Show,Evening News,Date,14 March,Desk,Sam\n\n${table}`, right],
    [
      'under lines of prose',
      `Evening News\nFor the late edition, not before ten\nDraft 3\nSam\n${table}`,
      right,
    ],
    [
      'in one column under a long block',
      `Evening\nLate edition\nDraft 3\nSam\n\nHeadline\n${lines.join('\n')}`,
      lines,
    ],
    [
      'in one column under a wide block',
      `Show:,Evening\nDesk:,Sam\n,\nHeadline,\n${lines.join(',\n')},\n`,
      lines,
    ],
    [
      'in words of its own under remarks',
      `Show:,Evening\n,\nWording,Memo\n${lines.join(',ok\n')},ok\n`,
      lines,
    ],
    ['with a remark in brackets', table.replace('Headline', 'Headline (max 80)'), right],
    ['and not taken from a table further down', `${table}\nText,Tag\n`, [...right, 'Tag: Text']],
    ['and not made of a category', 'News,Council approves new bridge\nSport,Rovers win the cup\n', lines],
    ...[
      'Überschrift;Ressort',
      'Manchette;Rubrique',
      'Noticia;Sección',
      'Manchete;Editoria',
      'Nagłówek;Kategoria',
      'BAŞLIK;KATEGORİ',
      'Заголовок;Рубрика',
      'العنوان;الفئة',
      'शीर्षक;श्रेणी',
      '标题;分类',
      '제목;분류',
      'Judul;Kategori',
      'Tiêu đề;Chuyên mục',
      'พาดหัว;หมวดหมู่',
    ].map((header) => [`as ${header}`, table.replaceAll(',', ';').replace(/.*/, header), right]),
  ]);

  test('a short first line that may be a header airs, with the question', async () => {
    const { items, report } = await imported(`Wortlaut\n${lines.join('\n')}\n`);
    expect([items.length, report.doubts]).toMatchObject([
      3,
      [{ field: 'header', choices: [{ value: 'yes' }, { value: 'no' }] }],
    ]);
  });

  test('a translated name never makes a file fail that reads without it', async () => {
    const read = await polled('ticker', 'Meldung,Ende,Aktiv\nBrücke genehmigt,offen,nein\n');
    expect([read.delivery.stories, leftOutOf(read)]).toEqual([
      [{ id: expect.any(String), text: 'Brücke genehmigt', disabled: true }],
      ['Ende: fills no field'],
    ]);
  });
});

describe('pairs are variables', () => {
  const pairs = 'guest,Maria Lopez\nrole,Mayor\nraised,1250\n';
  const right = { guest: 'Maria Lopez', role: 'Mayor', raised: '1250' };
  reads('variables', [
    ...[
      'Name,Value',
      'Setting,Current',
      'Foo,Bar',
      'Feld,Wert',
      'Переменная,Значение',
      '項目,内容',
      'Item,Text',
    ].map((header) => [`under ${header}`, `${header}\n${pairs}`, right]),
    ['under a title', `Evening News\n\n${pairs}`, right],
    ['under remarks and a header', `Show:,Evening\nDesk:,Sam\nKey,Value\n${pairs}`, right],
    ['beside notes', 'name,value,note\nguest,Maria Lopez,check\n', { guest: 'Maria Lopez' }],
    ['with the values first', 'value,name\nMaria,guest\n', { guest: 'Maria' }],
    ['from a list in JSON', '[{"value":1,"key":"a"},{"value":2,"key":"b"}]', { a: '1', b: '2' }],
    ['typed with spaces', 'guest, Maria\nrole, Mayor\n', { guest: 'Maria', role: 'Mayor' }],
    ['but not under comments', '# Exported today\n# By Sam\na,b,c\n1,2,3\n', { a: '1', b: '2', c: '3' }],
    ['nor under a row of groups', 'Match,,Crowd\na,b,c\n1,2,3\n', { a: '1', b: '2', c: '3' }],
    ['with colons', 'Guest:,Maria\nRole:,Mayor\n', { Guest: 'Maria', Role: 'Mayor' }],
    ['when there are two', 'guest,Maria Lopez\nraised,1250\n', { guest: 'Maria Lopez', raised: '1250' }],
    ['when the first is "name"', 'name,Maria\nrole,Mayor\n', { name: 'Maria', role: 'Mayor' }],
    ['when the first is empty', `subtitle,\n${pairs}`, { subtitle: '', ...right }],
    ['when one is a total', 'goal,5000\ntotal,1250\n', { goal: '5000', total: '1250' }],
    [
      'in a workbook with a margin',
      xlsx([[], ['', 'guest', 'Maria'], ['', 'raised', 1250]]),
      { guest: 'Maria', raised: '1250' },
    ],
    [
      'when they are said to be',
      'Candidate,Votes\nSmith,100\nJones,200\n',
      { Smith: '100', Jones: '200' },
      { pairs: 'yes' },
    ],
    ['but a header over one row is not', 'Guest,Role\nMaria,Mayor\n', { Guest: 'Maria', Role: 'Mayor' }],
    ['nor one over figures', 'home,away\n2,1\n', { home: '2', away: '1' }],
    [
      'nor one of three words',
      'Guest,Role,Town\nMaria,Mayor,Leeds\n',
      { Guest: 'Maria', Role: 'Mayor', Town: 'Leeds' },
    ],
  ]);

  test('two columns that may be either are read one way, with the question', async () => {
    const { report } = await polled('variables', 'Candidate,Votes\nSmith,100\nJones,200\n');
    expect(report).toMatchObject({
      leftOut: [{ name: 'Row 3', sample: 'Jones, 200' }],
      doubts: [{ field: 'pairs', choices: [{ value: 'yes', sample: 'Smith is 100' }, { value: 'no' }] }],
    });
  });
});

describe('every column gets a name that a text can use', () => {
  const players = JSON.stringify({ players: Array.from({ length: 25 }, (_, index) => ({ n: `P${index}` })) });
  reads('variables', [
    ['with accents', 'Gäste,Tore Gäste\nHarbour,1\n', { Gaste: 'Harbour', Tore_Gaste: '1' }],
    ['in other scripts', 'Гости,Счет\nЗенит,1\n', { Gosti: 'Зенит', Schet: '1' }],
    [
      'with digits and signs',
      '1st half,Share (%),timer.x\n1,2,3\n',
      { n1st_half: '1', Share: '2', timer_x: '3' },
    ],
    ['when two are alike', 'Gäste,Gaste,Gaste\n1,2,3\n', { Gaste_2: '1', Gaste: '2', Gaste_3: '3' }],
    ['far into a list', players, expect.objectContaining({ 'players.22.n': 'P22' })],
    ['by its path', players, { sub: 'P22' }, { columns: { sub: 'players[22].n' } }],
  ]);
});

describe('a list', () => {
  const right = [
    ['1', 'Northside Rovers', '45'],
    ['2', 'Harbour Town', '41'],
  ];
  const rows = right.map((row) => `${row.join()}\n`).join('');
  reads('list', [
    ...[
      '#,Club,Pts',
      'Platz,Verein,Punkte',
      'Sıra,Takım,Puan',
      'Место,Команда,Очки',
      '順位,チーム,勝点',
      'Rk,Side,Tally',
    ].map((header) => [`under ${header}`, `${header}\n${rows}`, right]),
    ['with no header under a title', `Premier Division\n\n${rows}`, right],
    ['with no header and many figures', '1,Northside Rovers,20,14,45\n2,Harbour Town,20,12,41\n', right],
    [
      'of names and points',
      'Rovers,45\nHarbour,41\n',
      [
        ['', 'Rovers', '45'],
        ['', 'Harbour', '41'],
      ],
    ],
    [
      'of times with no header',
      '09:00,Welcome,Hall A\n10:00,Panel,Hall B\n',
      [
        ['09:00', 'Welcome', 'Hall A'],
        ['10:00', 'Panel', 'Hall B'],
      ],
    ],
    ['of results', 'Position,Name,Time\n1,Ana Ruiz,1:23.45\n', [['1', 'Ana Ruiz', '1:23.45']]],
    ['without its units and its total', `Pos,Team,Pts\n,,(pts)\n${rows},Total,86\n`, right],
    [
      'with its total, if asked',
      'Team,Pts\nA,1\nTotal,1\n',
      [
        ['', 'A', '1'],
        ['', 'Total', '1'],
      ],
      { totals: 'read' },
    ],
    [
      'with a team called Total',
      'Pos,Team,Pts\n1,Rovers,9\n2,Total,7\n',
      [
        ['1', 'Rovers', '9'],
        ['2', 'Total', '7'],
      ],
    ],
    [
      'in Markdown',
      'Here it is:\n\n```markdown\n| Pos | Team | Pts |\n|--:|---|---|\n| 1 | **Northside Rovers** | 45 |\n| 2 | Harbour Town | 41 |\n```\nEnjoy!\n',
      right,
    ],
    ['in a code fence', `\`\`\`csv\nPos,Team,Pts\n${rows}\`\`\``, right],
    [
      'keeps the points that a formula has lost',
      `Pos,Team,Pts\n${rows.replace('41', '#REF!')}`,
      right,
      { values: { rows: [{ label: '9', text: 'Harbour Town', value: '41' }] } },
    ],
  ]);
});

describe('a scoreboard', () => {
  const right = [{ home: 'Rovers', away: 'Harbour', homeScore: 2, awayScore: 1 }];
  reads(
    'scoreboard',
    [
      'Team,Score\nRovers,2\nHarbour,1',
      'Rovers,2\nHarbour,1',
      'Side,Team,Goals\nAway,Harbour,1\nHome,Rovers,2',
      '[{"team":"Rovers","score":2},{"team":"Harbour","score":1}]',
      '{"home":{"name":"Rovers","score":2},"away":{"name":"Harbour","score":1}}',
      ',Home,Away\nTeam,Rovers,Harbour\nScore,2,1',
      'Home,Score,Away,Score\nRovers,2,Harbour,1',
      'Home,Result,Away\nRovers,2-1,Harbour',
      'Rovers,2,1,Harbour',
      'Rovers,２\nHarbour,1E+00',
      'Rovers, 2\nHarbour, 1',
      'Details,Values\nTeam,Score\nRovers,2\nHarbour,1',
      'Team 1,Team 2,Score 1,Score 2\nRovers,Harbour,2,1',
      'Heim;Gäste;Tore Heim;Tore Gäste\nRovers;Harbour;2,0;1,00',
      'Local,Visitante,Goles local,Goles visitante\nRovers,Harbour,2,1',
      '主队,客队,主队得分,客队得分\nRovers,Harbour,2,1',
      'What,Now\nHome team,Rovers\nAway team,Harbour\nHome score,2\nAway score,1',
      xlsx([
        ['Home', 'Away', 'Home score', 'Away score'],
        ['Rovers', 'Harbour', 2, 1],
      ]),
    ].map((text) => [typeof text === 'string' ? JSON.stringify(text) : 'a workbook', text, right]),
  );
  reads('scoreboard', [
    ['with scores alone', 'Home score,Away score\n142/3,2.5\n', [{ homeScore: '142/3', awayScore: '2.5' }]],
    ['with a row for each side', 'Team,Score\nHome,2\nAway,1\n', [{ homeScore: 2, awayScore: 1 }]],
  ]);

  test.each(['#REF!', '#BEZUG!', '#¡VALOR!', '#Н/Д', '#####', 'NaN'])(
    '%s leaves its score as it was',
    async (error) => {
      const { delivery } = await polled('scoreboard', `Team;Score\nRovers;${error}\nHarbour;1\n`);
      expect([delivery.rows, delivery.unread]).toEqual([
        [{ home: 'Rovers', away: 'Harbour', awayScore: 1 }],
        ['homeScore'],
      ]);
    },
  );
});

describe('a strap and a card', () => {
  const right = [{ title: 'Maria Lopez', subtitle: 'Mayor' }];
  reads('playlist', [
    ['by translations', 'Ad Soyad,Görevi\nMaria Lopez,Mayor\n', right],
    ["and not by a talk's title", 'Title,Speaker,Role\nBridges of the future,Maria Lopez,Mayor\n', right],
    ["by the form's labels", 'A,B\nMaria Lopez,Mayor\n', right, { columns: { Name: 'A', Role: 'B' } }],
    [
      'with no header',
      'Maria Lopez,Mayor\nSam Reed,Councillor\n',
      [...right, { title: 'Sam Reed', subtitle: 'Councillor' }],
    ],
  ]);
  reads('lower-third', [
    ['from pairs', 'Name,Maria Lopez\nRole,Mayor\n', right],
    [
      'with only the role, under a name that is typed',
      'Role\nMayor\n',
      [{ subtitle: 'Mayor' }],
      { values: { title: 'Maria' } },
    ],
  ]);
  reads('text', [
    [
      'from lines',
      'Doors open at six,\r\nthe band at eight\r\n\r\nNo glass\r\n',
      [{ text: 'Doors open at six,\nthe band at eight\n\nNo glass' }],
    ],
    [
      'from a cell of lines',
      'Heading,Text\n"To\nnight","One\r\nTwo"\n',
      [{ heading: 'To night', text: 'One\nTwo' }],
    ],
  ]);
});

test.each([
  ['list', 'Pos,Pts\n1,45\n', 'columns.text'],
  ['playlist', 'Wer,Role\nMaria,Mayor\n', 'columns.title'],
  ['lower-third', 'Wer,Role\nMaria,Mayor\n', 'columns.title'],
  ['scoreboard', 'Us,Them,Home score,Away score\nRovers,Harbour,2,1\n', 'columns.home'],
])(
  'a match that leaves the main field of a %s empty is refused, with the columns to pick from',
  async (target, text, field) => {
    const [header, row] = text.split('\n').map((line) => line.split(','));
    expect(await refusalOf(polled(target, text))).toMatchObject({
      message: expect.stringContaining('which column'),
      field,
      choices: header.map((value, index) => ({ value, sample: row[index] })),
    });
  },
);

test('a playlist whose names are all missing is refused', async () => {
  expect((await refusalOf(polled('playlist', 'Name,Role\n,Mayor\n'))).message).toBe(
    'No row has any text in the column "Name"',
  );
});

describe('the report', () => {
  test('names each column and row that is left out', async () => {
    const text = 'Evening News\n\nHeadline,Author\nOne,Sam\n,Sam\n#N/A,\nHeadline,Author\none,\nTotal,2\n';
    expect(leftOutOf(await polled('ticker', text))).toEqual([
      'Author: fills no field',
      'Row 1: a title',
      'Row 7: the header again',
      'Row 9: a total',
      'Row 5: has no text',
      "Row 6: shows a spreadsheet's error",
      'Row 8: says the same as an earlier one',
    ]);
  });

  test.each([
    ['list', 'Row 22: a list holds 20', 20],
    ['playlist', 'Row 202: a playlist holds 200', 200],
    ['ticker', 'Row 10002: a ticker holds 10,000', 10_000],
    ['text', 'Row 3: only the first row is read', 1],
  ])("counts the rows beyond a %s's limit, and stays small", async (target, first, most) => {
    const read = await polled(
      target,
      ['Text', ...Array.from({ length: 10_050 }, (_, n) => `Line ${n}`)].join('\n'),
    );
    expect([leftOutOf(read)[0], read.report.leftOut.length + read.report.more]).toEqual([
      first,
      10_050 - most,
    ]);
    expect(JSON.stringify(read.report).length).toBeLessThan(3_000);
  });

  test('a date that could be either is refused with both readings', async () => {
    expect((await imported('text,starts\nA,01/02/2027\n')).fault.choices).toEqual([
      { value: 'day-first', sample: '1 February 2027' },
      { value: 'month-first', sample: '2 January 2027' },
    ]);
  });

  test('names what a workbook hides, and reads it when asked', () => {
    const row = (number, cells, hidden) => ({ place: `Row ${number}`, cells, hidden });
    const rows = [row(1, ['Source', 'Text']), row(2, ['Sam', 'Embargoed'], true), row(3, ['Kim', 'Public'])];
    const sheets = [
      { name: 'Draft', hidden: true, rows },
      { name: 'Live', rows, hiddenColumns: [0] },
    ];
    const read = (options) =>
      gridOfSheets(
        sheets,
        { ...readDefaults, ...options },
        { names: new Set(['text']), meanings: [], main: [] },
      );
    const cells = (options) => read(options).rows.map((own) => own.cells.join());
    expect(read({})).toMatchObject({ sheet: 'Live', doubts: [] });
    expect(read({}).leftOut).toEqual([
      { part: 'tab', name: 'Draft', reason: 'hidden' },
      { part: 'column', name: 'A', reason: 'hidden', sample: 'Source' },
      { part: 'row', name: 'Row 2', reason: 'hidden' },
    ]);
    expect([cells({}), cells({ columns: { tag: 'source' } }), cells({ hidden: 'read' }).length]).toEqual([
      [',Text', ',Public'],
      ['Source,Text', 'Kim,Public'],
      3,
    ]);
  });
});

describe('a file that has lost its line breaks', () => {
  test.each([
    'HeadlineCouncil approves bridge',
    'Council approves new bridgeRovers win',
    'text,tagOne,LocalTwo,Sport',
  ])('%s is refused', async (text) => expect((await imported(text)).fault.detail).toContain('--data-binary'));
  test.each(['New iPhone and PlayStation on YouTube', 'McDonald wins, at last'])(
    '%s is one item',
    async (text) => expect((await imported(text)).items).toMatchObject([{ text }]),
  );
});

describe('a watched file', () => {
  const url = 'file:now.txt';
  const songs = [
    'One,Two - Band',
    'RIFF Raff - Song',
    'Name',
    'Title',
    '[Live] Song',
    '<3 you',
    '["Heroes"] Bowie',
    '"Heroes"',
    '[1999]',
    '{Intro}',
    '<b>Song</b>',
    'a;b|c',
    'GIF89a',
    '#WOW!',
    'Loading...',
    'Total',
    'sep=;',
    "'=x",
  ];

  test.each(songs)('that holds %s is that text', async (song) => {
    for (const held of [null, { kind: 'lines' }]) {
      const read = async (target) => aired(await polled(target, `${song}\r\n`, { url, held }));
      expect(await Promise.all(['ticker', 'lower-third', 'text', 'variables'].map(read))).toEqual([
        [song],
        [{ title: song }],
        [{ text: song }],
        { own: song },
      ]);
    }
  });

  test.each([
    ['variables', '{"home":2}', { home: '2' }],
    ['variables', 'home,away\n2,1', { home: '2', away: '1' }],
    ['variables', 'home,2', { home: '2' }, { filled: ['home'], held: { kind: 'lines' } }],
    ['variables', 'Rovers,2', { Rovers: '2' }, { delimiter: 'comma' }],
    ['ticker', '["One","Two"]', ['One', 'Two']],
    ['ticker', '<rss><item><title>One</title></item></rss>', ['One']],
    ['ticker', 'Headline,Tag\n', []],
    [
      'lower-third',
      'Maria,Mayor',
      [{ title: 'Maria', subtitle: 'Mayor' }],
      { columns: { title: '1', subtitle: '2' } },
    ],
  ])('for %s may still be the table %j', async (target, text, right, settings) => {
    expect(aired(await polled(target, text, { url, ...settings }))).toEqual(right);
  });

  test('that is half-written JSON is an outage', async () => {
    expect((await refusalOf(polled('variables', '{"home":2,"aw', { url }))).message).toMatch(/cut off/);
  });
});

describe('a stored source goes on filling what it filled', () => {
  reads('ticker', [
    [
      'and gains no tag',
      'Wording,Kategori\nRovers win the cup,Spor\n',
      ['Rovers win the cup'],
      { held: { kind: 'text', text: 'Wording' } },
    ],
    [
      'and loses the header that it aired',
      'News\nRovers win\n',
      ['Rovers win'],
      { held: { kind: 'lines', text: '1' } },
    ],
  ]);
  reads('lower-third', [
    [
      'and leaves a typed role alone',
      'Name,Funktion\nMaria,Amt\n',
      [{ title: 'Maria' }],
      { held: { kind: 'text' }, filled: ['title'] },
    ],
  ]);
  reads('variables', [
    [
      'from pairs',
      'home,2\naway,1\n',
      { home: '2', away: '1' },
      { held: { kind: 'lines' }, filled: ['home', 'away'] },
    ],
  ]);

  test('and its shape is not written again', async () => {
    const held = { kind: 'text', text: 'Headline' };
    expect((await polled('ticker', 'Headline\nOne\n', { held })).shape).toEqual(held);
  });
});
