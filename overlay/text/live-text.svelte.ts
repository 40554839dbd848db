import { directionOf, type Direction } from '../../core/text/direction';
import { partsOf, readingOf, type Fields } from '../../core/text/placeholders';
import { earliest } from '../../core/time/earliest';
import type { Instant } from '../../schemas/plain/duration';
import { hasPlaceholder } from '../../schemas/plain/placeholders';
import { getStage } from '../context';
import { held } from '../frozen';
import { timed } from '../timed.svelte';

interface Piece {
  text: string;
  ticks: boolean;
}

/** Follows texts whose placeholders name variables and timers, and stops when its layer is on its way out. */
export function liveTexts(
  texts: () => string[],
  fields: () => Fields = () => ({}),
): { readonly current: Piece[][] } {
  const stage = getStage();
  return timed(
    stage.clock,
    held((now: Instant): [Piece[][], Instant | null] => {
      // Most texts have no placeholder, and need not hear of every change to the show.
      const sources = texts().some(hasPlaceholder) ? stage.show : { variables: [], graphics: [] };
      const parts = texts().map((text) => partsOf(text, sources, fields()));
      const pieces = parts.map((line) =>
        line.map((part) =>
          typeof part === 'string'
            ? { text: part, ticks: false }
            : { text: readingOf(part).text(part, now), ticks: true },
        ),
      );
      return [
        pieces,
        earliest(
          ...parts
            .flat()
            .map((part) => (typeof part === 'string' ? null : readingOf(part).nextChange(part, now))),
        ),
      ];
    }),
  );
}

export const joined = (pieces: Piece[] = []): string => pieces.map(({ text }) => text).join('');

/** The direction of a text with its placeholders filled in. */
export function liveDirection(text: () => string): { readonly current: Direction } {
  const live = liveTexts(() => [text()]);
  const current = $derived(directionOf(joined(live.current[0])));
  return {
    get current() {
      return current;
    },
  };
}
