import { folded } from '../../core/text/folded';

/** An id that reads like the name, and is not taken. */
export function idFor(name: string, taken: { id: string }[], fallback: string): string {
  const plain = folded(name);
  const stem =
    plain
      .replace(/[^a-z0-9_]+/g, '-')
      .slice(0, 48)
      .replace(/^-|-$/g, '') || fallback;
  let id = stem;
  for (let number = 2; taken.some((other) => other.id === id); number++) id = `${stem}-${number}`;
  return id;
}
