/** What is struck through in an xls, from its BIFF records. SheetJS does not say which font a cell has. */
import { CFB } from '@e965/xlsx';
import { bufferOf } from '../../encoding/bytes';
import { plainText, richText, Strikes, type RichText, type TextRun } from './struck';

const RECORD = {
  BOF: 0x809,
  EOF: 0x0a,
  CONTINUE: 0x3c,
  FONT: 0x31,
  XF: 0xe0,
  BOUNDSHEET: 0x85,
  SST: 0xfc,
  LABELSST: 0xfd,
  MULRK: 0xbd,
};

/** FORMULA, RSTRING, LABELSST, NUMBER, LABEL, BOOLERR and RK. Each begins with its row, column and style. */
const CELLS = new Set([0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);

const FONT_IS_STRUCK = 0x08;
const TEXT_HAS = { wideCharacters: 0x01, phonetics: 0x04, runs: 0x08 };

interface BiffRecord {
  type: number;
  at: number;
  body: Buffer;
}

function* recordsOf(stream: Buffer, from = 0): Generator<BiffRecord> {
  for (let at = from; at + 4 <= stream.length;) {
    const end = at + 4 + stream.readUInt16LE(at + 2);
    yield { type: stream.readUInt16LE(at), at, body: stream.subarray(at + 4, end) };
    at = end;
  }
}

/** Reads on through a record and those that continue it. Throws a RangeError at their end. */
class Continued {
  readonly #records: Generator<BiffRecord>;
  #body: Buffer;
  #at = 0;

  constructor(stream: Buffer, { at, body }: BiffRecord) {
    this.#body = body;
    this.#records = recordsOf(stream, at + 4 + body.length);
  }

  number(bytes: number): number {
    let number = 0;
    for (let index = 0; index < bytes; index++) {
      while (this.#at >= this.#body.length) {
        const next = this.#records.next();
        if (next.done || next.value.type !== RECORD.CONTINUE) throw new RangeError();
        [this.#body, this.#at] = [next.value.body, 0];
      }
      number += this.#body.readUInt8(this.#at++) * 256 ** index;
    }
    return number;
  }

  /** Where a text crosses into another record, that one says anew how wide its characters are. */
  text(length: number, flags: number): string {
    let text = '';
    for (let given = flags; text.length < length;) {
      if (this.#at >= this.#body.length) given = this.number(1);
      const isWide = given & TEXT_HAS.wideCharacters;
      const end = Math.min(this.#body.length, this.#at + (length - text.length) * (isWide ? 2 : 1));
      text += this.#body.toString(isWide ? 'utf16le' : 'latin1', this.#at, end);
      this.#at = end;
    }
    return text;
  }
}

function nextText(table: Continued, fonts: boolean[]): RichText {
  const [length, flags] = [table.number(2), table.number(1)];
  const count = flags & TEXT_HAS.runs ? table.number(2) : 0;
  const phonetics = flags & TEXT_HAS.phonetics ? table.number(4) : 0;
  const text = table.text(length, flags);
  const runs: TextRun[] = [];
  let [from, struck]: [number, boolean | undefined] = [0, undefined];
  for (let index = 0; index < count; index++) {
    const to = Math.max(from, table.number(2));
    runs.push({ text: text.slice(from, to), struck });
    [from, struck] = [to, !!fonts[table.number(2)]];
  }
  for (let index = 0; index < phonetics; index++) table.number(1);
  return richText([...runs, { text: text.slice(from), struck }]);
}

/** Read to the table's end, since the count at its head may be wrong. A text that is cut off follows its cell's style. */
function sharedTexts(table: Continued, fonts: boolean[]): RichText[] {
  const texts: RichText[] = [];
  try {
    table.number(8);
    for (;;) texts.push(nextText(table, fonts));
  } catch (error) {
    if (error instanceof RangeError) return texts;
    throw error;
  }
}

interface Compound {
  read(bytes: Buffer, options: { type: 'buffer' }): unknown;
  find(container: unknown, path: string): { content?: Uint8Array | number[] } | null;
}

function streamOf(bytes: Uint8Array): Buffer {
  const compound = CFB as Compound;
  const container = compound.read(bufferOf(bytes), { type: 'buffer' });
  const entry = compound.find(container, '/Workbook') ?? compound.find(container, '/Book');
  return Buffer.from(entry?.content ?? []);
}

/** Every cell of an xls names its own style, into which its row's or column's has been copied. */
export function strikesOfXls(bytes: Uint8Array): Strikes {
  const [stream, strikes] = [streamOf(bytes), new Strikes()];
  const fonts: boolean[] = [];
  const styles: boolean[] = [];
  const starts: number[] = [];
  let texts: RichText[] = [];
  const records = recordsOf(stream);

  for (let next = records.next(); !next.done && next.value.type !== RECORD.EOF; next = records.next()) {
    const { type, body } = next.value;
    const isWhole = body.length >= 4;
    if (type === RECORD.FONT) {
      // No font has the number 4.
      if (fonts.length === 4) fonts.push(false);
      fonts.push(isWhole && !!(body.readUInt16LE(2) & FONT_IS_STRUCK));
    } else if (type === RECORD.XF) styles.push(isWhole && !!fonts[body.readUInt16LE(0)]);
    else if (type === RECORD.BOUNDSHEET && isWhole) starts.push(body.readUInt32LE(0));
    else if (type === RECORD.SST && fonts.includes(true))
      texts = sharedTexts(new Continued(stream, next.value), fonts);
  }
  if (!fonts.includes(true)) return strikes;

  // SheetJS gives the tabs in the order of their places in the stream.
  const tabs = new Map(starts.sort((one, other) => one - other).map((at, index) => [at, index]));
  /** A chart within a tab has a BOF and cells of its own, and is no tab. */
  const open: (number | undefined)[] = [];
  for (const { type, at, body } of records) {
    if (type === RECORD.BOF) open.push(tabs.get(at));
    else if (type === RECORD.EOF) open.pop();
    const tab = open.at(-1);
    if (tab === undefined || body.length < 6) continue;
    const [row, column] = [body.readUInt16LE(0), body.readUInt16LE(2)];
    const isStruck = (offset: number) => !!styles[body.readUInt16LE(offset)];
    if (type === RECORD.MULRK)
      for (let index = 0; 10 + 6 * index <= body.length; index++)
        strikes.add(tab, row, column + index, plainText(isStruck(4 + 6 * index)));
    else if (CELLS.has(type)) {
      const shared = type === RECORD.LABELSST && body.length >= 10 ? texts[body.readUInt32LE(6)] : undefined;
      strikes.add(tab, row, column, (shared ?? plainText)(isStruck(4)));
    }
  }
  return strikes;
}
