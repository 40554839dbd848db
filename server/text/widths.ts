import type { Weight } from '../../core/context';

/** What widths are kept under: a font has other forms of some letters for some languages, such as Bulgarian and Marathi. */
export const inLanguage = (typeface: string, language: string): string => `${typeface} ${language}`;

/** Widths in ems, by typeface, weight and text. */
export class Widths {
  /** The text is a key by itself, since joining it to another would copy it. */
  readonly #byFace = new Map<string, Map<string, number>>();

  get(text: string, typeface: string, weight: Weight): number | undefined {
    return this.#byFace.get(`${typeface} ${weight}`)?.get(text);
  }

  set(text: string, typeface: string, weight: Weight, width: number): void {
    const face = `${typeface} ${weight}`;
    this.#byFace.set(face, (this.#byFace.get(face) ?? new Map<string, number>()).set(text, width));
  }
}

/** What a text costs to shape or to keep besides its length, counted in characters. */
const OVERHEAD = 40;

export const costOf = (text: string): number => text.length + OVERHEAD;

/** The widths that were used last: between `characters` of text and twice as many. */
export class RecentWidths {
  #newer = new Widths();
  #older = new Widths();
  #held = 0;

  constructor(private readonly characters: number) {}

  get(text: string, typeface: string, weight: Weight): number | undefined {
    const newer = this.#newer.get(text, typeface, weight);
    if (newer !== undefined) return newer;
    const older = this.#older.get(text, typeface, weight);
    if (older !== undefined) this.set(text, typeface, weight, older);
    return older;
  }

  set(text: string, typeface: string, weight: Weight, width: number): void {
    if (this.#held >= this.characters)
      [this.#older, this.#newer, this.#held] = [this.#newer, new Widths(), 0];
    this.#held += costOf(text);
    this.#newer.set(text, typeface, weight, width);
  }
}
