/**
 * The one table of commands. REST and its reference, the socket, OSC, the command line, Undo's phrases, cue steps and
 * buttons are all read from it.
 */
import type { Checked } from '../explain';
import type { Board, ClockStop } from '../graphics/match/feed';
import type { Instant } from '../plain/duration';
import { obsEvents } from '../plain/names';
import { highest, type Role } from '../plain/roles';
import type { Asset, CueRow, Shape, Story, UnreadField } from '../state';
import { ruleCommands } from './automation';
import { cueCommands } from './cue-steps';
import { historyCommands } from './history';
import { layoutCommands } from './layouts';
import { parseRow, type Inputs, type Outputs, type Row } from './row';
import { rundownCommands } from './rundown';
import { sourceCommands } from './sources';
import { templateCommands } from './templates';

const table = {
  ...cueCommands,
  ...templateCommands,
  ...layoutCommands,
  ...rundownCommands,
  ...ruleCommands,
  ...sourceCommands,
  ...historyCommands,
};

export type CommandType = keyof typeof table;

export const commands: Record<CommandType, Row> = table;
export const commandTypes = Object.keys(table) as CommandType[];

/** A command as callers write it. */
export type CommandInput = Inputs<typeof table>;

/** What was read from a source, for its kind of target. `unread` names values whose cells show a spreadsheet's error. */
export type Delivery =
  | { stories: Story[] }
  | { board: Board }
  | { cues: CueRow[]; unreadFields: UnreadField[] }
  | { variables: Record<string, string>; unread?: string[] }
  | { template: string; rows: Record<string, unknown>[]; unread?: string[] };

/** Commands that only the server sends: the scheduler's, a loaded show's, the bin's, a poll's, the news of OBS, an imported rundown's, and an upload's or a package's once its bytes are stored. */
type OwnCommand =
  | { type: 'show.advance' }
  | { type: 'show.remeasure' }
  | { type: 'show.bin'; deleted: boolean }
  | { type: 'source.deliver'; source: string; delivery: Delivery; shape: Shape }
  | { type: 'source.stop-clock'; source: string; stop: ClockStop }
  | { type: 'source.fail'; source: string; detail: string; goodAt: Instant | null }
  | {
      type: 'obs.report';
      event: (typeof obsEvents)[number];
      name: string;
      at: Instant;
      isSole?: boolean;
      since?: Instant;
    }
  | { type: 'obs.fail'; scene: string; detail: string }
  | { type: 'cues.import'; rows: CueRow[]; append: boolean }
  | { type: 'asset.put'; asset: Asset }
  | {
      type: 'package.put';
      template: string;
      asset: Asset;
      templates: Outputs<Pick<typeof table, 'template.put'>>[];
    };

export type Command = Outputs<typeof table> | OwnCommand;
export type CommandOf<T extends Command['type']> = Extract<Command, { type: T }>;

export const parseCommand = (input: unknown): Checked<Command> => parseRow(table, input);

/** Undefined for a command that only the server sends. */
export const rowOf = ({ type }: Pick<Command, 'type'>): Row | undefined =>
  Object.hasOwn(commands, type) ? commands[type as CommandType] : undefined;

/** The least role that may send these. Storing a cue takes what its steps take, since anyone may then fire them. */
export const roleFor = (batch: Command[]): Role =>
  highest(
    batch.map((given) => {
      if (given.type === 'cues.import')
        return highest(['operator', ...given.rows.map((cue) => roleFor(cue.commands))]);
      const row = rowOf(given);
      if (!row) return given.type === 'asset.put' && given.asset.kind !== 'package' ? 'editor' : 'admin';
      const { editorial } = row;
      const fields = Object.keys(given).filter((key) => key !== 'type' && key !== 'graphic');
      if (editorial && fields.every((key) => editorial.includes(key))) return 'editor';
      return highest([row.role, roleFor(('commands' in given && given.commands) || [])]);
    }),
  );
