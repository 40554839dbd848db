import type { Moment, Patch, Snapshot } from '../../schemas/events';
import type { Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import { applyPatch } from './apply';

const revisionOf = (moment: Moment): number | undefined =>
  'show' in moment ? moment.show?.revision : moment.revision;

const after = (show: Show | null | undefined, moment: Moment): Show | null | undefined =>
  'show' in moment ? moment.show : show && applyPatch(show, moment);

/** Holds what a page hears of a show, and gives each change out in order and never before its time. */
export class DelayLine {
  /** Undefined until the time of the oldest state that is known. */
  show: Show | null | undefined;

  #waiting: Moment[] = [];
  /** Of the last that it has heard. */
  #revision: number | undefined;

  /** The time of the next change. */
  get nextAt(): Instant | undefined {
    return this.#waiting[0]?.at;
  }

  /** What it already holds stays, since a server that has restarted, or another node, may know less of it. */
  hearSnapshot({ show, at = Infinity, past = [] }: Omit<Snapshot, 'build'>): void {
    const known = this.#revision ?? -1;
    const news = past.findIndex((moment) => (revisionOf(moment) ?? -1) > known);
    const first = past[news];
    // A whole state, since the same revision may be another show's, as after a backup is restored.
    const start = first
      ? { at: first.at, show: past.slice(0, news + 1).reduce(after, null) ?? null }
      : { at: past.at(-1)?.at ?? at, show };
    this.#waiting = [...this.#waiting, start, ...(first ? past.slice(news + 1) : [])];
    this.#revision = show?.revision;
  }

  /** One that does not follow is left to the snapshot that the page will ask for. */
  hearPatch(patch: Patch): void {
    if (patch.revision - 1 !== this.#revision) return;
    this.#revision = patch.revision;
    this.#waiting.push({ at: Infinity, ...patch });
  }

  /** Brings `show` to the time that is being drawn. */
  advance(drawn: Instant, present: Instant): void {
    // All of it has happened by now, though it came without a time or the server's clock has been set back.
    for (const moment of this.#waiting) if (moment.at > present) moment.at = present;
    const due = this.#waiting.findIndex(({ at }) => at > drawn);
    this.show = this.#waiting.splice(0, due < 0 ? Infinity : due).reduce(after, this.show);
  }
}
