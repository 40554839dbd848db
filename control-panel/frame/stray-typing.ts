import type { Milliseconds } from '../../schemas/plain/duration';

/** Tells words that are typed while no field has the focus from presses of the keys that run the show. */
export const WORD_MS = 400;
const PAUSE_MS = 1_000;

export interface Stroke {
  at: Milliseconds;
  /** `stray` is a letter that no shortcut has, and `wary` the key of a shortcut that waits to see if a word follows. */
  kind: 'stray' | 'wary' | 'space' | 'digit' | 'other';
}

/** Space after one wrong key is not typing, so it still takes. Nor is a wary key followed by itself, Space or a digit. */
const makeAWord = (first: Stroke['kind'] | undefined, second: Stroke['kind']): boolean =>
  second === 'stray' || (first === 'stray' && second !== 'space') || (first === 'wary' && second === 'other');

/** Typing begins with two characters that are close in time and make a word, and lasts until a pause. */
export function watchForTyping(): (stroke: Stroke) => boolean {
  let last: Stroke | undefined;
  let typing = false;
  return (stroke) => {
    const gap = stroke.at - (last?.at ?? -Infinity);
    typing = typing ? gap < PAUSE_MS : makeAWord(last?.kind, stroke.kind) && gap < WORD_MS;
    last = stroke;
    return typing;
  };
}
