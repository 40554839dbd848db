import { namesUsedIn } from '../../core/text/texts-search';
import { variableValue } from '../../core/text/variable-values';
import type { Graphic } from '../../schemas/graphics/registry';
import { cautionAboutFonts } from '../forms/missing-fonts';
import type { Desk } from '../state/desk.svelte';

/** Of every text in a graphic and the variables that they name, whoever wrote them. Its own name never airs. */
export function graphicFontCaution(graphic: Graphic, { show, missingFonts }: Desk): string | undefined {
  const texts = { ...graphic, settings: { ...graphic.settings, name: '' } };
  const values = namesUsedIn(texts).map((name) => variableValue(show.variables, name));
  return cautionAboutFonts(missingFonts([texts, values]));
}
