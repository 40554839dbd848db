import { catchesUpAt, moveOf, runs } from '../../core/graphics/match/feed/follow';
import { saidBy } from '../../core/graphics/match/feed/said';
import {
  clockNames,
  type Board,
  type ClockName,
  type ClockStop,
  type Face,
} from '../../schemas/graphics/match/feed';
import type { Match } from '../../schemas/graphics/match/state';
import { SECOND, type Instant, type Milliseconds } from '../../schemas/plain/duration';
import type { Source } from '../../schemas/state';

/** How long a running clock waits for a reading that is under way. */
const GRACE_MS = 3 * SECOND;

/** Remembers a source's clocks between polls, which the show must not, and says when one has stopped. */
export class ClockWatch {
  readonly #seen = new Map<ClockName, Face>();
  readonly #due = new Map<ClockName, { stop: ClockStop; timer: NodeJS.Timeout }>();

  constructor(private readonly send: (stop: ClockStop) => void) {}

  /** A clock that runs from before a restart or a hand-over runs on only if its source is heard from. */
  takeOver(source: Source): void {
    const graphic = source.settings.match;
    for (const clock of clockNames)
      if (graphic !== null && saidBy(source)[clock] === null && !this.#seen.has(clock))
        this.stopSoon({ graphic, clock });
  }

  /** For a stop whose moment has been missed, so that the clock is past the face that was last seen. */
  stopSoon({ graphic, clock }: ClockStop): void {
    if (!this.#due.has(clock)) this.#arm({ graphic, clock }, GRACE_MS);
  }

  withMoves(board: Board, match: Match, gapMs: Milliseconds): Board {
    const moves = clockNames.flatMap((name) => {
      const face = board.faces[name];
      const move = face && moveOf(match, name, this.#seen.get(name), face, gapMs);
      return move ? [[name, move] as const] : [];
    });
    // The stop is only put off, since the delivery may fail.
    for (const [clock] of moves)
      if (this.#due.get(clock)?.stop.move) this.#arm({ graphic: match.id, clock }, GRACE_MS);
    return { ...board, moves: Object.fromEntries(moves) };
  }

  /** The stop has a timer of its own, since the next poll may hang or fail. */
  delivered({ moves = {} }: Board, match: Match, now: Instant): void {
    for (const clock of clockNames) {
      const move = moves[clock];
      if (!move) continue;
      this.#seen.set(clock, move);
      this.#disarm(clock);
      const at = catchesUpAt(match, clock, move, now);
      const stop = { graphic: match.id, clock, move };
      if (at !== null) this.#arm(stop, at - now);
      else if (runs(match, clock, now)) this.stopSoon(stop);
      // A clock that the match does not follow is still noted as stopped.
      else if (move.how === 'ran') this.#arm(stop, move.stepMs + move.lagMs);
    }
  }

  /** Gives the stops that were still to come. */
  stop(): ClockStop[] {
    const stops = [...this.#due.values()].map(({ stop }) => stop);
    for (const { clock } of stops) this.#disarm(clock);
    return stops;
  }

  #arm(stop: ClockStop, wait: Milliseconds): void {
    this.#disarm(stop.clock);
    const timer = setTimeout(() => {
      this.#disarm(stop.clock);
      this.send(stop);
    }, wait);
    this.#due.set(stop.clock, { stop, timer });
  }

  #disarm(clock: ClockName): void {
    clearTimeout(this.#due.get(clock)?.timer);
    this.#due.delete(clock);
  }
}
