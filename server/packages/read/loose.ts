/** Takes what is usable from values that someone else's tool wrote. */

export type Loose = Record<string, unknown>;

export const isObject = (value: unknown): value is Loose =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const objectIn = (value: unknown): Loose => (isObject(value) ? value : {});

export const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const textIn = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';

export function numberIn(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export const within = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** On one line, and never cut inside a character. */
export function shortened(value: unknown, most: number): string {
  const text = textIn(value)
    .slice(0, 10 * most)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** The first few by name, and how many more there are. */
export function someOf(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const first = all.slice(0, 5).map((name) => shortened(name, 100));
  return first.join(', ') + (all.length > first.length ? ` and ${all.length - first.length} more` : '');
}
