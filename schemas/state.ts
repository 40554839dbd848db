/**
 * What is stored and sent to pages. It holds timestamps, never counters, so a frame is a function of
 * this and the time. Changing a shape here, or in a kind's state.ts, changes the stored format: see server/store/migrations.ts.
 */
import type { Content, OwnTemplate, Field } from '../templates/declaration';
import type { CueCommand } from './commands/cue-steps';
import type { EventType } from './event-types';
import type { Graphic } from './graphics/registry';
import type { TimerSettings } from './graphics/timer/settings';
import type { Item } from './graphics/ticker/state';
import type { Box } from './plain/box';
import type { Instant, Seconds } from './plain/duration';
import type { LottieFacts } from './plain/package';
import type { AssetKind } from './plain/names';
import type { Role } from './plain/roles';
import type { RuleSettings } from './rules';
import type { Canvas, ShowSettings } from './show';
import type { SourceSettings } from './sources';

export interface Show {
  id: string;
  revision: number;
  settings: ShowSettings;
  graphics: Graphic[];
  /** Other views of the same show. The main one is the canvas in `settings` and each graphic's own box. */
  layouts: Layout[];
  variables: Variable[];
  assets: Asset[];
  /** The show's own, beside the built-in ones. */
  templates: OwnTemplate[];
  /** In the order of the rundown. */
  cues: Cue[];
  rundown: Rundown;
  rules: Rule[];
  history: History;
  sources: Source[];
  /** Each source's request headers. They never leave the server but for that source's own host. */
  secrets: { id: string; headers: Record<string, string> }[];
  /** When it was moved to the bin. */
  deletedAt: Instant | null;
}

export interface Layout {
  id: string;
  name: string;
  canvas: Canvas;
  /** One for each of the show's graphics, in their order. */
  graphics: Place[];
}

/** Where a graphic stands in a layout. */
export interface Place {
  /** The graphic's. */
  id: string;
  box: Box;
  /** For a match's event straps. */
  strapBox?: Box;
  hidden: boolean;
  /** The boxes that it had as other sorts of thing, the newest first. The API leaves them out. */
  earlier?: EarlierBox[];
}

export interface EarlierBox {
  part: 'box' | 'strapBox';
  box: Box;
  /** What the graphic was then, and its box in the main layout. */
  kind: Graphic['kind'];
  template: string | null;
  main: Box;
}

export interface Source {
  id: string;
  settings: SourceSettings;
  headerNames: string[];
  /** For a ticker: what the source last said, in its order. Only a poll writes this. */
  entries: Entry[];
  /** Ids of the stories that wait for approval. */
  waiting: string[];
  /** What people have decided about its stories. A ticker's item is the story with this laid over it. */
  memory: Note[];
  /** For variables, a content or the rundown: what the source last said. */
  values: unknown;
  /** For the rundown: rows that have left the sheet, in case they return. */
  absent?: AbsentRow[];
  /** For the rundown: by a row's id, the fields that a template has changed since the row was read. */
  refitted?: Record<string, string[]>;
  /** Where those stood: the ids of the rows and of the cues, with theirs among them. `schedule` is that of the present rows. */
  order?: { rows: string[]; cues: string[]; schedule: number };
  /**
   * For each variable or field, the revision in which the source last changed or dropped it. An undo of an older step
   * leaves that value alone. A playlist counts as one value, named "playlist".
   */
  written: Record<string, number>;
  /** For a content: the one whose template its rows are read for. While the graphic has another template, it waits. */
  readFor: Content | null;
  /** For a playlist: the entry that each row of `values` has become, even if it has been removed since. */
  entryIds?: (string | null)[] | null;
  /** For a playlist: rows that people had removed or corrected and that have left the source, in case they return. */
  absentEntries?: AbsentEntry[];
  shape: Shape | null;
  /** The first cause of the present outage. */
  failure: string | null;
  /** The last good poll that is on record: one that changed something, or the one before an outage. */
  goodAt: Instant | null;
}

