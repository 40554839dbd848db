/** Gets one graphic's frames from what they draw to what is wanted. */
import { equal } from '../../core/equal';
import type { PackageFault } from '../../schemas/plain/package-page';
import type { StageContext } from '../context';
import { Airing, attemptOf } from './airing';
import type { Frame } from './frame';
import { pause } from './turns';
import { playsOnce, type Cuts, type Loadable, type Wanted } from './wanted';

/** A take that reaches the page this late is history, and is not replayed. */
const GRACE_MS = 2_000;
/** How long an entrance waits for another template to leave, and for its own, which would be seen twice. */
const [HANDOVER_MS, RETAKE_MS] = [300, 1_000];
const RETRY_MS = 1_000;

export interface Surroundings {
  stage: Pick<StageContext, 'clock' | 'openedAt'>;
  /** Whether everything is drawn at rest, as in Preview, whose takes are rehearsed anew each second. */
  still: boolean;
  frameFor(loadable: Loadable): Frame;
  tell(fault: PackageFault | undefined): void;
}

export class Slot {
  #wanted: Wanted | undefined;
  #cuts: Cuts = { take: false, update: false };
  #airing: Airing | undefined;
  /** Stays in the picture until a frame that stands in for it is seen. */
  #replaced: Airing | undefined;
  readonly #leaving = new Map<Airing, Promise<void>>();
  /** The frame whose fault has been told. */
  #blamed: Airing | undefined;

  constructor(private readonly around: Surroundings) {}

  /** With nothing, whatever it draws leaves. */
  want(wanted: Wanted | undefined, cuts = this.#cuts): void {
    this.#wanted = wanted;
    this.#cuts = cuts;
    const { stage, still } = this.around;
    const now = stage.clock.now();
    const atRest = still || !stage.clock.watched;
    if (this.#blamed && this.#blamed.wanted.key !== wanted?.key) this.#blame(undefined);

    let airing = this.#airing;
    const cutsIn = cuts.take && !!wanted && !playsOnce(wanted);
    const cutsOut = cuts.take || atRest;
    // In a cut to another template the old one stays until the new one stands, so that there is no gap.
    const isSame = wanted?.template.id === (airing ?? this.#replaced)?.wanted.template.id;
    const stays = wanted?.shown && (isSame || cutsIn);
    if (airing?.frame.closed) {
      if (!wanted || !equal(attemptOf(wanted, still), attemptOf(airing.tried, still))) airing = undefined;
    } else if (airing?.taken && !stays) {
      if (wanted?.key === airing.wanted.key) airing.runActions(wanted, now);
      this.#leave(airing, cutsOut);
      airing = undefined;
    } else if (airing && !(wanted && airing.canBecome(wanted))) {
      if (airing.frame.visible) this.#replace(airing);
      else airing.frame.close();
      airing = undefined;
    }
    if (!stays && this.#replaced) this.#leave(this.#replaced, cutsOut);
    if (!stays) this.#replaced = undefined;
    if (cuts.take && !wanted?.shown) for (const old of this.#leaving.keys()) old.frame.close();

    // Loading the next frame would make an exit stutter.
    if (wanted && (wanted.shown || this.#leaving.size === 0)) airing ??= this.#load(wanted);
    this.#airing = airing;
    if (!airing || !wanted || airing.frame.closed) return;
    if (wanted.shown && !airing.taken) this.#take(airing, wanted, { atRest, cut: cutsIn }, now);
    airing.follow(wanted, { skip: atRest, cut: cuts.update }, now);
  }

  /** Loads its frame anew, unless that is in the picture. */
  renew(): void {
    if (this.#airing?.frame.visible) return;
    this.#airing?.frame.close();
    this.#airing = undefined;
    this.want(this.#wanted);
  }

  close(): void {
    this.#wanted = undefined;
    for (const airing of [this.#airing, this.#replaced, ...this.#leaving.keys()]) airing?.frame.close();
    this.#blame(undefined);
  }

  /** Ends when nothing of it is left in the picture. */
  async leave(): Promise<void> {
    this.want(undefined);
    await Promise.all(this.#leaving.values());
  }

  #load(wanted: Wanted): Airing {
    const airing = new Airing(this.around.frameFor(wanted), wanted);
    const { frame } = airing;
    frame.ontrouble = () => {
      if (airing.wanted.key === this.#wanted?.key) this.#blame(airing);
      if (frame.trouble?.unreached) void pause(RETRY_MS).then(() => this.#airing === airing && this.renew());
      // What it failed on may have been corrected already.
      else if (frame.closed) queueMicrotask(() => this.#airing === airing && this.want(this.#wanted));
    };
    if (frame.trouble) frame.ontrouble();
    void airing.loading.then(() => airing.loaded && !this.#blamed?.loaded && this.#blame(undefined));
    return airing;
  }

  #take(airing: Airing, wanted: Wanted, how: { atRest: boolean; cut: boolean }, now: number): void {
    const { openedAt } = this.around.stage;
    const late = wanted.takenAt < openedAt || now - wanted.takenAt > GRACE_MS;
    const standsIn = this.#replaced?.wanted.template.id === wanted.template.id;
    const isHistory = how.atRest || late || standsIn;
    const skip = isHistory || how.cut || !!this.#replaced;
    const handovers = [...this.#leaving].map(async ([old, gone]) => {
      const isSame = old.wanted.template.id === wanted.template.id;
      await Promise.race([gone, pause(isSame ? RETAKE_MS : HANDOVER_MS)]);
      if (isSame) void airing.frame.seen.then(() => airing.frame.visible && old.frame.close());
    });
    airing.take(wanted, skip, isHistory ? now : wanted.takenAt, Promise.all(handovers));
    void airing.frame.seen.then(() => {
      if (this.#airing !== airing) return;
      this.#replace(undefined);
      if (airing.frame.visible && this.#blamed !== airing) this.#blame(undefined);
    });
  }

  #replace(airing: Airing | undefined): void {
    this.#replaced?.frame.close();
    this.#replaced = airing;
  }

  #leave(airing: Airing, cut: boolean): void {
    const gone = airing.stop(cut).then(() => {
      this.#leaving.delete(airing);
      this.want(this.#wanted);
    });
    this.#leaving.set(airing, gone);
  }

  #blame(airing: Airing | undefined): void {
    if (!airing && !this.#blamed) return;
    this.#blamed = airing;
    const trouble = airing?.frame.trouble;
    this.around.tell(
      trouble && {
        graphic: airing.wanted.place.graphic,
        template: airing.wanted.template.id,
        reason: trouble.reason,
        stopped: trouble.stopped,
      },
    );
  }
}
