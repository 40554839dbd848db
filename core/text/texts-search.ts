import { hasPlaceholder, namesIn } from '../../schemas/plain/placeholders';

const NOTHING: never[] = [];

/**
 * Makes a search through every text in a part of a show, at any depth, which gives each finding once. It remembers
 * the objects that it has been through, so after a change it reads only what is new.
 */
export function textsSearch<Finding>(find: (text: string) => Finding[]): (part: unknown) => Finding[] {
  const known = new WeakMap<object, Finding[]>();
  return function search(part: unknown): Finding[] {
    if (typeof part === 'string') return find(part);
    if (typeof part !== 'object' || part === null) return NOTHING;
    let findings = known.get(part);
    if (findings) return findings;
    const found = new Set<Finding>();
    for (const inner of Object.values(part)) for (const finding of search(inner)) found.add(finding);
    findings = found.size > 0 ? [...found] : NOTHING;
    known.set(part, findings);
    return findings;
  };
}

/** The names in the placeholders of a part of a show. */
export const namesUsedIn = textsSearch((text) => (hasPlaceholder(text) ? namesIn(text) : []));