/** It outlives the story's time in the feed, in case the story returns. */
export interface Note {
  /** The story's id. */
  id: string;
  removed?: true;
  /** Set on a story that was let in and has left the feed, so that it need not wait again. */
  approved?: true;
  /** The fields that a person has changed; null is a field that they cleared. */
  corrections?: Record<string, unknown>;
}

/** The kind of answer that a source has been giving. It is held to it, so that an error message is never taken for data. */
export interface Shape {
  kind: 'feed' | 'json' | 'xlsx' | 'text' | 'lines';
  /** The column that was found to hold the text, and where the list was found in JSON. */
  text?: string;
  path?: string;
  /** A workbook's tab. */
  sheet?: string;
  /** Set where labels, synonyms and translations may match any field. Without it, a source fills only what it must. */
  synonyms?: true;
  /** Set where the header came later, or is one word that could as well be a line, such as News. It may go again. */
  looseHeader?: true;
  /** Set for lines that are split into columns. */
  delimited?: true;
  /** Set while the source has given nothing but an empty file, so that it is held to no kind yet. */
  blank?: true;
  /** When each date without a year was first read, so that an expired item does not return with the next year. */
  firstSeen?: Record<string, Instant>;
  /** By a column's name, a language that writes numbers as its cells have shown them, for a reading in which none does. */
  numbers?: Record<string, string>;
  /** For the rundown: the column of each field, and the graphics as they were when it was first read. */
  cues?: { columns: Record<string, string>; targets: CueTarget[] };
  /** Whether a site's page led to it. */
  viaPage?: true;
}

/** An item as its source gives it. */
export type Story = Omit<Item, 'em' | 'updatedAt' | 'played' | 'source'> & {
  updatedAt?: Instant;
  imageUrl?: string;
};

export interface Entry {
  story: Story;
  /** Set while the story is kept out of the ticker, which has the same words from elsewhere or is full. */
  twin?: true;
}

export interface Cue {
  id: string;
  name: string;
  commands: CueCommand[];
  /** The time after which the next cue is taken by itself. */
  followAfter: Seconds | null;
  /** When it is planned for, as 09:30 or 2027-03-14T09:30 on the clocks of `timeZone`. Neither takes it. */
  start?: string;
  timeZone?: string;
  length?: Seconds;
  /** The source whose row it is. */
  source?: string;
  /** Set if it was there before that source, and so stays when the source goes. */
  adopted?: true;
}

/** A cue as a sheet gives it. */
export type CueRow = Omit<Cue, 'id' | 'followAfter' | 'source' | 'adopted'> &
  Partial<Pick<Cue, 'id' | 'followAfter'>>;

export type FedRow = CueRow & { id: string };

export interface AbsentRow extends Pick<Cue, 'adopted'> {
  row: FedRow;
  /** A number for each schedule that the sheet has shown, such as another day's or a wrong sheet's. */
  schedule: number;
  /** Kept where people have worked on it. */
  cue?: Cue;
}

export interface AbsentEntry {
  values: Record<string, unknown>;
  /** The id that its entry had, if people had removed that. */
  removed?: string;
  /** Otherwise the texts that they had changed. */
  corrections?: Record<string, unknown>;
}

/** `row` is what the file said, and is left out while the cue says the same. */
export interface ImportedRow {
  id: string;
  row?: FedRow;
}

/** The steps with which a cue last filled the content `id`. */
export interface Aired {
  id: string;
  cue: string;
  steps: CueCommand[];
}

/** A field of a row's cue, or of one of its graphics, whose cell shows a spreadsheet's error. */
export interface UnreadField {
  row: number;
  field: string;
  graphic?: string;
  /** Set if the graphic goes off air without it. */
  leads?: boolean;
}

