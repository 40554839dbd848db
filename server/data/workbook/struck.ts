/** Text that is struck through, whichever kind of workbook it came from. */
import type { Cell } from './sheet';

/** A stretch of a cell's text. One that does not say whether it is struck follows its cell's style. */
export interface TextRun {
  text: string;
  struck?: boolean;
}

/** What is left of a text without its struck words: empty if that is all of them, and undefined if there are none. */
export type Remainder = string | undefined;

/** Both cases are worked out once, since any number of cells may share one text. */
export type RichText = (inStruckCell: boolean) => Remainder;

export const plainText: RichText = (inStruckCell) => (inStruckCell ? '' : undefined);

export function richText(runs: TextRun[]): RichText {
  if (runs.every(({ struck }) => struck === undefined)) return plainText;
  const [ordinary, inStruck] = [false, true].map((byStyle) => {
    if (!runs.some(({ text, struck = byStyle }) => struck && text.trim())) return undefined;
    const left = runs.map(({ text, struck = byStyle }) => (struck ? '' : text));
    return left.join('').trim();
  });
  return (inStruckCell) => (inStruckCell ? inStruck : ordinary);
}

/** A cell that is wholly struck keeps its text, since the options decide whether it is read. */
export function withoutStruck(cell: Cell, remainder: Remainder): Cell {
  if (remainder === undefined) return cell;
  return remainder ? { text: remainder } : { ...cell, struck: true };
}

/** The cells of a workbook that have something struck. Tabs, rows and columns are counted from 0. */
export class Strikes {
  readonly #cells = new Map<string, string>();

  add(tab: number, row: number, column: number, remainder: Remainder): void {
    if (remainder !== undefined) this.#cells.set(`${tab} ${row} ${column}`, remainder);
  }

  at(tab: number, row: number, column: number): Remainder {
    return this.#cells.size === 0 ? undefined : this.#cells.get(`${tab} ${row} ${column}`);
  }
}
