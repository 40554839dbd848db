/** All that the rest of core asks of a kind of graphic. A part that a kind has no use for is null. */
import type { Command, CommandOf, CommandType } from '../../schemas/commands/table';
import type { BaseGraphic } from '../../schemas/graphics/common';
import type { Graphic, GraphicOf, Kind, Kinds } from '../../schemas/graphics/registry';
import type { Box } from '../../schemas/plain/box';
import type { Instant } from '../../schemas/plain/duration';
import type { Asset, LogEntry, Show } from '../../schemas/state';
import type { Templates } from '../../templates/registry';
import type { Context, World } from '../context';
import type { FieldsDelta, Tally } from '../history/delta';
import type { Dependency } from '../text/dependencies';

export type WritingCommand<K extends Kind> = CommandOf<`${K}.put` | `${K}.update`>;

type OwnCommandType<K extends Kind> = Exclude<keyof Kinds[K]['commands'], `${K}.put` | `${K}.update`> &
  CommandType;

/** A handler for each of the kind's rows. `put` and `update` need none: they end in `write`. */
type Handlers<K extends Kind> = {
  [T in OwnCommandType<K>]: (graphic: GraphicOf<K>, context: Context, command: CommandOf<T>) => GraphicOf<K>;
};

/** What time alone does to the state. */
interface Timing<G> {
  dueAt(graphic: G): Instant | null;
  /** Does what has come due. It is called around every command, so it gives back the same object when nothing has. */
  advance(graphic: G, context: Context): G;
}

/** Log entries that no handler writes, since they follow from the state. */
export interface AsRun<G> {
  /** What time alone showed between two instants. `onAirTo` is `to`, or earlier if `hideAfter` has run out. */
  between(graphic: G, period: { from: Instant; to: Instant; onAirTo: Instant }): LogEntry[];
  /** When `between` will next have something to say. */
  next(graphic: G, from: Instant): Instant | null;
  /** What a change has shown. */
  changed?(before: G, after: G, now: Instant): LogEntry[];
}

interface Air<G> {
  /** Called as it goes on or off air. */
  changed(before: G, after: G, context: Context): G;
  /** Called when it is shown while on air. */
  shownAgain?(graphic: G, context: Context): G;
  /** What the log's `graphic.shown` says of it. */
  facts?(graphic: G, now: Instant): object;
}

export interface UndoContext extends Context {
  /** The revision in which the step was made. What a source has written since then stays. */
  revision: number;
  /** Counts each part that is left alone because it has changed since. */
  tally: Tally;
  /** For a kind that is played in games: the step began one, or belongs to one that cannot come back. */
  game?: 'begun' | 'past';
}

/** The frame takes back settings and being on air. `Changes` is the rest, which is stored as JSON in the undo step. */
export interface Undo<G extends Graphic, Changes extends object> {
  /** Empty when nothing but settings has changed. */
  changes(before: G, after: G): Changes;
  /** Settings that the frame leaves to `revert`, since they are taken back part by part. */
  ownSettings?: readonly string[];
  /** Settings that `changes` records in its own way, since storing them whole would cost more than the edit. */
  unstoredSettings?: readonly string[];
  /** Takes `settings`, which the frame has put back, and takes back the rest of the step. */
  revert(
    graphic: G,
    settings: G['settings'],
    step: Changes & { settings: FieldsDelta },
    context: UndoContext,
  ): G;
  /** Whether these changes are someone's work, so that undoing the graphic's creation must not remove it. */
  isWork?(changes: Changes): boolean;
  /** Whether its settings now give earlier actions another meaning, so that those cannot be picked out for undo. */
  hasOtherRules?(before: G, after: G): boolean;
  /** For a kind that can begin another game, which puts the last one's actions beyond being picked out for undo. */
  newGame?: {
    /** Only the log knows of one that a cue or a rule has begun. */
    isLoggedBy(entry: LogEntry): boolean;
    /** Whether the command begins one as an action, whose own step can still be picked out, or as a write. */
    begunBy(command: Command): 'action' | 'write' | undefined;
  };
  /** For a command that says who was in the newest event, and joins that event's step. */
  naming?: {
    is(graphic: G, command: Command): boolean;
    /** The changes with the event as it now is; undefined unless they added it. */
    joined(changes: Changes, before: G, after: G): Changes | undefined;
  };
  /** Called on a removed graphic that comes back on air, before it is shown. */
  restored?(graphic: G, context: Context): G;
  /** Called when an undo has shown it, to take back what showing does besides. */
  shown?(before: G, after: G, context: Context): G;
}

export type StatusValues = Record<string, string | number | boolean>;

export interface Behaviour<
  K extends Kind,
  Changes extends object = object,
  G extends Graphic = GraphicOf<K>,
> {
  handlers: Handlers<K>;
  /** Where a new graphic stands on a 1920 by 1080 canvas. */
  homeBox(command: WritingCommand<K>, templates: Templates): Box;
  /** The settings whose defaults depend on what a `put` holds. */
  defaults?(command: WritingCommand<K>, templates: Templates): Partial<G['settings']>;
  /** The ids of templates that its settings name outside any content, which keeps them from being removed. */
  designs?(graphic: GraphicOf<K>): string[];
  /** Adds the kind's own state to what every new graphic has. */
  create(base: BaseGraphic<K, G['settings']>, context: Context): G;
  /** Fills in the state that an earlier release did not store, and gives back the same object if none is lacking. */
  stored?(graphic: G): G;
  /** Takes the settings that a `put` or an `update` results in, and whatever else the command holds. */
  write(graphic: G, settings: G['settings'], command: WritingCommand<K>, context: Context): G;
  /** The API's `live` and any other fields beside the settings, as the kind's `answer` declares them. */
  view(graphic: G, now: Instant): { live: object };
  /** The graphic's values for button faces. `fill` fills the placeholders of a text. */
  status: {
    keys: readonly string[];
    values(graphic: G, now: Instant, fill: (text: string) => string, templates: Templates): StatusValues;
  };
  undo: Undo<G, Changes>;
  /** The graphic as it is in a copy of the show: at its beginning, and with nothing that sources put in. */
  copied(graphic: G, world: World): G;
  timing: Timing<G> | null;
  asRun: AsRun<G> | null;
  air: Air<G> | null;
  /** For a kind that holds more than its settings and its run, as a ticker holds items. */
  parts: {
    /** The fields beside the settings with which `put` builds it again from an export. */
    exported(graphic: G, now: Instant): object;
    usesUpload(graphic: G, id: string): boolean;
    /** `show` has the new upload already. */
    uploadReplaced?(graphic: G, old: Asset, upload: Asset, show: Show): G;
    /** The words of the part that a command names, for Undo's phrase. */
    nameOf(graphic: G, command: Command, templates: Templates): string | undefined;
  } | null;
  /** Gives it the words of the show's language, before any text that reads it is measured. */
  reword?(graphic: G, language: string): G;
  /** For a kind whose state holds measurements. */
  layout: {
    /** Called after a change to the theme, an upload or anything that a text can read. */
    remeasure(graphic: G, context: Context, changed: Dependency[] | 'any'): G;
    /** Moves it to a box on a new canvas, whose pixels are `scale` times as many. */
    rescale(graphic: G, box: Box, scale: number, context: Context): G;
  } | null;
}
