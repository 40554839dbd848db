/** Warns of characters that none of a show's fonts has. */
import { textsSearch } from '../../core/text/texts-search';

/** Every computer has a font for emoji and common signs, so those are left out. */
const NEEDS_A_FONT =
  /(?![\p{ASCII}\p{Extended_Pictographic}\p{Default_Ignorable_Code_Point}\p{Me}])[\p{L}\p{M}\p{Nd}\p{Co}]/gu;

/** A producer knows these by their languages. */
const BY_LANGUAGE = {
  Han: 'Chinese or Japanese',
  Hiragana: 'Japanese',
  Katakana: 'Japanese',
  Bopomofo: 'Chinese',
  Hangul: 'Korean',
  Ethiopic: 'Ethiopic (Amharic, Tigrinya)',
  Thaana: 'Thaana (Dhivehi)',
  Nko: 'N’Ko',
  Canadian_Aboriginal: 'Canadian syllabics',
};

/** The other scripts in daily use that no bundled font has. */
const BY_NAME = `Adlam Armenian Balinese Buginese Chakma Cham Cherokee Coptic Georgian Javanese Lisu Meetei_Mayek
  Mongolian New_Tai_Lue Ol_Chiki Sundanese Syriac Tagalog Tai_Le Tai_Tham Tai_Viet Tibetan Tifinagh Vai Yi`;

const SCRIPTS = [
  ...Object.entries(BY_LANGUAGE),
  ...BY_NAME.split(/\s+/).map((script) => [script, script.replaceAll('_', ' ')]),
].map(([script, name]) => ({ name, letters: new RegExp(`\\p{Script_Extensions=${script}}`, 'u') }));

const MOST_NAMED = 3;

/** Makes the search for what a part of a show has, and its fonts lack: scripts by name, and other characters in quotes. */
export function missingFontsSearch(characters: string): (part: unknown) => string[] {
  const covered = new Set(characters);
  const names = new Map<string, string>();
  const nameOf = (character: string): string => {
    const known = names.get(character);
    if (known) return known;
    // A combining accent is shared by many scripts.
    const script = /[\u0300-\u036f]/.test(character)
      ? undefined
      : SCRIPTS.find(({ letters }) => letters.test(character));
    const name = script?.name ?? `“${character}”`;
    names.set(character, name);
    return name;
  };
  return textsSearch((text) => {
    const lacking = (text.normalize('NFC').match(NEEDS_A_FONT) ?? []).filter((one) => !covered.has(one));
    return [...new Set(lacking.map(nameOf))];
  });
}

export function cautionAboutFonts(missing: string[]): string | undefined {
  if (missing.length === 0) return undefined;
  const names = missing.filter((name) => name !== BY_LANGUAGE.Han || !missing.includes('Japanese'));
  const listed = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), 'more'] : names;
  return (
    `This show has no font for ${new Intl.ListFormat('en-GB').format(listed)}, which may air as boxes, or look ` +
    'different on each output. Under Layout, upload a font that has it as the show’s Font.'
  );
}
