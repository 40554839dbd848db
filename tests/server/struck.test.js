import { readFileSync } from 'node:fs';
import { CFB } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readDefaults } from '../../core/sources/defaults';
import { readWorkbook } from '../../server/data/workbook/read-workbook';
import { strikesOfXls } from '../../server/data/workbook/struck-xls';
import * as jobs from '../../server/workers/jobs';
import { xlsx } from '../support/files';

const fixture = (kind) => readFileSync(new URL(`../workbooks/struck.${kind}`, import.meta.url));
const tabsOf = (bytes) => readWorkbook(bytes, { language: 'en', dateOrder: null });
const imported = (bytes, options) =>
  jobs.readImport({
    file: { bytes, polled: false },
    options: { ...readDefaults, timeZone: 'UTC', ...options },
  });
const struckIn = ({ leftOut }) =>
  leftOut.filter(({ reason }) => reason === 'struck through').map(({ name, sample }) => [name, sample]);

/** The first tab, with a tilde before each struck cell. */
const marked = async (bytes) =>
  (await tabsOf(bytes))[0].rows.map(({ cells, struck = [] }) =>
    cells.map((cell, column) => (struck.includes(column) ? `~${cell}` : cell)).join('|'),
  );

describe.each(['xlsx', 'xls', 'ods'])('in an %s file', (kind) => {
  test('struck rows, cells and words stay out, and the rows and cells are reported', async () => {
    const { items, report } = await imported(fixture(kind), { sheet: 'News' });
    expect(items.map(({ tag, text }) => [tag || '', text])).toEqual([
      ['Sport', 'Rovers win the cup'],
      ['', 'Harbour sack manager'],
      ['Local', 'Brücke opens on Friday & stays'],
      ['Local', 'Зенит stands'],
      ['Local', 'Roads are clear'],
    ]);
    expect(struckIn(report)).toEqual([
      ['Row 3', 'Local, Minister to visit'],
      ['Row 4', 'Local, Fair is called off'],
      ['Row 7', 'Local, Struck in two runs'],
      ['Row 10', 'Local, Pool is shut'],
      ['Row 5, cell A', 'Sport'],
    ]);
  });

  test('struck rows and cells are read with what is hidden', async () => {
    const { items, report } = await imported(fixture(kind), { sheet: 'News', hidden: 'read' });
    expect(items).toHaveLength(9);
    expect(items[1]).toMatchObject({ text: 'Minister to visit' });
    expect(items[3]).toMatchObject({ tag: 'Sport' });
    expect(struckIn(report)).toEqual([]);
  });

  test('a number does not decide for its row, however long it is', async () => {
    const { report } = await imported(fixture(kind), { sheet: 'Scores', columns: { text: 'Team' } });
    expect(struckIn(report)).toEqual([
      ['Row 3', 'Harbour, 12345678, 5, 6'],
      ['Row 2, cell C', '1234567'],
    ]);
  });

  test('struck words are found in the last of many long texts as in the first', async () => {
    const { rows } = (await tabsOf(fixture(kind)))[2];
    expect(rows.map(({ cells }) => cells[0])).toEqual(
      Array.from({ length: 24 }, (_, index) => `${(index % 2 ? 'я' : 'a').repeat(700)} ${index}`),
    );
  });
});

describe('an xlsx cell', () => {
  const styles = `<styleSheet><fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="9"/></cellXfs><dxfs><dxf><font><strike val="0"/></font></dxf></dxfs></styleSheet>`;
  const book = (data, columns = '') =>
    xlsx([], {
      'xl/styles.xml': styles,
      'xl/worksheets/sheet1.xml': `<worksheet>${columns}<sheetData>${data}</sheetData></worksheet>`,
    });
  const cell = (inner, style = '') => `<c t="inlineStr"${style && ` s="${style}"`}><is>${inner}</is></c>`;
  const [A, B] = ['<t>A</t>', '<t>B</t>'];

  test('follows its own style, else its row’s, else its column’s', async () => {
    const data = `<row>${cell(A)}${cell(B)}</row><row s="1" customFormat="1">${cell(A)}${cell(B, '0')}</row><row s="1">${cell(A)}${cell(B, '2')}</row>`;
    const columns = '<cols><col min="2" max="2000000000" style="1"/></cols>';
    expect(await marked(book(data, columns))).toEqual(['A|~B', '~A|B', 'A|B']);
  });

  test('passes its style only to the runs that have no font', async () => {
    const runs = `<r>${A}</r><r><rPr><b/></rPr><t>B_x0021_</t></r><rPh><t>C</t></rPh>`;
    expect(await marked(book(`<row>${cell(runs, '1')}${cell(runs)}</row>`))).toEqual(['B!|AB!']);
  });

  test('that is struck leaves its row out beside a longer error', async () => {
    const data = `<row>${cell('<t>Text</t>')}${cell('<t>Tag</t>')}</row><row>${cell('<t>Gone</t>', '1')}<c t="e"><v>#VALUE!</v></c></row><row>${cell('<t>Stays on air</t>')}</row>`;
    expect(struckIn((await imported(book(data))).report)).toEqual([['Row 2', 'Gone, #VALUE!']]);
  });
});

test('an ods cell follows its own style, else its row’s, else its column’s, through their parents', async () => {
  const style = (name, parent, inner = '') =>
    `<style:style style:name="${name}" style:family="table-cell" style:parent-style-name="${parent}">${inner}</style:style>`;
  const cells = (more = '') =>
    `<table:table-cell table:number-columns-repeated="2" ${more}><text:p>A</text:p></table:table-cell>`;
  const table = `<table:table-column/><table:table-column table:default-cell-style-name="heir"/>
    <table:table-row>${cells()}</table:table-row>
    <table:table-row table:default-cell-style-name="heir">${cells()}</table:table-row>
    <table:table-row table:default-cell-style-name="heir">${cells('table:style-name="circle"')}</table:table-row>`;
  const bytes = zipSync({
    'styles.xml': Buffer.from(
      style('gone', '', '<style:text-properties style:text-line-through-style="solid"/>'),
    ),
    'content.xml': Buffer.from(
      `<office:document-content>${style('heir', 'gone')}${style('circle', 'circle')}<office:body><office:spreadsheet><table:table>${table}</table:table></office:spreadsheet></office:body></office:document-content>`,
    ),
  });
  expect(await marked(bytes)).toEqual(['A|~A', '~A|~A', 'A|A']);
});

test('damage anywhere in the records of an xls does not stop the search for struck text', () => {
  const whole = Buffer.from(CFB.find(CFB.read(fixture('xls'), { type: 'buffer' }), '/Workbook').content);
  for (let at = 0; at < whole.length; at += 151)
    for (const stream of [whole.subarray(0, at + 1), Buffer.from(whole).fill(0xff, at, at + 1)]) {
      const container = CFB.utils.cfb_new();
      CFB.utils.cfb_add(container, '/Workbook', stream);
      expect(() => strikesOfXls(CFB.write(container, { type: 'buffer' })), `at ${at}`).not.toThrow();
    }
});
