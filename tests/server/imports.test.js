import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { png, xlsx } from '../support/files';
import { rss } from '../support/host';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const FEEDS = new URL('../../../shared/feeds/', import.meta.url);

async function ticker() {
  const show = await newShow(server);
  await show.put('/graphics/t', { kind: 'ticker', timeZone: 'Europe/Berlin', items: [{ text: 'Before' }] });
  return show;
}

/** The items that a file gives, or the refusal, which must have changed nothing. */
async function imported(bytes, query = '') {
  const show = await ticker();
  const answer = await (await show.request('POST', `/graphics/t/items/import?${query}`, bytes)).json();
  if (!answer.items) expect([answer.status < 500, (await show.get()).revision]).toEqual([true, 1]);
  return answer.items ?? answer.detail;
}

const titles = async (...file) => {
  const items = await imported(...file);
  return Array.isArray(items) ? items.map(({ text }) => text) : items;
};
const named = (rows) => rows.map(([name, bytes, expected, query]) => ({ name, bytes, expected, query }));
const latin1 = (text) => Buffer.from(text, 'latin1');

// The summary counts skipped tests but does not name them.
if (!existsSync(FEEDS))
  process.stderr.write('Skipping the tests of real feeds: there is no ../shared/feeds.\n');

describe.skipIf(!existsSync(FEEDS))('real feeds, from ../shared/feeds (skipped where that is absent)', () => {
  const expected = existsSync(FEEDS) ? JSON.parse(readFileSync(new URL('titles.json', FEEDS), 'utf8')) : {};

  test.each(Object.keys(expected).filter((name) => expected[name]?.length))(
    '%s gives its titles',
    async (name) => {
      expect(await titles(readFileSync(new URL(name, FEEDS)))).toEqual(expected[name]);
    },
  );

  test('the one that is no feed is refused by name', async () => {
    expect(await imported(readFileSync(new URL('unrecognized.rss', FEEDS)), 'name=unrecognized.rss')).toMatch(
      /^unrecognized.rss: This is a web page, not a feed/,
    );
  });
});

test.each(
  named([
    [
      'Latin-1, named in the declaration',
      latin1(rss('Grüße').replace('?>', ' encoding="ISO-8859-1"?>')),
      ['Grüße'],
    ],
    ['UTF-8 that claims to be Latin-1', rss('Grüße').replace('?>', ' encoding="ISO-8859-1"?>'), ['Grüße']],
    ['entities in CDATA', rss('<title><![CDATA[&raquo;K&ouml;ln&laquo;]]></title>'), ['»Köln«']],
    [
      'HTML in titles',
      rss('A &lt;b&gt;bold&lt;/b&gt;&lt;br&gt;move', '<title>An <i>unescaped</i> one</title>'),
      ['A bold move', 'An unescaped one'],
    ],
    [
      'angle brackets that are words',
      rss('3 &lt; 4 and the &lt;select&gt; tag'),
      ['3 < 4 and the <select> tag'],
    ],
    [
      'bare ampersands and unknown entities',
      `\n ${rss('AT&T &copy 2026 &ndash; R&D')}`,
      ['AT&T &copy 2026 – R&D'],
    ],
    [
      'no title',
      rss('<description>&lt;p&gt;Only a post&lt;/p&gt;</description>', '<link>x</link>'),
      ['Only a post'],
    ],
    [
      'no date, or an unknown zone',
      rss('A', '<title>B</title><pubDate>Mon, 1 Jun 2026 10:00:00 XYZT</pubDate>'),
      ['A', 'B'],
    ],
    [
      'Atom',
      '<feed xmlns="http://www.w3.org/2005/Atom"><entry><title type="xhtml"><div>A <b>b</b></div></title></entry></feed>',
      ['A b'],
    ],
    [
      'JSON Feed',
      '{"version":"https://jsonfeed.org/version/1.1","items":[{"id":1,"title":"A"},{"id":2,"content_html":"<p>B</p>"}]}',
      ['A', 'B'],
    ],
    ['JSON with one list', '{"ok":true,"data":{"stories":[{"Headline":"A"},{"Headline":"B"}]}}', ['A', 'B']],
    ['JSON in a code fence, under a comment', '```json\n// Exported\n[{"text":"A"}]\n```\n', ['A']],
    [
      'a feed with a damaged byte',
      Buffer.concat([Buffer.from(rss('Grüße aus Köln')), latin1('\xff')]),
      ['Grüße aus Köln'],
    ],
    [
      "a sheet's errors and a terminal's colours",
      'text\n#N/A\n\x1b[32mGreen\x1b[0m\nLoading...\n#DIV/0!',
      ['Green'],
    ],
    ["Windows-1252's numbers for punctuation", rss('It&#146;s 5&#150;3, &#128;20'), ['It’s 5–3, €20']],
    ['a title that is never closed', rss('<title>Unclosed<link>/a</link>', 'Next'), ['Unclosed', 'Next']],
    ['JSON by path and mapping', '{"x":[],"y":[{"h":{"en":"A"}}]}', ['A'], 'path=y&columns.text=h.en'],
    [
      'plain lines with commas and quotes',
      'Rain, then sun\r\n\r\n"Quoted" and not, he said\rUp 1,000 points',
      ['Rain, then sun', '"Quoted" and not, he said', 'Up 1,000 points'],
    ],
    [
      'plain lines that begin with a bracket',
      '[Live] From the harbour\n<3 the new tram',
      ['[Live] From the harbour', '<3 the new tram'],
    ],
    [
      'a table without a header',
      'a,Snow closes the pass\nb,"Trams, at last"\n',
      ['Snow closes the pass', 'Trams, at last'],
    ],
    [
      'a header in words of its own',
      'Nr;Wortlaut\n1;Snow closes the pass\n2;The trams are back',
      ['Snow closes the pass', 'The trams are back'],
    ],
    [
      'Windows-1251',
      Buffer.from('cdeee2eef1f2e820e3eef0eee4e020e820eee1ebe0f1f2e820ede020f1e5e3eee4edff', 'hex'),
      ['Новости города и области на сегодня'],
    ],
    ['Windows-1250', latin1('\xa3\xf3d\x9f wygra\xb3a mecz'), ['Łódź wygrała mecz']],
    ['an encoding that is given', Buffer.from('938c8b9e', 'hex'), ['東京'], 'encoding=shift_jis'],
  ]),
)('$name gives its headlines', async ({ bytes, expected, query }) => {
  expect(await titles(bytes, query)).toEqual(expected);
});