/** A graphic that a sheet's row can fill: a content with its `template`, or a timer with its `mode`. */
export interface CueTarget {
  id: string;
  name: string;
  template?: string;
  /** Set if that template is a package, whose maker named its fields. */
  packaged?: true;
  mode?: TimerSettings['mode'];
  fields: readonly Field[];
  /** What its other fields say in every row: its fixed wording, such as a heading, and nothing in those of its own. */
  wording?: Record<string, string>;
  /** What its user has changed of a package's look. */
  look?: Record<string, unknown>;
  /** Whether a column may be matched to it unasked. */
  spare: boolean;
}

export interface Rundown {
  current: string | null;
  /** The cue that was picked to go next; otherwise the one after `current` does. */
  picked: string | null;
  followAt: Instant | null;
  /** The last take by a person or a script. */
  lastTake: { at: Instant; by: string } | null;
  /** The cue that was next until a rule moved the rundown, and when that was. */
  passedOver?: { cue: string; at: Instant } | null;
  /** The last cue with a planned start or length that was taken, and when. */
  began?: { cue: string; at: Instant };
  /** The marks whose cues a sheet has dropped, in case those return; `current` and `picked` stand in meanwhile. */
  missing?: { current?: string; picked?: string; began?: Rundown['began'] };
  /** What sheets' cues have aired, to tell what a sheet has changed since. */
  aired?: Aired[];
  /** The rows of the last import, to tell people's edits from the sheet's when it is linked. */
  imported?: ImportedRow[];
}

export interface Rule extends RuleSettings {
  id: string;
  /** When time alone next fires it. */
  dueAt: Instant | null;
  /** When it last fired, and for which of OBS's scenes. */
  last: { at: Instant; cause: string } | null;
  /** Why it did not fire the last time that it should have. */
  fault: string | null;
}

/** The newest step of each list is last. What a step changed is kept by the store, under its id. */
interface History {
  undo: StepName[];
  redo: StepName[];
}

export interface StepName {
  /** The revision that made it. */
  id: number;
  name: string;
  /** What it took to make it, and so takes to undo it; an admin where that is not on record. */
  role?: Role;
  /** Set on a step of uploads alone, which the next request of this group joins. */
  group?: string;
  /** Set if it holds nothing but actions of these graphics, and can be taken back from under later steps. */
  graphics?: string[];
  /** Set if it began a new game: the `holder` of the token for some graphics that did so, or else empty. */
  begunBy?: string;
  /** The graphics in which a game has since begun with no step, so that this step's game cannot come back. */
  pastGames?: string[];
  /** Set once its actions have been taken back by themselves, which leaves what the rules that they fired did. */
  rulesOnly?: true;
}

export interface Variable {
  name: string;
  value: string | number;
}

/** What a font's own tables say of it. Only a variable font's two weights differ. */
export interface FontFace {
  family: string;
  minWeight: number;
  maxWeight: number;
  italic: boolean;
}

interface VideoFacts {
  width: number;
  height: number;
  /** Frames a second, on average. */
  frameRate: number;
  alpha: boolean;
  sound: boolean;
}

export interface Asset {
  id: string;
  kind: AssetKind;
  /** The name of the file that was uploaded, by which a spreadsheet may ask for it. */
  name?: string;
  /** SHA-256 of the bytes, under which the store keeps them. */
  hash: string;
  mediaType: string;
  bytes: number;
  /** Width over height, for what has a picture. */
  aspect?: number;
  /** How long a video or an animation plays. */
  seconds?: number;
  video?: VideoFacts;
  lottie?: LottieFacts;
  /** What will not air as its maker may expect. */
  warnings?: string[];
  /** A font that was stored without one belongs to no family, and draws every weight itself. */
  face?: FontFace;
}

export interface LogEntry {
  at: Instant;
  type: EventType;
  graphic?: string;
  [detail: string]: unknown;
}

/** An entry as it is stored. Within a show, each new entry's id is one more than the last. */
export type Logged = LogEntry & { id: number };
