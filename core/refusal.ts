/** A caller's mistake, in words for a producer in a hurry. Nothing has changed when one is thrown. */
export class Refusal extends Error {
  constructor(
    readonly reason:
      'invalid' | 'forbidden' | 'missing' | 'conflict' | 'too-large' | 'too-fast' | 'unavailable',
    detail: string,
    readonly field?: string,
  ) {
    super(detail);
  }
}
