import { z } from 'zod';
import { plainContent } from '../../templates/registry';
import { addressed, duration, id, list, object, readOnly, text, timeZone, titled } from '../fields';
import { limits } from '../plain/limits';
import { readPlannedStart } from '../plain/planned-start';
import { cueCommands } from './cue-steps';
import { quoted } from './phrases';
import { command, parseRow, route, type Subject } from './row';

const CUE = '/cues/:cue';

const cueStep = z
  .unknown()
  .transform((input, context) => {
    const checked = parseRow(cueCommands, input);
    if (checked.fault) context.addIssue({ code: 'custom', params: { fault: checked.fault } });
    return checked.fault ? z.NEVER : checked.value;
  })
  .meta({ component: 'CueCommand' });

const START = 'a time such as "09:30", or a date and time such as "2027-03-14 09:30"';

const start = z
  .string(START)
  .refine((input) => readPlannedStart(input) !== undefined, START)
  .overwrite((input) => readPlannedStart(input) ?? input);

const writtenCue = {
  cue: addressed,
  name: titled(text(80), 'Name').optional(),
  commands: list(cueStep, limits.batch).optional(),
  followAfter: titled(duration(0.1).nullable(), 'Follow on after', 'Takes the next cue by itself').optional(),
  start: titled(start.nullable(), 'Planned start', 'Such as 09:30').optional(),
  length: titled(duration().nullable(), 'Planned length', 'Such as 30m').optional(),
  timeZone: timeZone.optional().describe("Of the planned start; the server's, if left out"),
  id: readOnly,
  source: readOnly,
  adopted: readOnly,
};

/** What a row of a file must come to. */
export const cueRow = object({
  id: id.optional(),
  name: text(80),
  commands: list(cueStep, limits.batch),
  followAfter: writtenCue.followAfter,
  start: start.optional(),
  timeZone: timeZone.optional(),
  length: duration().optional(),
});

export const fedRow = cueRow.required({ id: true });

const describeWriting = (given: { name?: string }, { name, exists }: Subject): string =>
  exists ? `edit cue ${quoted(name)}` : `create cue ${quoted(given.name || name)}`;

const onCue =
  (words: string) =>
  (_command: unknown, { name, exists }: Subject): string =>
    `${words} ${quoted(exists ? name : '')}`;

export const rundownCommands = {
  'cue.put': command(route('PUT', CUE, 'Cue', { creates: true }), writtenCue, {
    role: 'operator',
    summary: 'Create a cue at the end of the rundown, or replace one',
    describe: describeWriting,
    example: {
      cue: 'sponsor',
      name: 'Sponsor',
      commands: [
        { type: 'content.set', graphic: 'card', content: plainContent('With thanks to our sponsor') },
        { type: 'graphic.show', graphic: 'card' },
      ],
    },
  }),
  'cue.update': command(route('PATCH', CUE, 'Cue'), writtenCue, {
    role: 'operator',
    summary: 'Change some of a cue',
    describe: describeWriting,
    example: { cue: 'guest', followAfter: '8s' },
  }),
  'cue.remove': command(
    route('DELETE', CUE, 'nothing'),
    { cue: addressed },
    {
      role: 'operator',
      summary: 'Remove a cue',
      describe: onCue('remove cue'),
      example: { cue: 'sponsor' },
    },
  ),
  'cue.move': command(
    route('POST', `${CUE}/move`, 'Rundown'),
    { cue: addressed, before: id.nullable().default(null) },
    {
      role: 'operator',
      summary: 'Move a cue before another, or to the end',
      describe: onCue('move cue'),
      example: { cue: 'guest', before: 'interval' },
    },
  ),
  'cue.take': command(
    route('POST', `${CUE}/take`, 'Rundown'),
    { cue: addressed },
    {
      role: 'operator',
      summary: 'Take a cue, wherever it stands',
      describe: onCue('take'),
      example: { cue: 'guest' },
    },
  ),
  'rundown.take': command(
    route('POST', '/rundown/take', 'Rundown'),
    { cue: id.optional() },
    {
      role: 'operator',
      summary: 'Take the next cue; with "cue", only if that one is next',
      unnamed: ['cue'],
      describe: onCue('take'),
      describeButton: (given, subject) => (given.cue ? onCue('take')(given, subject) : 'take the next cue'),
      example: {},
      panel: { label: 'Take the next cue', order: 1 },
    },
  ),
  'rundown.pick': command(
    route('POST', '/rundown/pick', 'Rundown'),
    { cue: id },
    {
      role: 'operator',
      summary: 'Choose the cue that goes next',
      unnamed: ['cue'],
      describe: onCue('pick'),
      example: { cue: 'interval' },
    },
  ),
  'rundown.correct': command(
    route('POST', '/rundown/correct', 'Rundown'),
    {},
    {
      role: 'operator',
      summary: 'Air what a sheet has changed in the present cue, and leave its timers and the timing alone',
      describe: () => "air the sheet's changes",
      example: {},
    },
  ),
  'rundown.remember': command(
    route('POST', '/rundown/remember', 'Rundown'),
    {
      importedRows: list(z.union([id, fedRow], "a cue's id or a row"), limits.cues).describe(
        'What the imported file said, in its order. An id is a row that its cue equals',
      ),
    },
    {
      role: 'operator',
      summary:
        "Say which rows the cues were imported from, as an export does, so that linking keeps people's edits",
      describe: () => 'note the imported rows',
      example: { importedRows: ['guest'] },
    },
  ),
  'rundown.hold': command(
    route('POST', '/rundown/hold', 'Rundown'),
    {},
    {
      role: 'operator',
      summary: 'Cancel a follow-on that is counting',
      describe: () => 'hold the rundown',
      example: {},
      panel: { label: 'Hold a follow-on', order: 2 },
    },
  ),
  'rundown.rewind': command(
    route('POST', '/rundown/rewind', 'Rundown'),
    {},
    {
      role: 'operator',
      summary: 'Go back to before the first cue',
      describe: () => 'rewind the rundown',
      example: {},
      panel: { label: 'Back to the top', order: 3 },
    },
  ),
};
