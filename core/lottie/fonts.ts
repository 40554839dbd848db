/** A Lottie file only names its fonts. Each falls to the show's upload or the bundled font of its family, or else to the theme's. */
import { bundledFonts } from '../../schemas/plain/names';
import type { Show } from '../../schemas/state';
import { bundledCutOf } from '../look/bundled-weights';
import { typefaceNamed } from '../look/families';
import { typefaceOf } from '../look/themes';
import type { FileFont } from './file';

export interface ChosenFont {
  /** What a page loads. */
  font: string;
  weight: number;
  italic: boolean;
  /** False where the theme's font stands in. */
  own: boolean;
}

/** The longer names come first, since they hold the shorter. */
const WEIGHTS: [RegExp, number][] = [
  [/thin|hairline/, 100],
  [/(?:extra|ultra)light/, 200],
  [/light/, 300],
  [/medium/, 500],
  [/(?:semi|demi)bold|demi/, 600],
  [/(?:extra|ultra)bold/, 800],
  [/black|heavy/, 900],
  [/bold/, 700],
];

const squeezed = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Exporters write the family as "Inter", "Inter SemiBold" or "Inter-SemiBold". */
const STYLE_WORDS =
  /(?:thin|hairline|(?:extra|ultra|semi|demi)?(?:light|bold)|regular|book|medium|black|heavy|italic|variable)+$/;

const namesOf = ({ fFamily }: FileFont): string[] => [
  squeezed(fFamily),
  squeezed(fFamily).replace(STYLE_WORDS, ''),
];

export const bundledFontOf = (font: FileFont): string | undefined =>
  bundledFonts.find((name) => namesOf(font).includes(name));

/** By the names that a file gives them. */
export type ChosenFonts = Map<string, ChosenFont>;

export function chooseFont(font: FileFont, look: Pick<Show, 'settings' | 'assets'>): ChosenFont {
  const style = squeezed(font.fStyle);
  const weight = font.fWeight ?? WEIGHTS.find(([words]) => words.test(style))?.[1] ?? 400;
  const italic = /italic|oblique/.test(style);
  const [upload] = namesOf(font).flatMap((name) =>
    look.assets.filter(({ face }) => face && squeezed(face.family) === name),
  );
  const own = upload ? typefaceNamed(upload.id, look.assets) : bundledFontOf(font);
  const typeface = own ?? typefaceOf(look);
  return { font: bundledCutOf(typeface, weight, italic) ?? typeface, weight, italic, own: !!own };
}
