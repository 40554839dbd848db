/** All that the panel warns of in a text that airs. */
import { joinParts, partsOf } from '../../core/text/placeholders';
import { namesIn } from '../../schemas/plain/placeholders';
import type { Desk } from '../state/desk.svelte';
import { cautionAboutFonts } from './missing-fonts';
import { cautionAboutBraces, cautionAboutBracesInCode } from './stray-braces';
import { cautionFor, cautionForCode, isKnown } from './unknown-names';

export interface Caution {
  /** For a badge. */
  brief: string;
  detail: string;
}

type Facts = Pick<Desk, 'show' | 'missingFonts'>;

/** The first that applies, of details by their briefs. */
function firstOf(details: Record<string, string | undefined>): Caution | undefined {
  const [brief, detail] = Object.entries(details).find(([, text]) => text) ?? [];
  return brief && detail ? { brief, detail } : undefined;
}

export const textCaution = (text: string, { show, missingFonts }: Facts): Caution | undefined =>
  firstOf({
    'Unknown name': cautionFor(text, show),
    'Stray braces': cautionAboutBraces(text, (name) => isKnown(name, show)),
    'No font': cautionAboutFonts(missingFonts(joinParts(partsOf(text, show), () => ''))),
  });

export const codeCaution = (code: string, { show, missingFonts }: Facts): string | undefined =>
  cautionForCode(code, show) ?? cautionAboutBracesInCode(code) ?? cautionAboutFonts(missingFonts(code));

/** For a variable's value, whose own placeholders are never filled in. */
export function valueCaution(value: string, { missingFonts }: Facts): string | undefined {
  const [name] = namesIn(value);
  if (name) return `{{${name}}} airs with its braces: a variable’s value cannot name another.`;
  return cautionAboutBracesInCode(value) ?? cautionAboutFonts(missingFonts(value));
}
