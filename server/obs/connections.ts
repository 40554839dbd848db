/** The connections to OBS that this node holds, and the work that it does over them. */
import type { Logger } from 'pino';
import { isOccasion } from '../../core/automation/signals';
import { equal } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import type { ObsState } from '../../schemas/obs';
import type { Show } from '../../schemas/state';
import type { Gate } from '../access/gate';
import { reaches } from '../access/grant';
import type { Network } from '../access/network';
import type { Site } from '../access/site';
import type { Tokens } from '../access/tokens';
import type { Peers } from '../cluster/peers';
import type { AttendanceList } from '../realtime/attendance';
import type { Shows } from '../shows/shows';
import type { ObsConnection } from '../store/records';
import type { Store } from '../store/store';
import type { Clock } from '../time/clock';
import { addSource, mendSource } from './edit';
import type { Errand, ErrandResult } from './errand';
import { Declined, ObsFailure } from './faults';
import { Link, type Live } from './link';
import { readPageAddress } from './page-address';
import { examine, viewSource, type Standard } from './sources';
import { requireLive, switchScene } from './switch-scene';
import { tallyOfShow } from './tally';
import { Turns } from './turns';
import { wayBack } from './way-back';

export interface Parts {
  store: Store;
  shows: Shows;
  peers: Peers;
  tokens: Tokens;
  gate: Gate;
  network: Network;
  site: Site;
  attendance: AttendanceList;
  clock: Clock;
  log: Logger;
  report: (error: unknown) => void;
}

export const unconnected = (connection?: ObsConnection): ObsState => ({
  state: connection ? 'connecting' : 'none',
  address: connection?.address ?? null,
  hasPassword: Boolean(connection?.password),
  fault: null,
  version: null,
  scenes: [],
  program: null,
  preview: null,
  tally: null,
  sources: [],
});

interface Held {
  link: Link;
  state: ObsState;
  review: () => Promise<void>;
}

function refusalOf(error: unknown): never {
  if (error instanceof Declined) throw new Refusal('conflict', `OBS says: ${error.message}`);
  throw error instanceof ObsFailure ? new Refusal('conflict', 'OBS stopped answering') : error;
}

