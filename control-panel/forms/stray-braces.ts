/** Warns of what was meant as a placeholder and is none, so that it would air with its braces. */
import { PLACEHOLDER } from '../../schemas/plain/placeholders';

/** What stands for each sound placeholder while the rest is searched. */
const SOUND = '\0';

/** Two braces that open, with all up to those that close. */
const OPENED = /\{\{[^{}]{0,60}\}{0,2}/;

/** Two that close, with the word before them; or a third around a sound placeholder. */
const CLOSED = new RegExp(`\\{?[^\\s{}]{0,60}\\}\\}|\\{${SOUND}|${SOUND}\\}`);

/** A name in braces that are single, apart or full-width. */
const NAME_IN_BRACES = /[{｛][\s{｛]{0,4}([A-Za-z][\w.-]{0,80})[\s}｝]{0,4}[}｝]/g;

/** The braces of a source's own text are marked as such (server/data/plain-text.ts), and are meant to air. */
const LITERAL = /\{\u2060[^}]{0,200}\}*/g;

const withoutSound = (text: string): string => text.replace(PLACEHOLDER, SOUND).replace(LITERAL, '');

function cautionAbout(stray: string | undefined): string | undefined {
  if (stray === undefined) return undefined;
  return (
    `${stray.replaceAll(SOUND, '{{…}}')} airs with its braces. Write a name as in {{home.score}}: ` +
    'between two pairs, starting with a letter from A to Z, and with no spaces or accents.'
  );
}

export function cautionAboutBraces(text: string, isKnown: (name: string) => boolean): string | undefined {
  if (!/[{}｛]/.test(text)) return undefined;
  const rest = withoutSound(text);
  const named = () => [...rest.matchAll(NAME_IN_BRACES)].find(([, name = '']) => isKnown(name));
  return cautionAbout((OPENED.exec(rest) ?? CLOSED.exec(rest) ?? named())?.[0]);
}

/** CSS closes two braces of its own, but never opens two. */
export const cautionAboutBracesInCode = (code: string): string | undefined =>
  cautionAbout(OPENED.exec(withoutSound(code))?.[0]);
