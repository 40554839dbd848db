import type { Milliseconds } from '../../schemas/plain/duration';

/** Tells words that are typed while no field has the focus from presses of the keys that run the show. */
const WORD_MS = 400;
const PAUSE_MS = 1_000;

export interface Stroke {
  at: Milliseconds;
  /** `stray` is a letter that no shortcut has. */
  kind: 'stray' | 'space' | 'other';
}

/** Typing is a stray letter close in time to another character. Space after one wrong key is not typing, so it still takes. */
export function watchForTyping(): (stroke: Stroke) => boolean {
  let last: Stroke | undefined;
  let typing = false;
  return (stroke) => {
    const gap = stroke.at - (last?.at ?? -Infinity);
    const inWord = stroke.kind === 'stray' || (stroke.kind === 'other' && last?.kind === 'stray');
    typing = typing ? gap < PAUSE_MS : inWord && gap < WORD_MS;
    last = stroke;
    return typing;
  };
}
