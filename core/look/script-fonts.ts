/** The bundled fonts that are loaded only for a show that has a text in their script. */
import { textsSearch } from '../text/texts-search';

/** By their names in Unicode, which are also those of their Noto fonts. */
export const onDemandScripts = [
  ...['Bengali', 'Gurmukhi', 'Gujarati', 'Oriya', 'Tamil', 'Telugu', 'Kannada', 'Malayalam', 'Sinhala'],
  ...['Myanmar', 'Khmer', 'Lao'],
];

const fontOf = (script: string): string => `noto-sans-${script.toLowerCase()}`;

export const scriptFonts = onDemandScripts.map(fontOf);

/** Their blocks. Searching for these is far quicker than for each script, and rules most texts out. */
const BLOCKS = /[\u0980-\u109f\u1780-\u19ff\ua9e0-\uaa7f\ud804\ud805]/;

const searches = onDemandScripts.map((script) => ({
  font: fontOf(script),
  letters: new RegExp(`\\p{Script=${script}}`, 'u'),
}));

export const scriptFontsOf = (text: string): string[] =>
  BLOCKS.test(text) ? searches.filter(({ letters }) => letters.test(text)).map(({ font }) => font) : [];

/** Searches every text in a part of a show, and keeps nothing of it in memory. */
export const usesScriptFonts = (part: object): boolean => textsSearch(scriptFontsOf)(part).length > 0;
