/** Keeps one show connected to OBS, and knows what is in it. */
import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '../../schemas/plain/duration';
import type { ObsConnection } from '../store/records';
import { Declined, failures, ObsFailure, type Fault } from './faults';
import { LoopGuard } from './loop-guard';
import type { Session } from './session';
import { survey, type Survey } from './survey';
import { Turns } from './turns';

const RETRY_MS = SECOND;

/** OBS may show a notice for each wrong password. */
const PASSWORD_RETRY_MS = 15 * SECOND;

/** A survey this often finds a dead connection, and changes of settings, of which OBS before 30.1 tells nothing. */
const SURVEY_MS = 3 * SECOND;

/** A scene change brings many events, and a plugin may bring them without end. */
const GATHER_MS = 20;

const NOT_READY = 207;

const CHANGES = [
  'CurrentProgramSceneChanged',
  'CurrentPreviewSceneChanged',
  'StudioModeStateChanged',
  'SceneCreated',
  'SceneRemoved',
  'SceneNameChanged',
  'SceneListChanged',
  'SceneItemCreated',
  'SceneItemRemoved',
  'SceneItemEnableStateChanged',
  'InputCreated',
  'InputRemoved',
  'InputNameChanged',
  'InputActiveStateChanged',
] as const;

export interface Live {
  session: Session;
  version: string;
  survey: Survey;
}

interface Listeners {
  /** Whether a browser source's address is the show's. */
  wants: (url: string) => boolean;
  changed: () => Promise<void>;
  happened: (event: 'obs.scene' | 'obs.streaming', name: string) => void;
  report: (error: unknown) => void;
}

export class Link {
  /** Set while it is connected. */
  live: Live | undefined;
  fault: Fault | null = null;
  /** Resolves once the first try has gone either way. */
  readonly tried: Promise<void>;
  readonly loops = new LoopGuard();
  /** So that a second click finds what the first one made. */
  readonly edits = new Turns();
  readonly switches = new Turns();
  /** The id of the newest log entry whose change of scene was taken on. */
  lastSwitch = 0;

  readonly #surveys = new Turns();
  readonly #stopped = new AbortController();
  /** The scene that OBS last told of. A survey may see a new one before its transition has ended. */
  #program: string | null | undefined;
  /** OBS may crash if it is asked anything while it changes its scene collection. */
  #loading = false;

  constructor(
    readonly connection: ObsConnection,
    private readonly listeners: Listeners,
  ) {
    this.tried = new Promise((tried) => void this.#keepConnected(tried).finally(tried));
  }

  stop = (): void => this.#stopped.abort();

  /** Undefined while OBS can be asked nothing. */
  get usable(): Live | undefined {
    return this.#loading ? undefined : this.live;
  }

  /** The same for two links to one OBS, by whatever name they know its computer. Undefined while it is not connected. */
  get place(): string | undefined {
    return this.live && `${this.live.session.ends.obs} ${new URL(this.connection.address).port}`;
  }

  /** Reads OBS anew. */
  resurvey = (live: Live): Promise<void> =>
    this.#surveys.take(async () => {
      if (this.#loading) return;
      live.survey = await survey(live.session, this.listeners.wants);
      this.#program ??= live.survey.program;
      await this.listeners.changed();
    });

  async #keepConnected(tried: () => void): Promise<void> {
    const { signal } = this.#stopped;
    while (!signal.aborted) {
      const cause = await this.#connect(tried).catch((error: unknown) => error);
      this.live = undefined;
      if (signal.aborted) return;
      this.fault = this.#faultOf(cause);
      await this.listeners.changed();
      tried();
      if (cause instanceof ObsFailure && cause.isFinal) return;
      const wait = this.fault.kind === 'password' ? PASSWORD_RETRY_MS : RETRY_MS;
      await sleep(wait, undefined, { signal }).catch(() => undefined);
    }
  }

  #faultOf(cause: unknown): Fault {
    if (cause instanceof ObsFailure) return cause.fault;
    if (cause instanceof Declined)
      return failures.other(cause.code === NOT_READY ? 'OBS is not ready yet.' : `OBS says: ${cause.message}`)
        .fault;
    this.listeners.report(cause);
    return failures.other("OBS's answer could not be read; Strapline's log has the cause.").fault;
  }

  /** Gives the cause once the connection has ended. */
  async #connect(tried: () => void): Promise<unknown> {
    const { openSession } = await import('./session');
    const { address, password } = this.connection;
    const session = await openSession(address, password, this.#stopped.signal);
    let timer: NodeJS.Timeout | undefined;
    try {
      [this.#program, this.#loading] = [undefined, false];
      let isStale = false;
      let outdate = (): void => void (isStale = true);
      this.#listen(session, () => outdate());
      const { obsVersion: version } = await session.ask('GetVersion');
      const live = { session, version, survey: await survey(session, this.listeners.wants) };
      [this.live, this.fault, this.#program] = [live, null, this.#program ?? live.survey.program];
      await this.listeners.changed();
      tried();

      return await new Promise((end) => {
        void session.ended.then(end);
        let isPlanned = false;
        outdate = () => {
          if (isPlanned) return;
          isPlanned = true;
          void Promise.all([sleep(GATHER_MS), this.#surveys.take(() => undefined)])
            .then(() => ((isPlanned = false), this.resurvey(live)))
            .catch((error: unknown) => this.#loading || end(error));
        };
        timer = setInterval(() => (this.#loading ? void this.#probe(session) : outdate()), SURVEY_MS);
        if (isStale) outdate();
      });
    } finally {
      clearInterval(timer);
      session.end();
    }
  }

  /** This request touches no scene. If it goes unanswered, the session ends. */
  #probe = (session: Session) => session.ask('GetVersion').catch(() => undefined);

  #listen(session: Session, outdate: () => void): void {
    const { happened } = this.listeners;
    for (const event of CHANGES) session.on(event, outdate);
    session.on('InputSettingsChanged', ({ inputName, inputSettings }) => {
      if ('url' in inputSettings || this.live?.survey.browsers.some(({ name }) => name === inputName))
        outdate();
    });
    session.on('CurrentSceneCollectionChanging', () => (this.#loading = true));
    session.on('CurrentSceneCollectionChanged', () => {
      [this.#loading, this.#program] = [false, undefined];
      outdate();
    });
    session.on('SceneNameChanged', ({ oldSceneName, sceneName }) => {
      if (this.#program === oldSceneName) this.#program = sceneName;
    });
    session.on('CurrentProgramSceneChanged', ({ sceneName }) => {
      // OBS also says this when Studio Mode sends the same scene again.
      if (sceneName === this.#program) return;
      this.#program = sceneName;
      if (this.usable) happened('obs.scene', sceneName);
    });
    session.on('StreamStateChanged', ({ outputState }) => {
      if (outputState === 'OBS_WEBSOCKET_OUTPUT_STARTED') happened('obs.streaming', '');
    });
  }
}
