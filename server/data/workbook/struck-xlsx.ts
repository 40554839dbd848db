/** What is struck through in an xlsx. SheetJS does not say which font a cell has. */
import { posix } from 'node:path';
import { utils } from '@e965/xlsx';
import { Parser } from 'htmlparser2';
import { limits } from '../../../schemas/plain/limits';
import { plainText, richText, Strikes, type RichText, type TextRun } from './struck';

export interface Part {
  name: string;
  /** A character for each byte. */
  text: string;
}

type Attributes = Record<string, string | undefined>;

/** An element is named with its parent and without prefixes, as "fonts/font". */
interface Visitor {
  open: (path: string, attributes: Attributes) => void;
  text?: (path: string, text: string) => void;
  close?: (path: string) => void;
}

function walk(part: Part | undefined, { open, text, close }: Visitor): void {
  const names: string[] = [];
  const path = () => `${names.at(-2)}/${names.at(-1)}`;
  const onopentag = (name: string, attributes: Attributes) => {
    names.push(name.slice(name.indexOf(':') + 1));
    open(path(), attributes);
  };
  const onclosetag = () => {
    close?.(path());
    names.pop();
  };
  new Parser({ onopentag, onclosetag, ontext: (words) => text?.(path(), words) }, { xmlMode: true }).end(
    Buffer.from(part?.text ?? '', 'latin1').toString(),
  );
}

const STRIKE = /<(?:\w+:)?strike\b(?!\s+val=["'](?:0|false))/;

const isOn = (flag = 'true'): boolean => flag === '1' || flag === 'true';

/** For each style that a cell may name, whether its font is struck. */
function struckStyles(part: Part | undefined): boolean[] {
  const fonts: boolean[] = [];
  const styles: boolean[] = [];
  walk(part, {
    open(path, { val, fontId = 0 }) {
      if (path === 'fonts/font') fonts.push(false);
      // Conditional formats have fonts too, further down.
      else if (path === 'font/strike' && styles.length === 0) fonts[fonts.length - 1] = isOn(val);
      else if (path === 'cellXfs/xf') styles.push(!!fonts[Number(fontId)]);
    },
  });
  return styles;
}

/** Excel writes a character that XML would lose as `_x000D_`. */
const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers the runs of one text after another. */
class TextReader {
  #runs: TextRun[] = [];

  open(path: string, { val }: Attributes): void {
    const run = this.#runs.at(-1);
    if (/^(?:si|is)\/[rt]$/.test(path)) this.#runs.push({ text: '' });
    // A run's own font takes the place of the cell's whole, so it is struck only if it says so.
    else if (run && path === 'r/rPr') run.struck = false;
    else if (run && path === 'rPr/strike') run.struck = isOn(val);
  }

  text(path: string, text: string): void {
    const run = this.#runs.at(-1);
    if (run && /^(?:si|is|r)\/t$/.test(path)) run.text += text;
  }

  take(): RichText {
    return richText(this.#runs.splice(0).map((run) => ({ ...run, text: unescaped(run.text) })));
  }
}

function sharedTexts(part: Part | undefined): RichText[] {
  const texts: RichText[] = [];
  const reader = new TextReader();
  walk(part, {
    open: (path, attributes) => reader.open(path, attributes),
    text: (path, text) => reader.text(path, text),
    close: (path) => path === 'sst/si' && texts.push(reader.take()),
  });
  return texts;
}

/** The part of each tab, in the workbook's order. */
function tabParts(workbook: Part, parts: Part[]): (Part | undefined)[] {
  const named = new Map(parts.map((part) => [`/${part.name.toLowerCase()}`, part]));
  const { dir, base } = posix.parse(`/${workbook.name}`);
  const find = (target: string) => named.get(posix.resolve(dir, target).toLowerCase());
  const targets = new Map<string | undefined, string | undefined>();
  walk(find(`_rels/${base}.rels`), { open: (_, { Id, Target }) => targets.set(Id, Target) });
  const tabs: (Part | undefined)[] = [];
  walk(workbook, {
    open(path, attributes) {
      if (path !== 'sheets/sheet') return;
      const [, id] = Object.entries(attributes).find(([name]) => name.endsWith(':id')) ?? [];
      tabs.push(find(targets.get(id) ?? '') ?? find(`worksheets/sheet${tabs.length + 1}.xml`));
    },
  });
  return tabs;
}

export function strikesOfXlsx(parts: Part[], withRoot: (root: string) => Part[]): Strikes {
  const strikes = new Strikes();
  const [workbook] = withRoot('workbook');
  if (!workbook || !parts.some(({ text }) => STRIKE.test(text))) return strikes;
  const [styles, texts] = [struckStyles(withRoot('styleSheet')[0]), sharedTexts(withRoot('sst')[0])];

  for (const [tab, part] of tabParts(workbook, parts).entries()) {
    const reader = new TextReader();
    const columnStyles = new Array<string | undefined>(limits.columns);
    let [row, column, styledColumns, value] = [-1, -1, 0, ''];
    let rowStyle: string | undefined;
    let cell: Attributes = {};
    walk(part, {
      open(path, attributes) {
        const { r: place } = attributes;
        if (path === 'cols/col') {
          // Ranges come in order. Going back over one would let a few bytes cost a thousand steps.
          const from = Math.max(styledColumns, Number(attributes.min) - 1 || 0);
          styledColumns = Math.max(styledColumns, Number(attributes.max) || 0);
          columnStyles.fill(attributes.style, from, styledColumns);
        } else if (path === 'sheetData/row') {
          [row, column] = [place ? Number(place) - 1 : row + 1, -1];
          rowStyle = isOn(attributes.customFormat ?? '0') ? attributes.s : undefined;
        } else if (path === 'row/c') {
          [cell, value] = [attributes, ''];
          column = place ? utils.decode_cell(place).c : column + 1;
        } else reader.open(path, attributes);
      },
      text(path, text) {
        if (path === 'c/v') value += text;
        else reader.text(path, text);
      },
      close(path) {
        if (path !== 'row/c') return;
        const inline = reader.take();
        const text = cell.t === 's' ? (texts[Number(value)] ?? plainText) : inline;
        strikes.add(
          tab,
          row,
          column,
          text(!!styles[Number(cell.s ?? rowStyle ?? columnStyles[column] ?? 0)]),
        );
      },
    });
  }
  return strikes;
}
