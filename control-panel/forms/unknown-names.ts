import { namesIn, TIMER_PREFIX, type Sources } from '../../core/text/placeholders';

const isKnown = (name: string, { variables, graphics }: Sources): boolean =>
  name.startsWith(TIMER_PREFIX)
    ? graphics.some(({ id, kind }) => kind === 'timer' && TIMER_PREFIX + id === name)
    : variables.some((variable) => variable.name === name);

/** The placeholders in a text that name no variable and no timer. */
export const unknownNames = (text: string, show: Sources): string[] =>
  [...new Set(namesIn(text))].filter((name) => !isKnown(name, show));

/** Tells of the first of some unknown names. */
export function cautionAbout([name]: string[]): string | undefined {
  if (name === undefined) return undefined;
  const lacking = name.startsWith(TIMER_PREFIX) ? 'timer with that id' : 'variable of that name';
  return `{{${name}}} airs as nothing: this show has no ${lacking}.`;
}

export const cautionFor = (text: string, show: Sources): string | undefined =>
  cautionAbout(unknownNames(text, show));
