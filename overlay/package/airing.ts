/** One frame's life: loaded off air, taken, changed and stepped, and stopped. It is never taken twice, so each take begins alike on every page. */
import { equal } from '../../core/equal';
import { casparData, ografData, ografPayload } from '../../core/packages/data';
import type { Call } from './protocol';
import type { Frame } from './frame';
import { withPictures, type AddressOf } from './pictures';
import { pause, Turns } from './turns';
import type { Wanted } from './wanted';

/** An action that a page hears of this long after it was run is history. */
const STALE_MS = 5_000;
/** What is hidden goes after this long, whatever its package says. */
const LONGEST_EXIT_MS = 5_000;

const dataOf = ({ template, values }: Wanted, addressOf: AddressOf): unknown =>
  (template.package.format === 'ograf' ? ografData : casparData)(template, values, addressOf);

/** Tells whether the data has changed, and is not misled by a move to another node. */
const outlineOf = (wanted: Wanted): unknown =>
  dataOf(wanted, (upload) => wanted.urlOf(upload)?.split('/').at(-1));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const lacksAny = (next: unknown, old: unknown): boolean =>
  isRecord(old) &&
  Object.keys(old).some((key) => !isRecord(next) || !(key in next) || lacksAny(next[key], old[key]));

export class Airing {
  taken = false;
  /** What it was last told. */
  wanted: Wanted;

  readonly #turns: Turns<Call>;
  #outline: unknown;
  #step = -1;
  #lastAction = 0;
  #loaded = false;

  constructor(
    readonly frame: Frame,
    wanted: Wanted,
  ) {
    this.wanted = wanted;
    this.#outline = outlineOf(wanted);
    this.#turns = new Turns((call) => frame.call(call));
    this.#turns.waitFor(frame.prepared);
    const loading = this.#turns.take(this.#data(wanted).then((data) => ({ type: 'load', data })));
    this.#turns.waitFor(loading.then(() => (this.#loaded = true)));
  }

  /** An OGraf graphic keeps a value that an update leaves out, such as an emptied number; and a CasparCG page cannot step back. */
  canBecome(wanted: Wanted): boolean {
    if (wanted.key !== this.wanted.key || lacksAny(outlineOf(wanted), this.#outline)) return false;
    return wanted.template.package.format === 'ograf' || wanted.step.index >= this.#step;
  }

  /** Actions from `since` on belong to this take. It begins once `after` has ended. */
  take(wanted: Wanted, skip: boolean, since: number, after: Promise<unknown>): void {
    this.#update(wanted, true);
    this.taken = true;
    this.#lastAction = wanted.actions.filter(({ at }) => at < since).at(-1)?.serial ?? 0;
    this.#turns.waitFor(after);
    // A CasparCG page, and some OGraf graphics, can only enter at their first step.
    const entering = this.#play(wanted, skip ? wanted.step.index : 0, skip);
    if (skip) this.#turns.waitFor(entering);
  }

  follow(wanted: Wanted, skip: boolean, now: number): void {
    this.frame.place(wanted.place);
    this.#update(wanted, skip || !this.taken || (wanted.ticks && equal(wanted.content, this.wanted.content)));
    this.wanted = wanted;
    if (!this.taken) return;
    this.runActions(wanted, now, wanted.step.at);
    if (wanted.step.index !== this.#step) void this.#play(wanted, wanted.step.index, skip);
    this.runActions(wanted, now);
  }

  /** Those that are new, and were run before `until`. */
  runActions({ template, actions, urlOf }: Wanted, now: number, until = Infinity): void {
    const own = template.package;
    // An undo takes serials back.
    this.#lastAction = Math.min(this.#lastAction, actions.at(-1)?.serial ?? 0);
    for (const { serial, at, action: id, values } of actions) {
      if (serial <= this.#lastAction || at >= until) continue;
      this.#lastAction = serial;
      const action = own.format === 'ograf' && own.actions.find((one) => one.id === id);
      if (!action || now - at > STALE_MS) continue;
      const payload = withPictures((addressOf) => ografPayload(template, action, values, addressOf), urlOf);
      void this.#turns.take(payload.then((made) => ({ type: 'action', id, payload: made })));
    }
  }

  /** Ends when it has left. One that is still loading is never seen. */
  async stop(skip: boolean): Promise<void> {
    const own = this.wanted.template.package;
    if (this.taken && this.#loaded && !skip) {
      await Promise.race([this.#turns.take({ type: 'stop' }), pause(LONGEST_EXIT_MS)]);
      if (own.format === 'caspar' && !this.frame.closed) await pause(own.outSeconds * 1_000);
    }
    this.frame.close();
  }

  #data(wanted: Wanted): Promise<unknown> {
    return withPictures((addressOf) => dataOf(wanted, addressOf), wanted.urlOf);
  }

  #update(wanted: Wanted, skip: boolean): void {
    const outline = outlineOf(wanted);
    if (equal(outline, this.#outline)) return;
    this.#outline = outline;
    void this.#turns.take(this.#data(wanted).then((data) => ({ type: 'update', data, skip })));
  }

  #play({ template }: Wanted, step: number, skip: boolean): Promise<unknown> {
    const from = this.#step;
    this.#step = step;
    return this.#turns.take({ type: 'play', step, from, once: template.package.steps === 0, skip });
  }
}
