import { createContext } from 'svelte';
import { fontAt } from '../../core/look/families';
import { typefaceOf } from '../../core/look/themes';
import { statusOf } from '../../core/sources/status';
import { boot } from '../../overlay/link/boot';
import { Link } from '../../overlay/link/link.svelte';
import { roleFor, type Command, type CommandInput, type CommandType } from '../../schemas/commands/table';
import type { Attendance, Problem, Receipt, ShowSummary, SourceStatus } from '../../schemas/events';
import type { Graphic } from '../../schemas/graphics/registry';
import type { ObsState } from '../../schemas/obs';
import { limits, megabytes } from '../../schemas/plain/limits';
import { covers, type Role } from '../../schemas/plain/roles';
import type { Show, Source } from '../../schemas/state';
import type { Me } from '../access/session.svelte';
import type { Shortcut } from '../frame/keys';
import { callApi, OFFLINE, UNANSWERED, type Reply } from './api';
import { Draft } from './draft.svelte';
import { followCoverage } from './font-coverage.svelte';
import { stored } from './stored';
import { viewsFor, type View } from './views';

interface Notice {
  text: string;
  tone: 'done' | 'warning';
}

const ANSWER_MS = 5_000;
const NOTICE_MS = { done: 3_000, warning: 8_000 };

const TOO_LARGE: Problem = {
  type: 'about:blank',
  title: 'Payload Too Large',
  status: 413,
  detail: `Not sent: one change may be at most ${megabytes(limits.bodyBytes)}. Make it in parts.`,
};

/** Room for what socket.io puts around an order. */
const ENVELOPE_BYTES = 64;

/** One operator's desk for one show: the link to the server, and what this person has open. */
export class Desk {
  readonly link: Link;
  shows = $state.raw<ShowSummary[]>([]);
  attendance = $state.raw<Attendance>();
  notice = $state.raw<Notice>();
  view = $state<View>('desk');
  /** Which half of the desk a narrow screen shows. */
  side = $state<'graphics' | 'rundown'>('graphics');
  /** The id of the graphic that is open; null for the show's variables. */
  opened = $state<string | null>();
  part = $state<'control' | 'settings' | 'buttons'>('control');
  /** The graphic that is in preview in place of the next cue. */
  armed = $state<string>();
  /** The id of the layout that the Layout view has open; undefined for the main one. */
  editedLayout = $state<string>();
  operator = $state('');
  /** Whether the list of shortcuts is open. */
  help = $state(false);
  /** A view's own keys. While it has them, the desk's rest. */
  ownShortcuts = $state.raw<Shortcut[]>();
  /** What the texts in a part of the show need, and its fonts lack. */
  readonly missingFonts: (part: unknown) => string[];

  #statuses = $state.raw<[string, SourceStatus][]>([]);
  #obs = $state.raw<ObsState>();
  #noticeTimer: ReturnType<typeof setTimeout> | undefined;
  #last: Show | undefined;

