/** One frame's life: loaded off air, taken, changed and stepped, and stopped. It is never taken twice, so each take begins alike on every page. */
import { equal, isRecord } from '../../core/equal';
import { casparData, ografData, ografPayload } from '../../core/packages/data';
import type { Call } from './protocol';
import type { Frame } from './frame';
import { withPictures, type AddressOf } from './pictures';
import { pause, Turns } from './turns';
import { playsOnce, type Wanted } from './wanted';

/** An action that a page hears of this long after it was run is history. */
const STALE_MS = 5_000;
/** What is hidden goes after this long, whatever its package says. */
const LONGEST_EXIT_MS = 5_000;

const dataOf = ({ template, values }: Wanted, addressOf: AddressOf): unknown =>
  (template.package.format === 'ograf' ? ografData : casparData)(template, values, addressOf);

/** Tells whether the data has changed, and is not misled by a move to another node. */
const outlineOf = (wanted: Wanted): unknown =>
  dataOf(wanted, (upload) => wanted.urlOf(upload)?.split('/').at(-1));

/** What a package is asked to do. One that has failed is loaded anew when this differs, and so not at each tick of a clock. */
export const attemptOf = (wanted: Wanted, still: boolean): unknown => [
  wanted.key,
  wanted.shown,
  outlineOf({ ...wanted, values: wanted.steadyValues }),
  still ? wanted.step.index : [wanted.takenAt, wanted.step],
];

const lacksAny = (next: unknown, old: unknown): boolean =>
  isRecord(old) &&
  Object.keys(old).some((key) => !isRecord(next) || !(key in next) || lacksAny(next[key], old[key]));

interface Errand {
  call: Call;
  /** What it was made from. */
  wanted: Wanted;
}

export class Airing {
  taken = false;
  /** What it was last told. */
  wanted: Wanted;
  /** What its newest call was made from, which is what it failed on if it has. */
  tried: Wanted;
  /** Whether the package has got through its loading. */
  loaded = false;
  /** When it has, or never will. */
  readonly loading: Promise<unknown>;

  readonly #turns: Turns<Errand>;
  #outline: unknown;
  #step = -1;
  #lastAction = 0;
  #stopping = false;

  constructor(
    readonly frame: Frame,
    wanted: Wanted,
  ) {
    this.wanted = this.tried = wanted;
    this.#outline = outlineOf(wanted);
    this.#turns = new Turns((errand) => this.#send(errand));
    this.#turns.waitFor(frame.prepared);
    const load = this.#data(wanted).then((data): Call => ({ type: 'load', data }));
    this.loading = this.#ask(load, wanted).then(() => (this.loaded = !frame.closed));
    this.#turns.waitFor(this.loading);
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

  /** With `cut` its values change with no animation, and with `skip` its step does too. */
  follow(wanted: Wanted, { skip, cut }: { skip: boolean; cut: boolean }, now: number): void {
    this.frame.place(wanted.place);
    const hasTicked = wanted.ticks && equal(wanted.content, this.wanted.content);
    this.#update(wanted, skip || cut || !this.taken || hasTicked);
    this.wanted = wanted;
    if (!this.taken) return;
    this.runActions(wanted, now, wanted.step.at);
    if (wanted.step.index !== this.#step) void this.#play(wanted, wanted.step.index, skip);
    this.runActions(wanted, now);
  }

  /** Those that are new, and were run before `until`. */
  runActions(wanted: Wanted, now: number, until = Infinity): void {
    const { template, actions, urlOf } = wanted;
    const own = template.package;
    // An undo takes serials back.
    this.#lastAction = Math.min(this.#lastAction, actions.at(-1)?.serial ?? 0);
    for (const { serial, at, action: id, values } of actions) {
      if (serial <= this.#lastAction || at >= until) continue;
      this.#lastAction = serial;
      const action = own.format === 'ograf' && own.actions.find((one) => one.id === id);
      if (!action || now - at > STALE_MS) continue;
      const payload = withPictures((addressOf) => ografPayload(template, action, values, addressOf), urlOf);
      const call = payload.then((made): Call => ({ type: 'action', id, payload: made }));
      void this.#ask(call, wanted);
    }
  }

  /** Ends when it has left. One that has not been seen yet never is. */
  async stop(skip: boolean): Promise<void> {
    const own = this.wanted.template.package;
    this.#stopping = true;
    if (this.frame.visible && !skip) {
      await Promise.race([this.#ask({ type: 'stop' }, this.wanted), pause(LONGEST_EXIT_MS)]);
      if (own.format === 'caspar' && !this.frame.closed) await pause(own.outSeconds * 1_000);
    }
    this.frame.close();
  }

  #ask(call: Call | Promise<Call>, wanted: Wanted): Promise<unknown> {
    return this.#turns.take(Promise.resolve(call).then((made) => ({ call: made, wanted })));
  }

  async #send({ call, wanted }: Errand): Promise<void> {
    // Words or a step that were still waiting for their turn must not enter after the hide.
    const isOvertaken = this.#stopping && (call.type === 'update' || call.type === 'play');
    if (this.frame.closed || isOvertaken) return;
    this.tried = wanted;
    await this.frame.call(call);
  }

  #data(wanted: Wanted): Promise<unknown> {
    return withPictures((addressOf) => dataOf(wanted, addressOf), wanted.urlOf);
  }

  #update(wanted: Wanted, skip: boolean): void {
    const outline = outlineOf(wanted);
    if (equal(outline, this.#outline)) return;
    this.#outline = outline;
    const call = this.#data(wanted).then((data): Call => ({ type: 'update', data, skip }));
    void this.#ask(call, wanted);
  }

  #play(wanted: Wanted, step: number, skip: boolean): Promise<unknown> {
    const from = this.#step;
    this.#step = step;
    return this.#ask({ type: 'play', step, from, once: playsOnce(wanted), skip }, wanted);
  }
}
