/** Pieces of the phrases that describe commands. */
import { oneLine } from '../plain/one-line';
import type { Subject } from './row';

const LONGEST_QUOTE = 32;

export function quoted(words: string): string {
  const letters = [...oneLine(words.slice(0, 200))];
  return `“${letters.slice(0, LONGEST_QUOTE).join('')}${letters.length > LONGEST_QUOTE ? '…' : ''}”`;
}

/** Such as "reset Break". */
export const verbAndName =
  (verb: string) =>
  (_command: unknown, { name }: Subject): string =>
    `${verb} ${name}`;

/** "hide after" for a command that changes only `hideAfter`, and "settings" for one that changes several. */
export function settingsIn(given: object): string {
  const keys = Object.keys(given).filter((key) => !['type', 'graphic', 'kind'].includes(key));
  return keys.length === 1
    ? keys.join('').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    : 'settings';
}