  constructor(
    readonly id: string,
    readonly me: Me,
    /** A phone page's own credential, which takes the place of the browser's sign-in. */
    token?: string,
  ) {
    // "API" is the name that the server gives a caller without a named token, so it is no name for an operator.
    const holder = me.name === 'API' ? undefined : me.name.slice(0, 40);
    const operatorKey = holder ? `operator ${holder}` : 'operator';
    this.operator = stored.get(operatorKey) ?? holder ?? `Operator ${Math.floor(10 + Math.random() * 90)}`;
    this.link = new Link(id, { desk: true, token });
    this.missingFonts = followCoverage(
      () => this.loaded && fontAt(typefaceOf(this.loaded), 500),
      () => this.link.online,
    );
    this.link.socket.on('sources', (statuses) => (this.#statuses = statuses));
    this.link.socket.on(
      'connect',
      () => this.notice?.text === OFFLINE.detail && this.say('Back online', 'done'),
    );
    this.link.socket.on('shows', (shows) => (this.shows = shows));
    this.link.socket.on('attendance', (attendance) => (this.attendance = attendance));
    this.link.socket.on('obs', (obs) => (this.#obs = obs));
    this.link.socket.on('obsFailed', (detail) => this.say(detail, 'warning'));
    $effect(() => {
      stored.set(operatorKey, this.operator);
      const report = { name: this.operator.trim() || 'Operator', graphic: this.#openId };
      if (this.link.online) this.link.socket.emit('operator', report);
    });
  }

  /** Undefined while there is no such show, or it is in the bin. */
  get loaded(): Show | undefined {
    return this.link.show?.deletedAt === null ? this.link.show : undefined;
  }

  /** The shows that are not in the bin. */
  get liveShows(): ShowSummary[] {
    return this.shows.filter(({ deletedAt }) => deletedAt === null);
  }

  get views(): View[] {
    return viewsFor(this.me, this.loaded !== undefined);
  }

  /** Whether this person has the role, or a higher one. */
  is(role: Role): boolean {
    return covers(this.me.role, role);
  }

  can(type: CommandType): boolean {
    return this.is(roleFor([{ type } as Command]));
  }

  /** Whether this person may make and restore shows, which a token for one show may not. */
  get ownsServer(): boolean {
    return this.is('admin') && this.me.show === null;
  }

  /** For views that are drawn only while the show is loaded. A view that is being removed gets the last known state. */
  get show(): Show {
    return (this.#last = this.link.show ?? this.#last) as Show;
  }

  open(id: string | null): void {
    this.opened = id;
    this.part = 'control';
    this.side = 'graphics';
  }

  get graphic(): Graphic | undefined {
    const graphics = this.loaded?.graphics ?? [];
    return this.opened === null ? undefined : (graphics.find(({ id }) => id === this.opened) ?? graphics[0]);
  }

  readonly #openId = $derived(this.graphic?.id ?? null);

  get others(): Attendance['operators'] {
    return this.link.online
      ? (this.attendance?.operators.filter(({ id }) => id !== this.link.socket.id) ?? [])
      : [];
  }

  /** The outputs that viewers could be seeing; a stage monitor is not one, nor is one whose layout is missing. */
  get overlays(): Attendance['outputs'] {
    const isDrawn = (layout?: string) => !layout || this.loaded?.layouts.some(({ id }) => id === layout);
    return this.attendance?.outputs.filter(({ page, layout }) => page === 'overlay' && isDrawn(layout)) ?? [];
  }

  /** Undefined while the panel is offline, since a tally that may be old is worse than none. */
  get obs(): ObsState | undefined {
    return this.link.online ? this.#obs : undefined;
  }

  statusOf(source: Source): SourceStatus {
    return statusOf(source, this.#statuses.find(([id]) => id === source.id)?.[1]);
  }

  /** An address of this server that another computer can open too, where there is one. */
  address(path: string): string {
    const local = /^(?:localhost|127\.|\[::1?\]|0\.0\.0\.0)/.test(location.hostname);
    return `${(local && boot.publicOrigin) || location.origin}${path}`;
  }

  draft<Value>(key: () => string, saved: () => Value, reshaped?: (value: Value) => Value): Draft<Value> {
    return new Draft(() => `${this.id} ${key()}`, saved, reshaped);
  }

  say(text: string, tone: Notice['tone']): void {
    this.notice = { text, tone };
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => (this.notice = undefined), NOTICE_MS[tone]);
  }

  /** Offline, nothing is queued: a press that fired minutes later would be worse than one that failed. */
  async order(commands: CommandInput[], name?: string): Promise<Receipt> {
    const { socket, clock, online } = this.link;
    if (!online) return { problem: OFFLINE };
    const order = { commands, name, sentAt: clock.known ? clock.now() : undefined };
    // The server would close the connection.
    if (new Blob([JSON.stringify(order)]).size + ENVELOPE_BYTES > limits.bodyBytes)
      return { problem: TOO_LARGE };
    return socket
      .timeout(ANSWER_MS)
      .emitWithAck('commands', order)
      .catch(() => ({ problem: UNANSWERED }));
  }

  /** Sends commands and returns any problem, for a form to show beside its field. */
  send = (...commands: CommandInput[]): Promise<Problem | undefined> => this.sendAs(undefined, ...commands);

  /** As `send`, with the words by which Undo will know it. */
  sendAs = async (name: string | undefined, ...commands: CommandInput[]): Promise<Problem | undefined> =>
    (await this.order(commands, name)).problem;

  /** Sends commands and shows any problem as a notice, as suits a button. */
  act = async (...commands: CommandInput[]): Promise<Problem | undefined> =>
    this.reported(await this.send(...commands));

  reported(problem: Problem | undefined): Problem | undefined {
    if (problem) this.say(problem.detail, 'warning');
    return problem;
  }

  /** Calls the REST API, for what is not a command to this show: files, outputs and other shows. */
  async ask<Answer>(
    method: string,
    path: string,
    body?: object,
    headers?: Record<string, string>,
  ): Promise<Reply<Answer>> {
    return this.link.online ? callApi(method, path, body, headers) : { problem: OFFLINE };
  }

  /** Calls the REST API and returns any problem, for a form to show. */
  request = async (method: string, path: string, body?: object): Promise<Problem | undefined> =>
    (await this.ask(method, path, body)).problem;

  /** Calls the REST API and shows any problem as a notice. */
  call = async (method: string, path: string, body?: object): Promise<Problem | undefined> =>
    this.reported(await this.request(method, path, body));
}

export const [getDesk, setDesk] = createContext<Desk>();
