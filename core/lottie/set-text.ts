/**
 * Sets words in a Lottie text layer. The player draws letter by letter, never shrinks, and hangs on a box that is narrower
 * than a letter. So lines are broken and fitted here, and it is given text with no box.
 */
import type { TextDocument } from './file';

/** Scripts whose letters join, change places or run from the right. */
const SHAPED = /[\u0590-\u0dff\u0f00-\u109f\u1780-\u17ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Where the middle of a line lies above its baseline, in ems. */
const MIDDLE = 0.35;

const SHRINK = 0.95;
const SMALLEST = 0.1;

const graphemes = new Intl.Segmenter('und', { granularity: 'grapheme' });

/** What the player draws and moves as one. A line is kept `whole` for its kerning, and always in a script that cannot be taken apart. */
export const piecesOf = (text: string, whole: boolean): string[] =>
  text
    .split(/(\r)/)
    .filter(Boolean)
    .flatMap((line) =>
      whole || SHAPED.test(line) ? [line] : Array.from(graphemes.segment(line), ({ segment }) => segment),
    );

export const linesOf = (text: string, { ca }: TextDocument): string[] =>
  // After Effects ends a line within a paragraph with the control character ETX.
  (ca === 1 ? text.toUpperCase() : text).replaceAll('\x03', '\r').split(/\r\n?|\n/);

/** Of a line, at its document's own size. */
type Width = (line: string) => number;

function wrapped(line: string, room: number, width: Width): string[] {
  // Chinese and Japanese have no spaces, and break between letters.
  const words = line.split(/(?<=[ \u3001-\u9fff])(?![ 、。」』）ー])/);
  const lines: string[] = [];
  let taken = Infinity;
  for (const word of words) {
    if (taken + width(word.trimEnd()) > room) [taken, lines[lines.length]] = [0, ''];
    lines[lines.length - 1] += word;
    taken += width(word);
  }
  return lines.map((one) => one.trimEnd());
}

/** `room` is the width that a text with no box of its own may take. */
export function setText(document: TextDocument, text: string, width: Width, room: number): TextDocument {
  const { s, lh = s * 1.2, ls = 0, j, sz: box, ps: [x, y] = [0, 0] } = document;
  const widest = (lines: string[]) => Math.max(0, ...lines.map(width));
  const given = linesOf(text, document);
  const sized = (lines: string[], scale: number): TextDocument => ({
    ...document,
    t: lines.join('\r'),
    s: s * scale,
    lh: lh * scale,
    sz: undefined,
  });

  if (!box) {
    const scale = Math.max(SMALLEST, Math.min(1, room / (widest(given) || 1)));
    return { ...sized(given, scale), ls: ls + s * (1 - scale) * MIDDLE };
  }
  const [across, down] = box;
  for (let scale = 1; ; scale *= SHRINK) {
    const lines = given.flatMap((line) => wrapped(line, across / scale, width));
    const isLow = lines.length === 1 || ((lines.length - 1) * lh + s * 0.7) * scale <= down;
    if ((isLow && widest(lines) * scale <= across) || scale < SMALLEST)
      return { ...sized(lines, scale), ps: [x + (j === 1 ? across : j === 2 ? across / 2 : 0), y] };
  }
}

export interface Bounds {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/**
 * The width that a text may take on the tightest of the plates behind it, which are measured from where it is anchored.
 * What could not hold most of the designer's own words, `designed` wide, is no plate of theirs.
 */
export function roomOn(plates: Bounds[], { s, j }: TextDocument, designed: number): number {
  const rooms = plates
    .filter(
      ({ left, right, top, bottom }) => left <= 0 && right >= 0 && top <= -0.6 * s && bottom >= -0.1 * s,
    )
    .map(({ left, right }) => {
      if (j === 2) return 2 * Math.min(-left, right) - s * 0.6;
      const [behind, ahead] = j === 1 ? [right, -left] : [-left, right];
      return ahead - Math.min(behind, s * 0.6);
    });
  return Math.min(...rooms.filter((room) => room > 0 && room >= designed * 0.7));
}
