import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../core/refusal';
import { readDefaults } from '../../core/sources/defaults';
import { readWorkbook } from '../../server/data/workbook/read-workbook';
import * as jobs from '../../server/workers/jobs';
import { xlsx } from '../support/files';

const fixture = (name) => readFileSync(new URL(`../workbooks/${name}`, import.meta.url));
const tabsOf = (bytes, language = 'en', dateOrder = null) => readWorkbook(bytes, { language, dateOrder });
const gridOf = async (...given) => (await tabsOf(...given))[0].rows.map(({ cells }) => cells);
const imported = (bytes, options) =>
  jobs.readImport({
    file: { bytes, polled: false },
    options: { ...readDefaults, timeZone: 'UTC', ...options },
  });

const tab = (data, before = '', after = '') => ({
  'xl/worksheets/sheet1.xml': `<worksheet>${before}<sheetData>${data}</sheetData>${after}</worksheet>`,
});
const merges = (...ranges) =>
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`;
const text = (at, words) => `<c r="${at}" t="inlineStr"><is><t>${words}</t></is></c>`;
const rows = (...grid) =>
  grid
    .map((row, y) => row.map((words, x) => (words ? text(`${'ABCD'[x]}${y + 1}`, words) : '')).join(''))
    .map((cells, y) => `<row r="${y + 1}">${cells}</row>`)
    .join('');

/** One number, in a pattern or in the built-in format of that id. */
function formatted(value, format, more = {}) {
  const own = typeof format === 'string';
  const formats = own ? `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts>` : '';
  return xlsx([], {
    ...tab(`<row r="1"><c r="A1" s="1"><v>${value}</v></c></row>`),
    'xl/styles.xml': `<styleSheet>${formats}<cellXfs><xf numFmtId="0"/><xf numFmtId="${own ? 164 : format}"/></cellXfs></styleSheet>`,
    ...more,
  });
}

const ods = (table) =>
  Buffer.from(
    zipSync({
      'content.xml': Buffer.from(
        `<office:document-content><office:body><office:spreadsheet><table:table table:name="A">${table}</table:table></office:spreadsheet></office:body></office:document-content>`,
      ),
    }),
  );

describe.each(['xlsx', 'xls', 'ods'])('an %s file', (kind) => {
  test('gives each cell as LibreOffice shows it', async () => {
    const shown = parse(fixture('formats.csv')).map(([name, cell]) => [name, cell.trim()]);
    const read = (await gridOf(fixture(`formats.${kind}`))).map(([name, cell = '']) => [name, cell]);
    expect(Object.fromEntries(read)).toEqual(Object.fromEntries(shown));
  });

  test('gives the values behind the text', async () => {
    const [{ rows }] = await tabsOf(fixture(`formats.${kind}`));
    expect(Object.fromEntries(rows.map(({ cells, values }) => [cells[0], values?.[1]]))).toMatchObject({
      percent: { type: 'number', number: 0.45 },
      dollars: { type: 'number', number: 1250 },
      sum: { type: 'number', number: 0.3 },
      iso: { type: 'date', local: '2027-03-14T19:30:00.000' },
      long: { type: 'date', local: '2027-03-14T00:00:00.000' },
      kickoff: { type: 'duration', ms: 71_100_000 },
      lap: { type: 'duration', ms: 83_450 },
      elapsed: { type: 'duration', ms: 129_600_000 },
      flag: { type: 'flag', flag: true },
      error: undefined,
    });
  });

  test('marks what is hidden, fills a merged tag, and leaves a merged title in one cell', async () => {
    const tabs = await tabsOf(fixture(`hidden.${kind}`));
    expect(tabs.map(({ name, hidden }) => [name, hidden])).toEqual([
      ['Drafts', true],
      ['Secret', true],
      ['News', false],
    ]);
    const { rows, hiddenColumns } = tabs[2];
    expect(hiddenColumns.toSorted()).toEqual([1, 4, 5]);
    expect(rows.map(({ place, hidden, cells }) => [place, !!hidden, cells.join('|')])).toEqual([
      ['Row 1', false, 'Evening news'],
      ['Row 3', false, 'Tag|Notes|Text|Expires|Cost|Owner'],
      ['Row 4', false, 'Sport|call first|Rovers win the cup|14 Mar 2027|1|desk'],
      ['Row 5', true, 'Sport||Embargoed until ten'],
      ['Row 6', false, 'Sport||Harbour sack manager'],
      ['Row 7', true, 'Local||Folded away'],
      ['Row 8', false, 'Local||Council approves new bridge'],
    ]);
    expect(rows[2].values[3]).toEqual({ type: 'date', local: '2027-03-14T19:30:00.000' });
  });

  test('imports only what can be seen, unless the rest is asked for', async () => {
    const texts = async (options) =>
      (await imported(fixture(`hidden.${kind}`), options)).items.map(({ text }) => text);
    expect(await texts()).toEqual([
      'Rovers win the cup',
      'Harbour sack manager',
      'Council approves new bridge',
    ]);
    expect(await texts({ sheet: 'News', hidden: 'read' })).toContain('Embargoed until ten');
  });

  test('with a password is refused for that', async () => {
    await expect(imported(fixture(`password.${kind}`))).rejects.toThrow('The workbook has a password');
  });

  test('that is cut off anywhere is refused, or read whole', async () => {
    const whole = fixture(`hidden.${kind}`);
    const expected = await tabsOf(whole);
    const cells = (tabs) => tabs.map(({ rows }) => rows);
    for (let length = 64; length < whole.length; length += 97) {
      const outcome = await tabsOf(whole.subarray(0, length)).catch((error) => error);
      if (outcome instanceof Refusal) expect(outcome.message).toMatch(/file is cut off or damaged$/);
      else expect(cells(outcome), `${length} bytes`).toEqual(cells(expected));
    }
  });
});

// Day 46,450 is 4 March 2027.
test.each([
  [46_450, 14, 'en', null, '3/4/2027'],
  [46_450, 14, 'en', 'day-first', '04/03/2027'],
  [46_450, 14, 'en-GB', null, '04/03/2027'],
  [46_450, 14, 'en-NZ', null, '04/03/2027'],
  [46_450, 14, 'en-GB', 'month-first', '3/4/2027'],
  [46_450, 14, 'de', 'day-first', '04.03.2027'],
  [46_450, 14, 'et', null, '04.03.2027'],
  [46_450.8125, 22, 'de-AT', null, '04.03.2027 19:30'],
  [46_450, 31, 'ja', null, '2027年3月4日'],
  [46_450, 56, 'ja', null, '3月4日'],
  [46_450, 'd mmmm', 'fr', null, '4 mars'],
  [46_450, 'd mmmm', 'pl', null, '4 marca'],
  [46_450, 'mmmm', 'pl', null, 'marzec'],
  [46_450, 'd mmmm', 'sw', null, '4 Machi'],
  [46_450, '[$-409]d mmmm', 'pl', null, '4 March'],
  [46_450, '[$-F800]dddd, mmmm dd, yyyy', 'de', null, 'Donnerstag, 4. März 2027'],
  [46_450, '[$-107041E]d mmmm yyyy', 'en', null, '4 มีนาคม 2570'],
  [46_450.8125, 'hh:mm', 'en', null, '19:30'],
  [1250.5, 4, 'de', null, '1.250,50'],
  [1250.5, 0, 'de', null, '1250,5'],
  [1250.5, '#,##0.00 [$€-407]', 'de', null, '1.250,50 €'],
  [1250.5, '[$$-409]#,##0.00', 'de', null, '$1.250,50'],
  [1250.5, 44, 'en', null, '$1,250.50'],
  [1_234_567, 3, 'en-IN', null, '12,34,567'],
  [83.4 / 86_400, 47, 'en', null, '01:23.4'],
  [-0.0625, 'h:mm', 'en', null, '-1:30'],
  [1e9, 14, 'en', null, '1000000000'],
  [12.5, '0.0&quot;', 'en', null, '12.5'],
])('%d in the format %j, for %s and %s, is %s', async (value, format, language, dateOrder, shown) => {
  expect(await gridOf(formatted(value, format), language, dateOrder)).toEqual([[shown]]);
});

test.each([
  ['true', '2027-03-14'],
  ['1', '2027-03-14'],
  ['false', '2023-03-13'],
  ['0', '2023-03-13'],
])('with date1904="%s", day 44,998 is %s', async (flag, day) => {
  const workbook = `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><workbookPr date1904="${flag}"/><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`;
  const [{ rows }] = await tabsOf(formatted(44_998, 'yyyy-mm-dd', { 'xl/workbook.xml': workbook }));
  expect(rows).toMatchObject([{ cells: [day], values: [{ local: `${day}T00:00:00.000` }] }]);
});

describe('a formula that was saved without a result', () => {
  test('reads as an error, and its cell is named with the remedy', async () => {
    const [{ rows, leftOut }] = await tabsOf(fixture('uncalculated.xlsx'));
    expect(rows[15].cells).toEqual(['sum', '#UNCALCULATED!']);
    expect(rows[33].cells).toEqual(['letters', 'Grüße, Зенит & 東京 <b>']);
    expect(leftOut[0].reason).toMatch(/B16 was saved without a result; open the workbook/);
  });

  const results = (first, second) =>
    tab(`<row><c><f>B9</f><v>${first}</v></c><c><f t="shared" si="0"/><v>${second}</v></c></row>`);
  const pleading = {
    'xl/workbook.xml':
      '<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>',
  };

  test.each([
    ['all are 0 and the file asks to be recalculated', { ...results(0, 0), ...pleading }, '#UNCALCULATED!'],
    ['another has a result', { ...results(0, 2), ...pleading }, '0'],
    ['the file does not ask', results(0, 0), '0'],
  ])('is told from a true 0 when %s', async (_, parts, shown) => {
    expect((await gridOf(xlsx([], parts)))[0][0]).toBe(shown);
  });

  test('is told from one whose result is no text', async () => {
    const parts = tab(`<row r="1"><c r="A1" t="str"><f>""</f><v></v></c>${text('B1', 'One')}</row>`);
    expect(await gridOf(xlsx([], parts))).toEqual([['', 'One']]);
  });
});

test('a row without height and a column without width are hidden', async () => {
  const data = rows(['One', 'Two'], ['Three']).replace('r="2"', 'r="2" ht="0" customHeight="1"');
  const [sheet] = await tabsOf(xlsx([], tab(data, '<cols><col min="2" max="2" width="0"/></cols>')));
  expect(sheet).toMatchObject({ hiddenColumns: [1], rows: [{ place: 'Row 1' }, { hidden: true }] });
});

test.each([
  ['fills the columns that it crosses', ['A|B|C', '9:00|Lunch'], ['B2:C2'], ['A|B|C', '9:00|Lunch|Lunch']],
  ['hides what it covers', ['Sport|One', 'Stale|Two'], ['A1:A2'], ['Sport|One', 'Sport|Two']],
  [
    'that only makes room is there once',
    ['1|One', '', '2|Two'],
    ['A1:A2', 'B1:C2', 'B3:C3'],
    ['1|One', '2|Two'],
  ],
  ['over the whole tab is there once', ['Title', 'Covered'], ['A1:XFD1048576'], ['Title']],
])('a merged cell %s', async (_, grid, ranges, expected) => {
  const parts = tab(rows(...grid.map((row) => row.split('|'))), '', merges(...ranges));
  expect((await gridOf(xlsx([], parts))).map((cells) => cells.join('|'))).toEqual(expected);
});

test('ranges that only claim to be vast cost nothing', async () => {
  const parts = tab(
    `${rows(['One'])}<row r="1048576">${text('A1048576', 'Two')}${text('XFD1048576', 'Far')}</row>`,
    '<dimension ref="A1:XFD1048576"/><cols><col min="2" max="2000000000" hidden="1"/></cols>',
    '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
  );
  const [sheet] = await tabsOf(xlsx([], parts));
  expect(sheet.rows.map(({ cells }) => cells)).toEqual([['One'], ['Two']]);
  expect(sheet.leftOut).toEqual([
    { part: 'column', name: 'ALM and beyond', reason: 'only 1,000 columns are read' },
  ]);
});

const odsRow = (cell, repeats = 1, columns = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}"><table:table-cell table:number-columns-repeated="${columns}" ${cell}</table:table-cell></table:table-row>`;