describe('a sheet as people save it reads like a clean one', () => {
  const rows = (between, lineEnd = '\n') =>
    [
      ['text', 'tag', 'expiresAt', 'duration'],
      ['Grüße für 5 €', 'Köln', '2027-01-31 19:30', '90'],
      ['"Rain, then ""sun"""', '', '', ''],
    ]
      .map((row) => row.join(between) + lineEnd)
      .join('');
  const clean = rows(',');
  const expected = [
    { text: 'Grüße für 5 €', tag: 'Köln', expiresAt: Date.parse('2027-01-31T19:30+01:00'), dwell: 90 },
    { text: 'Rain, then "sun"' },
  ];

  test.each(
    named([
      ['clean', clean],
      ['with a mark', `\uFEFF${clean}`],
      ['UTF-16 with tabs', Buffer.from(`\uFEFF${rows('\t', '\r\n')}`, 'utf16le')],
      ['UTF-16 without a mark', Buffer.from(clean, 'utf16le').swap16()],
      ['Windows-1252 with semicolons', latin1(rows(';', '\r\n').replace('€', '\x80'))],
      ['old Mac line ends', rows(',', '\r')],
      ["Excel's hint", `sep=;\r\n${rows(';')}`],
      ['headers in any case', clean.replace('text,tag,expiresAt', ' HEADLINE ,Category,Expires at')],
      ['a title and empty rows', `Evening news,,,\n\n,,,\n${clean.replace('\n', '\n,,,\n')}\n\n`],
      ['a line break in a cell', clean.replace('Rain, then', 'Rain,\r\nthen')],
      [
        'a German date and a time for a duration',
        clean.replace('2027-01-31', '31.01.2027').replace(',90', ',0:01:30'),
      ],
      [
        'an American date and time',
        clean.replace('2027-01-31 19:30', '1/31/27 7:30:00 PM').replace(',90', ',12:01:30 AM'),
      ],
      ['a date in words', clean.replace('2027-01-31 19:30', '31 Jan 2027 19:30').replace(',90', ',1:30')],
      [
        'xlsx',
        xlsx([
          ['Evening news'],
          ['Text', 'Tag', 'Expires', 'Duration'],
          ['Grüße für 5 €', 'Köln', [46_418.8125, 22], [90 / 86_400, 21]],
          [],
          ['Rain, then "sun"'],
        ]),
      ],
    ]),
  )('$name', async ({ bytes }) => {
    expect((await imported(bytes)).map(({ id: _, updatedAt: __, ...item }) => item)).toEqual(expected);
  });
});