export class Connections {
  readonly #held = new Map<string, Held>();
  readonly #following = new Turns();
  /** Set from the start to the stop. */
  #listening: { host: string; origin: string } | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly changed: (show: string) => void,
  ) {
    // What a source should be like depends on the tokens, the canvases, and the graphics that it names.
    parts.tokens.on('revoked', () => this.#held.forEach(({ review }) => void review()));
    parts.attendance.on('changed', (show) => {
      const held = this.#held.get(show);
      if (held?.state.sources.some(({ faults }) => faults.some(({ kind }) => kind === 'address')))
        void held.review();
    });
    parts.shows.on('patch', (show, { changes }) => {
      const held = this.#held.get(show);
      const touches = (part: string) => changes.some(({ path }) => path[0] === part);
      const namesGraphics = held?.state.sources.some(({ url }) => url.includes('only='));
      if (touches('settings') || touches('layouts') || (namesGraphics && touches('graphics')))
        void held?.review();
    });
  }

  stateOf = (show: string): ObsState | undefined => this.#held.get(show)?.state;

  start(host: string, origin: string): Promise<void> {
    this.#listening = { host, origin };
    return this.follow();
  }

  stop(): void {
    this.#listening = undefined;
    for (const { link } of this.#held.values()) link.stop();
  }

  /** Opens and closes connections until they are those that are stored, for the shows that are this node's. */
  follow = (): Promise<void> =>
    this.#following.take(async () => {
      const { store, peers } = this.parts;
      const stored = this.#listening ? await store.obs.ofLiveShows() : [];
      if (!this.#listening) return;
      const wanted = new Map(stored.filter(([show]) => peers.isAssigned(show)));
      for (const [show, { link }] of this.#held) {
        if (equal(link.connection, wanted.get(show))) continue;
        link.stop();
        this.#held.delete(show);
        if (!wanted.has(show)) this.changed(show);
      }
      for (const [show, connection] of wanted) if (!this.#held.has(show)) this.#open(show, connection);
    });

  async run(show: string, errand: Errand): Promise<ErrandResult> {
    if (errand.task === 'settle') {
      await this.follow();
      await this.#held.get(show)?.link.tried;
      return null;
    }
    const link = this.#held.get(show)?.link;
    if (!link) throw new Refusal('conflict', 'OBS is not connected');
    if (errand.task === 'switch')
      return switchScene(link, this.#firstTo(link).loops, errand, this.parts.clock).then(
        () => null,
        refusalOf,
      );
    const edit = async () => {
      const live = requireLive(link);
      await link.resurvey(live);
      const standard = this.#standard(await this.parts.shows.read(show), live);
      const answer = await (errand.task === 'add'
        ? addSource(live, errand.wanted, standard)
        : mendSource(live, errand.source, standard));
      await link.resurvey(live);
      return answer;
    };
    return link.edits.take(edit).catch(refusalOf);
  }

  /** A loop can run through several shows, so all links to one OBS use the first one's guard. */
  #firstTo(link: Link): Link {
    const { place } = link;
    return [...this.#held.values()].find((held) => place && held.link.place === place)?.link ?? link;
  }

  #open(show: string, connection: ObsConnection): void {
    const { report, clock } = this.parts;
    const views = new Turns();
    const review = () => views.take(() => this.#review(show, link)).catch(report);
    const link: Link = new Link(connection, {
      wants: (url) => readPageAddress(url)?.show === show,
      changed: review,
      happened: (event, name) => {
        if (event === 'obs.scene' && this.#firstTo(link) === link) link.loops.heard(name, clock());
        this.#tellRules(show, link, event, name).catch(
          (error: unknown) => error instanceof Refusal || report(error),
        );
      },
      report,
    });
    this.#held.set(show, { link, review, state: unconnected(connection) });
    this.changed(show);
  }

  async #tellRules(
    id: string,
    link: Link,
    event: 'obs.scene' | 'obs.streaming',
    name: string,
  ): Promise<void> {
    const { shows, peers } = this.parts;
    const at = shows.now();
    const { rules } = await shows.read(id);
    if (rules.some((rule) => rule.enabled && isOccasion(rule, { event, subject: name, at })))
      await shows.dispatch(id, {
        commands: [{ type: 'obs.report', event, name, at, isSole: event === 'obs.scene' }],
        by: null,
        caller: link,
        // The store decides, so a lease that is renewed a moment late loses no change of scene.
        leaseHolder: peers.node,
      });
  }

  #standard(show: Show, { session }: Live): Standard {
    const { gate, tokens, network, site } = this.parts;
    const { host = '', origin = '' } = this.#listening ?? {};
    const listening = {
      host,
      origin,
      origins: site.origins,
      network: network.known(),
      guarded: gate.guarded,
    };
    return {
      show,
      way: wayBack(listening, session.ends),
      opens: async (token) =>
        gate.find(token).then((grant) => grant !== undefined && reaches(grant, show.id)),
      overlayLink: () => tokens.overlayLink(show.id),
    };
  }

  async #view(id: string, { connection, live, fault }: Link): Promise<ObsState> {
    const show = live && (await this.parts.shows.open(id))?.head.show;
    if (!live || !show || !this.#listening)
      return { ...unconnected(connection), ...(fault && { state: 'failed', fault }) };
    const { survey, version } = live;
    const standard = this.#standard(show, live);
    const sources = (await examine(survey, standard)).map((one) => viewSource(one, survey));
    const { scenes, program, preview } = survey;
    const tally = tallyOfShow(sources, this.parts.attendance.of(id).outputs, standard.way.leadsHere);
    const known = { version, scenes, program, preview, sources, tally };
    return { ...unconnected(connection), state: 'connected', ...known };
  }

  async #review(show: string, link: Link): Promise<void> {
    // Checking a token may need the store. The tally is unknown until a later survey gets through.
    const state = await this.#view(show, link).catch((error: unknown) => {
      this.parts.report(error);
      return unconnected(link.connection);
    });
    const held = this.#held.get(show);
    if (held?.link !== link || equal(held.state, state)) return;
    const { log } = this.parts;
    if (state.fault && !equal(state.fault, held.state.fault)) log.warn({ show }, state.fault.detail);
    if (state.state === 'connected' && held.state.state !== 'connected')
      log.info({ show }, 'Connected to OBS');
    held.state = state;
    this.changed(show);
  }
}
