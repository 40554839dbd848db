/**
 * The one table of commands. It gives the REST routes, the batch endpoint and the socket their
 * validation; core/show/rules.ts has a rule for each row.
 */
import { z } from 'zod';
import { command, parseRow, route, type Inputs, type Outputs } from './command';
import { cueCommands } from './cue-commands';
import type { Checked } from './explain';
import { addressed, duration, id, integer, list, readOnly, text, titled } from './fields';
import { limits } from './plain/limits';
import { headers, sourceSettings } from './sources';
import type { Asset, Instant, Shape, Story } from './state';
import type { Content } from './templates';

const cueCommand = z.unknown().transform((input, context) => {
  const checked = parseRow(cueCommands, input);
  if (checked.fault) context.addIssue({ code: 'custom', params: { fault: checked.fault } });
  return checked.fault ? z.NEVER : checked.value;
});

const cueSettings = {
  name: titled(text(80), 'Name').optional(),
  commands: list(cueCommand, limits.batch).optional(),
  followAfter: titled(duration(0.1).nullable(), 'Follow on after', 'Takes the next cue by itself').optional(),
  id: readOnly,
};

const SOURCE = '/sources/:source';

const writtenSource = {
  source: addressed,
  ...sourceSettings.partial().shape,
  headers: headers.optional(),
  id: readOnly,
  headerNames: readOnly,
  status: readOnly,
  waiting: readOnly,
};

const decision = (verb: string, summary: string) =>
  command(
    `${summary} waiting items; all of them without "ids"`,
    route('POST', `${SOURCE}/${verb}`, 'source'),
    {
      source: addressed,
      ids: list(id, limits.items).optional(),
    },
  );

const CUE = '/cues/:cue';

/** Given, it must be the newest step, so that a change which slipped in since is not undone in its place. */
const step = integer(1, Number.MAX_SAFE_INTEGER).optional();

export const commands = {
  ...cueCommands,

  'cue.put': command('Create a cue at the end of the rundown, or replace one', route('PUT', CUE, 'cue'), {
    cue: addressed,
    ...cueSettings,
  }),
  'cue.update': command('Change some of a cue', route('PATCH', CUE, 'cue'), {
    cue: addressed,
    ...cueSettings,
  }),
  'cue.remove': command('Remove a cue', route('DELETE', CUE, 'nothing'), { cue: addressed }),
  'cue.move': command('Move a cue before another, or to the end', route('POST', `${CUE}/move`, 'rundown'), {
    cue: addressed,
    before: id.nullable().default(null),
  }),
  'cue.take': command('Take a cue, wherever it stands', route('POST', `${CUE}/take`, 'rundown'), {
    cue: addressed,
  }),

  'rundown.take': command(
    'Take the next cue; with "cue", only if that one is next',
    route('POST', '/rundown/take', 'rundown'),
    { cue: id.optional() },
  ),
  'rundown.pick': command('Choose the cue that goes next', route('POST', '/rundown/pick', 'rundown'), {
    cue: id,
  }),
  'rundown.hold': command(
    'Cancel a follow-on that is counting',
    route('POST', '/rundown/hold', 'rundown'),
    {},
  ),
  'rundown.rewind': command(
    'Go back to before the first cue',
    route('POST', '/rundown/rewind', 'rundown'),
    {},
  ),

  'source.put': command('Create or replace a source', route('PUT', SOURCE, 'source'), writtenSource),
  'source.update': command(
    'Change some settings of a source',
    route('PATCH', SOURCE, 'source'),
    writtenSource,
  ),
  'source.remove': command('Remove a source and its items', route('DELETE', SOURCE, 'nothing'), {
    source: addressed,
  }),
  'source.approve': decision('approve', 'Let in'),
  'source.reject': decision('reject', 'Turn down'),
  'source.restore': command(
    'Bring back the items that were removed',
    route('POST', `${SOURCE}/restore`, 'source'),
    { source: addressed },
  ),

  'show.undo': command('Undo the last change by a person or a script', route('POST', '/undo', 'history'), {
    step,
  }),
  'show.redo': command('Redo what was last undone', route('POST', '/redo', 'history'), { step }),
};

export type CommandType = keyof typeof commands;
export const commandTypes = Object.keys(commands) as CommandType[];

/** A command as callers write it. */
export type CommandInput = Inputs<typeof commands>;

/** What was read from a source, for its kind of target. */
export type Delivery =
  | { stories: Story[] }
  | { variables: Record<string, string> }
  | { template: Content['template']; rows: Record<string, unknown>[] };

/** Commands that only the server sends: the scheduler's, the bin's, a poll's, and an upload's once its bytes are stored. */
type OwnCommand =
  | { type: 'show.advance' }
  | { type: 'show.bin'; deleted: boolean }
  | { type: 'source.deliver'; source: string; delivery: Delivery; shape: Shape }
  | { type: 'source.fail'; source: string; detail: string; goodAt: Instant | null }
  | { type: 'asset.put'; asset: Asset };

export type Command = Outputs<typeof commands> | OwnCommand;
export type CommandOf<T extends Command['type']> = Extract<Command, { type: T }>;

export const parseCommand = (input: unknown): Checked<Command> => parseRow(commands, input);
