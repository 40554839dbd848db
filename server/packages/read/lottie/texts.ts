/** Which of a Lottie file's text layers can be changed, and what their fonts will do. */
import anyAscii from 'any-ascii';
import { textLayersOf, type LottieFile, type TextLayer } from '../../../../core/lottie/file';
import { bundledFontOf } from '../../../../core/lottie/fonts';
import { linesOf } from '../../../../core/lottie/set-text';
import { limits } from '../../../../schemas/plain/limits';
import type { LottieText } from '../../../../schemas/plain/package';

const isMarked = ({ nm = '' }: TextLayer): boolean => nm.startsWith('_');

/** Words that are keyed, as in a count or a typewriter, are a part of the animation. */
const isSteady = ({ t }: TextLayer): boolean => new Set(t.d.k.map(({ s }) => s.t)).size === 1;

function fieldNameOf(label: string): string {
  const name = anyAscii(label)
    .replace(/[^\w-]+/g, '_')
    .slice(0, 40)
    .replace(/^[_-]+|[_-]+$/g, '');
  // A content keeps its template's id under this name.
  return /^[A-Za-z]/.test(name) && name !== 'template' && !(name in {}) ? name : `text${name && '_'}${name}`;
}

/** Writes the name of its field on each layer that has one. Copies of a layer, such as its shadow, share a field. */
export function nameTexts(file: LottieFile): { texts: LottieText[]; warnings: string[] } {
  const all = textLayersOf(file).filter(({ hd }) => hd !== true);
  const texts = new Map<string, LottieText>();
  const warnings: string[] = [];
  for (const layer of all.filter(all.some(isMarked) ? isMarked : isSteady)) {
    const { s: document } = layer.t.d.k.at(-1) ?? {};
    if (!document) continue;
    const label = layer.nm?.replace(/^_+\s*/, '') || 'Text';
    const lines = linesOf(document.t, { ...document, ca: 0 });
    const text = lines.join('\n').trim();
    const key = JSON.stringify([label, isMarked(layer) || text]);
    if (!texts.has(key) && texts.size >= limits.templateFields) {
      warnings.push(`Only the first ${limits.templateFields} text layers can be changed`);
      break;
    }
    const base = fieldNameOf(label);
    let name = base;
    for (let count = 2; [...texts.values()].some((other) => other.name === name); count++)
      name = `${base}_${count}`;
    const isTall = !!document.sz && document.sz[1] >= 1.7 * (document.lh ?? document.s);
    const known = texts.get(key) ?? {
      name,
      label: label.charAt(0).toUpperCase() + label.slice(1),
      text,
      lines: isTall || /\n/.test(text) || text.length > 200,
    };
    texts.set(key, known);
    layer.field = known.name;
  }
  return { texts: [...texts.values()], warnings };
}

export function fontLosses(file: LottieFile): string[] {
  const layers = textLayersOf(file);
  return file.fonts.list.flatMap((font) => {
    if (bundledFontOf(font)) return [];
    const { fName, fFamily, fStyle } = font;
    const shapes = new Set(
      file.chars.filter((one) => one.fFamily === fFamily && one.style === fStyle).map(({ ch }) => ch),
    );
    const own = layers.filter(({ t }) => t.d.k.some(({ s }) => s.f === fName));
    const remedy = `is drawn in the theme's font unless the show has an uploaded font of the family "${fFamily}"`;
    if (shapes.size === 0) return [`The font "${fName}" is not in the file. Its text ${remedy}`];
    const isCovered = ({ field, t }: TextLayer) =>
      !field && t.d.k.every(({ s }) => [...linesOf(s.t, s).join('')].every((letter) => shapes.has(letter)));
    return own.every(isCovered)
      ? []
      : [
          `The file has only ${shapes.size} letters of the font "${fName}". A text with any other letter ${remedy}`,
        ];
  });
}
