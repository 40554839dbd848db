/** Every show's OBS, as any node sees it. Only the show's lease holder is connected, and the others ask that one. */
import { EventEmitter } from 'node:events';
import { Refusal } from '../../core/refusal';
import type { NewObsSource, ObsSourceAnswer, ObsState } from '../../schemas/obs';
import { SECOND, type Instant } from '../../schemas/plain/duration';
import type { Logged } from '../../schemas/state';
import { hostOf, objectionTo } from './allowed-addresses';
import { Connections, unconnected, type Parts } from './connections';
import type { Errand, ErrandResult } from './errand';
import { originOf } from './loop-guard';
import { SWITCH_WITHIN_MS } from './switch-scene';

const RECORD = 'obs';
const ERRAND_MS = 15 * SECOND;
const RETRY_MS = SECOND;

/** With `here`, it began on this node. */
export class Obs extends EventEmitter<{
  changed: [show: string, here: boolean];
  /** A cue's change of scene was not made. */
  failed: [show: string, detail: string, here: boolean];
}> {
  readonly here: Connections;
  readonly #elsewhere = new Map<string, ObsState>();

  constructor(private readonly parts: Parts) {
    super();
    const { shows, report } = parts;
    this.here = new Connections(parts, (show) => this.emit('changed', show, true));
    // A show that goes to the bin lets go of OBS, and one that comes back connects again.
    shows.on('listChanged', () => void this.here.follow().catch(report));
    // Only the node that made a commit is given its entries, and only once.
    shows.on('logged', (show, entries = []) => {
      for (const entry of entries)
        if (entry.type === 'obs.asked') this.#switch(show, entry, entries).catch(report);
    });
  }

  /** What is known without asking the store; undefined while no node holds a connection. */
  known = (show: string): ObsState | undefined => this.here.stateOf(show) ?? this.#elsewhere.get(show);

  setElsewhere(show: string, state: ObsState | undefined): void {
    if (!state && !this.#elsewhere.delete(show)) return;
    if (state) this.#elsewhere.set(show, state);
    this.emit('changed', show, false);
  }

  /** While the database is away, what another node last said may no longer be true. */
  doubtElsewhere(show: string): void {
    const known = this.#elsewhere.get(show);
    if (known?.state !== 'connected') return;
    const { address, hasPassword } = known;
    this.setElsewhere(show, { ...unconnected(), state: 'connecting', address, hasPassword });
  }

  /** Tells each new state. A tally never waits for the store, and what does need the store is tried until it is had. */
  follow(tell: (show: string, state: ObsState) => void): void {
    const retries = new Map<string, NodeJS.Timeout>();
    const send = (show: string): void => {
      clearTimeout(retries.get(show));
      retries.delete(show);
      const known = this.known(show);
      if (known) return tell(show, known);
      this.read(show).then(
        (state) => tell(show, state),
        (error: unknown) => {
          this.parts.report(error);
          if (!retries.has(show)) retries.set(show, setTimeout(send, RETRY_MS, show).unref());
        },
      );
    };
    this.on('changed', send);
  }

  async read(show: string): Promise<ObsState> {
    const { store, peers } = this.parts;
    if (!store.database.shared) return this.known(show) ?? unconnected();
    const connection = await store.obs.get(show, RECORD);
    if (!connection) return unconnected();
    await peers.loadPresence(show);
    const known = this.known(show);
    return known?.address === connection.address ? known : unconnected(connection);
  }

  /** Whether the connection tells rules of this scene, so that a page's report of it would be a second one. */
  reportsScene = (show: string, scene: string): boolean => this.known(show)?.scenes.includes(scene) ?? false;

  /** A password is never read back, so leaving it out keeps it, unless the address has changed. */
  async connect(show: string, given: { address: string; password?: string }): Promise<ObsState> {
    const { store, shows } = this.parts;
    const { address } = given;
    const refused = objectionTo(hostOf(address));
    if (refused) throw new Refusal('invalid', refused, 'address');
    const old = await store.obs.get(show, RECORD);
    const password = given.password ?? (old?.address === address ? old.password : '');
    // Saving the same again is how a person asks for a try now, but it must not drop a connection that works.
    const isSame = old?.address === address && old.password === password;
    if (!isSame || (await this.read(show)).state !== 'connected')
      await store.obs.put(show, { id: RECORD, createdAt: shows.now(), address, password });
    await this.#send(show, { task: 'settle' });
    return this.read(show);
  }

  async disconnect(show: string): Promise<void> {
    if (!(await this.parts.store.obs.remove(show, RECORD))) return;
    // A lease holder on another node finds out at its next look at the store.
    await this.here.follow();
    this.emit('changed', show, true);
  }

  add = async (show: string, wanted: NewObsSource) =>
    (await this.#work(show, { task: 'add', wanted })) as ObsSourceAnswer;

  mend = async (show: string, source: string) =>
    (await this.#work(show, { task: 'mend', source })) as ObsSourceAnswer;

  async #work(show: string, errand: Errand, until?: Instant): Promise<ErrandResult> {
    if (!this.here.stateOf(show) && !(await this.parts.store.obs.get(show, RECORD)))
      throw new Refusal('conflict', 'This show has no connection to OBS; an admin makes one under Outputs');
    return this.#send(show, errand, until);
  }

  async #send(show: string, errand: Errand, until = this.parts.clock() + ERRAND_MS): Promise<ErrandResult> {
    const answer = await this.parts.peers.askObs(show, errand, until);
    return answer ? answer.result : this.here.run(show, errand);
  }

  async #switch(show: string, asked: Logged, entries: Logged[]): Promise<void> {
    const { shows } = this.parts;
    const [scene, until] = [String(asked.name), asked.at + SWITCH_WITHIN_MS];
    const errand = {
      task: 'switch',
      scene,
      origin: originOf(asked, entries),
      entry: asked.id,
      until,
    } as const;
    try {
      await this.#work(show, errand, until);
    } catch (error) {
      if (!(error instanceof Refusal)) this.parts.report(error);
      const detail = error instanceof Refusal ? error.message : "Strapline's log has the cause";
      this.emit('failed', show, `OBS was not switched to "${scene}". ${detail}`, true);
      await shows
        .dispatch(show, { commands: [{ type: 'obs.fail', scene, detail }], by: null })
        .catch((cause: unknown) => cause instanceof Refusal || this.parts.report(cause));
    }
  }
}
