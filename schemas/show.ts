import { z } from 'zod';
import { css } from './code';
import { asset, choice, colour, id, integer, number, object, text, titled } from './fields';
import { starterNames, themeNames } from './plain/names';

const side = integer(160, 8_192);
export const canvas = object({ width: titled(side, 'Width'), height: titled(side, 'Height') });

/** A token that is null follows the named theme. */
const theme = object({
  name: titled(choice(themeNames), 'Theme'),
  accent: titled(colour.nullable(), 'Brand colour'),
  surface: titled(colour.nullable(), 'Panel colour'),
  font: titled(asset('font').nullable(), 'Font'),
  radius: titled(number(0, 100).nullable(), 'Corner radius', 'Pixels on a 1080-line canvas'),
  scale: titled(number(0.6, 1.25).nullable(), 'Text scale'),
});

const LANGUAGE = 'a language tag such as "en", "de" or "pt-BR"';

/** The tag as BCP 47 spells it, if it names a language: "english" and "xx" are well formed, and name none. */
function canonicalLanguage(tag: string): string | undefined {
  if (tag.length > 64) return undefined;
  try {
    const locale = new Intl.Locale(tag.trim().replaceAll('_', '-'));
    const name = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(locale.language);
    return name && locale.language !== 'und' ? locale.toString() : undefined;
  } catch {
    return undefined;
  }
}

const language = z
  .string(LANGUAGE)
  .refine((tag) => canonicalLanguage(tag) !== undefined, LANGUAGE)
  .overwrite((tag) => canonicalLanguage(tag) ?? tag)
  .meta({ control: 'language' });

const BACKGROUND = '"transparent", "green", "blue", "black" or a colour such as "#ff00ff"';

export const showSettings = object({
  name: titled(text(80), 'Name'),
  language: titled(language, 'Language', 'It rules ages, dates and capitals on air'),
  canvas: titled(canvas.partial(), 'Canvas'),
  theme: titled(theme.partial(), 'Look'),
  background: titled(
    z
      .string(BACKGROUND)
      .regex(/^(?:transparent|green|blue|black|#[\da-fA-F]{6})$/, BACKGROUND)
      .meta({ examples: ['transparent', 'green', 'blue', 'black'] }),
    'Background',
    'A key colour or black suits a hardware mixer',
  ),
  css: titled(css, 'Custom CSS'),
});

export const newShow = object({
  id,
  starter: choice(starterNames).optional(),
  copyOf: id.optional(),
  ...showSettings.partial().shape,
}).refine(({ starter, copyOf }) => !starter || !copyOf, {
  path: ['copyOf'],
  error: 'cannot be given together with "starter"',
  params: { sentence: true },
});

export type Canvas = z.output<typeof canvas>;
type Theme = z.output<typeof theme>;
export type ShowSettings = Omit<z.output<typeof showSettings>, 'theme' | 'canvas'> & {
  theme: Theme;
  canvas: Canvas;
};
