import { TIMER_PREFIX, type Sources } from '../../core/text/placeholders';
import { namesIn } from '../../schemas/plain/placeholders';

export const readsTimer = (name: string): boolean => name.startsWith(TIMER_PREFIX);

const isKnown = (name: string, { variables, graphics }: Sources): boolean =>
  readsTimer(name)
    ? graphics.some(({ id, kind }) => kind === 'timer' && TIMER_PREFIX + id === name)
    : variables.some((variable) => variable.name === name);

/** The placeholders in a text that name no variable and no timer. */
export const unknownNames = (text: string, show: Sources): string[] =>
  [...new Set(namesIn(text))].filter((name) => !isKnown(name, show));

function cautionAbout([name]: string[]): string | undefined {
  if (name === undefined) return undefined;
  const lacking = readsTimer(name) ? 'timer with that id' : 'variable of that name';
  return `{{${name}}} airs as nothing: this show has no ${lacking}.`;
}

export const cautionFor = (text: string, show: Sources): string | undefined =>
  cautionAbout(unknownNames(text, show));

/** In a custom template's HTML and CSS, any other unknown name becomes a field. */
export const cautionForCode = (code: string, show: Sources): string | undefined =>
  cautionAbout(unknownNames(code, show).filter(readsTimer));