test.each(
  named([
    ['nothing', ' \r\n', /^The file is empty$/],
    [
      'a duration that is none',
      'text,duration\nA,60\nB,abc\n',
      /^Row 3, column "duration" takes 90, 01:30 or 1m30s.*, not "abc"$/,
    ],
    [
      'a date that could be either',
      'text,starts\nA,01/02/2027\n',
      /^Row 2, column "starts": 01\/02\/2027 could have the day or the month first/,
    ],
    ['a date that is none', 'text,starts\nA,31.02.2027\n', /^Row 2, column "starts" takes a date/],
    [
      'two columns that could be the text',
      'Snow in the north,Rain in the south\nTrams are back now,Buses are late now',
      /^It is not clear which column holds the text/,
    ],
    ['an unquoted comma', 'tag,text\nA,Rain, then sun\n', /^Row 2 has more cells than the header/],
    ['a quote that is never closed', 'tag,text\nA,"Rain\nB,Sun\n', /quote in it is never closed/],
    ['half a feed', rss('A', 'B').slice(0, -40), /^The feed is cut off/],
    ['half of some JSON', '[{"text":"A"},{"te', /^The JSON is cut off or malformed/],
    ["an API's error", '{"error":"Too many requests"}', /^It is not clear which column/],
    ['JSON with two lists', '{"a":[{"text":"A"}],"b":[]}', /several lists \(a, b\)/],
    ['a picture', png(2, 2), /^This is a picture/],
    ['half a workbook', xlsx([['a']]).subarray(0, 600), /^The xlsx file is cut off or damaged$/],
    [
      'a workbook that unpacks to 21 MB',
      xlsx([['a']], { 'xl/big.xml': ' '.repeat(21 * 1024 * 1024) }),
      /unpacks to more than 20 MB/,
    ],
    ['10,001 rows', 'Line\n'.repeat(10_001), /10,001 items, and a ticker holds at most 10,000/],
    [
      'a damaged byte in UTF-8',
      Buffer.concat([Buffer.from('Grüße aus Köln\nCaf'), latin1('\xe9')]),
      /^Line 2 has a byte that is not UTF-8/,
    ],
    ['a header without the text', 'id,tag\na,Weather\n', /^It is not clear which column holds the text/],
    ['a text column of errors', 'id,text\na,#REF!\nb,\n', /^No row has any text in the column "text"/],
  ]),
)('$name is refused with the cause', async ({ bytes, expected }) => {
  expect(await imported(bytes)).toMatch(expected);
});

test('an export imports back the same, and no cell of it starts a formula', async () => {
  const show = await ticker();
  await show.put('/assets/logo', png(2, 2));
  const { items } = await show.put('/graphics/t/items', {
    items: [
      {
        id: '-a',
        text: '=SUM(A1:A9)',
        tag: '@home',
        breaking: true,
        plays: 2,
        dwell: 1.5,
        startsAt: 1_800_000_000_123,
      },
      { text: '+1, "quoted"; Grüße 🎉 {{score}}', tag: 'NA', disabled: true, showAge: true },
      { text: "'=already marked", image: 'logo', imageHeight: 42.5 },
      { image: 'logo' },
      { text: '-5 °C' },
    ],
  });
  const csv = Buffer.from(await (await show.request('GET', '/graphics/t/items.csv')).arrayBuffer());
  expect(csv.toString()).not.toMatch(/(?:^|[,;])"?[=+\-@]/m);
  await show.put('/graphics/t/items', { items: [] });
  expect(await show.post('/graphics/t/items/import', csv)).toEqual({ items });
});

test('a row that is not enabled is a disabled item', async () => {
  expect((await imported('Headline,On air\nA,TRUE\nB,FALSE\n')).map(({ disabled }) => disabled)).toEqual([
    undefined,
    true,
  ]);
});

test('a file that comes in a form is read, and an export that has lost its line breaks does not empty the ticker', async () => {
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  const body = new FormData();
  body.set('file', new Blob(['Headline\nOne\nTwo\n']), 'news.csv');
  await fetch(`${server.origin}/api/v1/shows/${show.id}/graphics/news/items/import`, {
    method: 'POST',
    body,
  });
  const joined = (await (await show.request('GET', '/graphics/news/items.csv')).text()).replace(
    /[\r\n]/g,
    '',
  );
  const refusal = await (await show.request('POST', '/graphics/news/items/import', joined)).json();
  expect(refusal.detail).toContain('--data-binary');
  expect((await show.get('/graphics/news/items')).items.map(({ text }) => text)).toEqual(['One', 'Two']);
});