test('an ods file repeats cells, and gives a value that was written without its text', async () => {
  const table =
    odsRow('><text:p>A<text:s/><text:span>B</text:span></text:p>', 2, 2) +
    odsRow('>', 1_000_000, 16_384) +
    odsRow('office:value-type="float" office:value="2.5">') +
    odsRow('office:value-type="date" office:date-value="2027-03-04">');
  expect(await gridOf(ods(table), 'de')).toEqual([['A B', 'A B'], ['A B', 'A B'], ['2,5'], ['04.03.2027']]);
});

test.each([
  ['repeats a cell without end', ods(odsRow('><text:p>A</text:p>', 1e9, 1e9)), /more than 5,000,000 cells/],
  [
    'merges the same million rows many times',
    xlsx(
      [],
      tab(`<row r="1048576">${text('A1048576', 'A')}</row>`, '', merges(...Array(9).fill('A1:A1048576'))),
    ),
    /more than 5,000,000 cells/,
  ],
  [
    'has half a tab',
    xlsx([], { 'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${rows(['A'])}` }),
    /damaged/,
  ],
  ['names a text that it lacks', xlsx([], tab('<row><c t="s"><v>7</v></c></row>')), /damaged/],
  [
    'is some other zip',
    zipSync({ 'word/document.xml': Buffer.from('<a/>') }),
    /a zip file, but not a workbook/,
  ],
])('a workbook that %s is refused', async (_, bytes, cause) => {
  await expect(tabsOf(bytes)).rejects.toThrow(cause);
});
