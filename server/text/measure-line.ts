import createBidi, { type Bidi } from 'bidi-js';
import { eastAsianWidth } from 'get-east-asian-width';
import { onDemandScripts } from '../../core/look/script-fonts';
import { directionOf, hasRightToLeft } from '../../core/text/direction';
import type { Face } from './face';

const SCRIPTS = ['Latin', 'Cyrillic', 'Greek', 'Arabic', 'Hebrew', 'Devanagari', 'Thai', ...onDemandScripts];
const SCRIPT = new RegExp(SCRIPTS.map((script) => `(\\p{Script=${script}})`).join('|'), 'u');
const EMOJI = /\p{Emoji_Presentation}|\uFE0F/u;
const INVISIBLE = /^\p{Default_Ignorable_Code_Point}+$/u;

/** The widest of the systems' emoji fonts is Windows', at 1.37 em. */
const EMOJI_EM = 1.38;
const NARROW_EM = 0.62;

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** The width in ems of a grapheme that none of our fonts has. The page condenses its text if this is too small. */
function estimate(cluster: string): number {
  if (EMOJI.test(cluster)) return EMOJI_EM;
  const letters = [...cluster.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')];
  return letters.reduce(
    (sum, letter) => sum + (eastAsianWidth(letter.codePointAt(0) ?? 0) === 2 ? 1 : NARROW_EM),
    0,
  );
}

/** Segmenting takes time in proportion to the square of the length, so plain letters skip it. */
const clustersOf = (text: string): string[] =>
  /[\p{M}\p{Cf}\p{Extended_Pictographic}\p{Regional_Indicator}]/u.test(text)
    ? Array.from(graphemes.segment(text), ({ segment }) => segment)
    : [...text];

/** A number for each script that is told apart, and 0 for digits, spaces and punctuation. */
const scriptOf = (cluster: string, plain: boolean): number =>
  plain
    ? Number(/[a-z]/i.test(cluster))
    : Math.max(0, SCRIPT.exec(cluster)?.findIndex((group, index) => index > 0 && group) ?? 0);

let bidi: Bidi | undefined;

/** How deeply each code unit is nested in changes of direction. An odd level runs from right to left. */
const levelsOf = (text: string): Uint8Array | undefined =>
  hasRightToLeft(text)
    ? (bidi ??= createBidi()).getEmbeddingLevels(text, directionOf(text)).levels
    : undefined;

/**
 * A line's width in ems. As a browser does, it shapes each run of one script and direction in the first face that has
 * it. Punctuation belongs to the script before it, and a closing bracket to that of its opening one.
 */
export function measureLine(
  line: string,
  language: string,
  faceFor: (codePoint: number) => Face | undefined,
): number {
  const text = line.normalize('NFC');
  const levels = levelsOf(text);
  const brackets: number[] = [];
  let [width, end] = [0, 0];
  let run = { text: '', face: undefined as Face | undefined, script: 0, level: 0 };
  const finish = () => (width += run.face?.measure(run.text, run.level % 2 ? 'rtl' : 'ltr', language) ?? 0);

  for (const cluster of clustersOf(text)) {
    const level = levels?.[end] ?? 0;
    end += cluster.length;
    const first = cluster.codePointAt(0) ?? 0;
    const plain = first < 0x80 && cluster.length === 1;
    if (!plain && INVISIBLE.test(cluster)) {
      run.text += cluster;
      continue;
    }
    const face = !plain && EMOJI.test(cluster) ? undefined : faceFor(first);
    if (cluster === '(' || cluster === '[') brackets.push(run.script);
    const own = cluster === ')' || cluster === ']' ? brackets.pop() : scriptOf(cluster, plain);
    const script = own || run.script;
    if (face !== run.face || level !== run.level || (run.script && script !== run.script)) {
      finish();
      run = { text: '', face, script, level };
    }
    if (!face) width += estimate(cluster);
    run.text += cluster;
    run.script = script;
  }
  return finish();
}
