import { eastAsianWidth } from 'get-east-asian-width';
import type { Face } from './face';

const SCRIPTS = ['Latin', 'Cyrillic', 'Greek', 'Arabic', 'Hebrew', 'Devanagari', 'Thai'];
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

/** A line's width in ems. As a browser does, it shapes each run of one script in the first face that has it. */
export function measureLine(line: string, faceFor: (codePoint: number) => Face | undefined): number {
  const text = line.normalize('NFC');
  let width = 0;
  let run = { text: '', face: undefined as Face | undefined, script: 0 };
  const finish = () => (width += run.face?.measure(run.text) ?? 0);

  for (const cluster of clustersOf(text)) {
    const first = cluster.codePointAt(0) ?? 0;
    const plain = first < 0x80 && cluster.length === 1;
    if (!plain && INVISIBLE.test(cluster)) {
      run.text += cluster;
      continue;
    }
    const face = !plain && EMOJI.test(cluster) ? undefined : faceFor(first);
    const script = plain
      ? Number(/[a-z]/i.test(cluster))
      : Math.max(0, SCRIPT.exec(cluster)?.findIndex((group, index) => index > 0 && group) ?? 0);
    if (face !== run.face || (script && run.script && script !== run.script)) {
      finish();
      run = { text: '', face, script };
    }
    if (!face) width += estimate(cluster);
    run.text += cluster;
    run.script ||= script;
  }
  return finish();
}
