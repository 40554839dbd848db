/** Reading JSON of which nothing is known. */
export type Node = Record<string, unknown>;

export const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const nodeOf = (value: unknown): Node => (isNode(value) ? value : {});

export const nodesOf = (value: unknown): Node[] => (Array.isArray(value) ? value.filter(isNode) : []);

export function numberOf(value: unknown, otherwise: number): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : otherwise;
}

/** A name, without the signs that mean something in markup, CSS or an address. */
export const nameOf = (value: unknown): string =>
  typeof value === 'string'
    ? value
        .slice(0, 80)
        .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, ' ')
        .trim()
    : '';

/** The message completes "… cannot be used:". */
export class BadLottie extends Error {}
