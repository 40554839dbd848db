/** Everything that crosses the socket. A page names its show in the handshake: `auth: { show, token }`. A desk adds `desk: true`, a stage page `stage: true`, and a delayed output `delayMs`. */
import type { ObsState, Tally } from './obs';
import type { Instant } from './plain/duration';
import type { OutputQuery } from './plain/output-query';
import type { Choice, ReadReport } from './plain/read-report';
import type { ObsReport, OperatorReport, OutputReport } from './reports';
import type { Show } from './state';

export type Path = (string | number)[];

/** A run of the old list to keep, as [start, count], or a new entry. */
export type Piece = [number, number] | { value: unknown };

export type Change =
  | { op: 'set'; path: Path; value: unknown }
  | { op: 'delete'; path: Path }
  | { op: 'list'; path: Path; pieces: Piece[] };

export interface Patch {
  revision: number;
  changes: Change[];
  /** When it was made. From another node of a cluster this may be a little later, and never earlier. */
  at?: Instant | undefined;
}

/** A whole state and a time by which the show had reached it, or a patch of the moment before. */
export type Moment = { at: Instant } & ({ show: Show | null } | Omit<Patch, 'at'>);

export interface Snapshot {
  /** Null while there is no such show; a snapshot follows when it is created. */
  show: Show | null;
  /** Names the pages that this server serves. A page of another build reloads. */
  build: string;
  /** Where it stands in for patches: a time by which the show had come to be so. */
  at?: Instant | undefined;
  /** For an output that named a delay: a state from that long ago, or the oldest known, and all that leads to `show`. */
  past?: Moment[] | undefined;
}

export interface ShowSummary {
  id: string;
  name: string;
  /** When it was moved to the bin. */
  deletedAt: Instant | null;
}

/** RFC 9457. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail: string;
  field?: string;
  choices?: Choice[];
}

interface Order {
  commands: unknown;
  /** The server's time as the sender reckons it. An order that was held up on its way is refused. */
  sentAt?: Instant;
  /** For a sender that allows less time than that: an order that arrives after this is refused. */
  expiresAt?: Instant;
  /** What Undo will call it, such as "take Lower third". */
  name?: string;
}

export type Receipt =
  | {
      revision: number;
      /** After an undo or redo: how many parts of the step were left alone, because they have changed since. */
      kept?: number;
      problem?: undefined;
    }
  | { problem: Problem };

export interface Attendance {
  /** `tally` is there while the connection to OBS tells it. */
  outputs: (OutputReport & { id: string; address: string; connectedAt: Instant; tally?: Tally })[];
  operators: (OperatorReport & { id: string })[];
}

/** How the last poll of a source went. */
export interface SourceStatus {
  error: string | null;
  checkedAt: Instant | null;
  succeededAt: Instant | null;
  nextAt: Instant | null;
  /** The setting that would settle `error`, and values for it. */
  field?: string;
  choices?: Choice[];
  /** How the last good answer was read. */
  report?: ReadReport;
}

/** All that a stage page is told of the rundown. */
export interface CueNames {
  current: string | null;
  next: string | null;
  /** The timers to which the current cue gives no time, if there are any. */
  untimed?: string[];
}

export interface ServerEvents {
  cueNames: (names: CueNames) => void;
  sources: (statuses: [source: string, status: SourceStatus][]) => void;
  snapshot: (snapshot: Snapshot) => void;
  patch: (patch: Patch) => void;
  shows: (shows: ShowSummary[]) => void;
  attendance: (attendance: Attendance) => void;
  /** For desks: the connection to OBS, after each snapshot and whenever it changes. */
  obs: (state: ObsState) => void;
  /** For desks: why a cue's change of scene was not made. */
  obsFailed: (detail: string) => void;
  reload: () => void;
  /** Why the connection is about to close: a message was over the limit, and was not read. */
  refused: (problem: Problem) => void;
}

export interface PageEvents {
  /** Asks for a snapshot, after a gap in the revisions. */
  resync: () => void;
  clock: (answer: (now: Instant) => void) => void;
  commands: (order: Order, answer: (receipt: Receipt) => void) => void;
  /** Asks for `cueNames`, now and whenever they change. */
  followCues: () => void;
  /** Lists the page as an output of its show, or renews what it said. */
  output: (report: OutputReport) => void;
  /** Passes on what OBS told the page, for rules. */
  obs: (report: ObsReport) => void;
  /** Lists a desk's operator. */
  operator: (report: OperatorReport) => void;
}

export interface BundledFace {
  font: string;
  weight: number;
  /** The file under /fonts/, without its ending. */
  file: string;
  unicodeRange: string;
}

/** What the server writes into each page that it serves. */
export interface Boot {
  build: string;
  faces: BundledFace[];
  /** Where another computer reaches this server, if that is not simply the address that this page used. */
  publicOrigin: string | null;
  /** The addresses of a cluster's nodes. */
  nodes: string[];
  /** What an overlay's address asks for. The server reads it, which keeps the reader out of the first script. */
  output?: OutputQuery | undefined;
}
