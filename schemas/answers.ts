/** What the API answers with. The reference is made from these, and a test holds every answer to them. */
import { z } from 'zod';
import { content } from './content';
import { assetKinds } from './plain/names';
import { eventTypes } from './event-types';
import { value } from './fields';
import { declarations, kinds, settingsSchemas } from './graphics/registry';
import { itemSettings } from './graphics/ticker/item';
import { phases } from './graphics/timer/state';
import { obsAnswer, obsSourceAnswer, tally } from './obs';
import { roles } from './plain/roles';
import { outputReport } from './reports';
import { ruleSettings } from './rules';
import { showSettings } from './show';
import { sourceSettings } from './sources';

const [text, number, flag] = [z.string(), z.number(), z.boolean()];
const at = z.int().describe('Unix milliseconds');
const role = z.enum(roles);
const warning = text.optional().describe('What is wrong with a setting that it holds');

const box = z.object({ x: number, y: number, width: number, height: number });

const named = (component: string) => z.unknown().meta({ component });
const listOf = (key: string, component: string) => z.object({ [key]: z.array(named(component)) });

const graphics = Object.fromEntries(
  kinds.map((kind) => {
    const { name, fields, live } = declarations[kind].answer;
    const own = { ...settingsSchemas[kind].shape, ...fields };
    return [
      name,
      z.object({
        id: text,
        kind: z.literal(kind),
        ...own,
        onAir: flag,
        now: at,
        live: z.object({ ...live, warning }),
      }),
    ];
  }),
);

const field = {
  name: text,
  label: text,
  type: text.describe('line, lines, number, flag, choice, colour, picture, rows or pairs'),
};
const fieldTraits = z
  .object({
    default: z.unknown().describe('Left out for a value that stays as it stands, as a score does'),
    help: text,
    columns: z.array(text).describe('Other column names that fill it'),
    options: z.array(text).describe('Of a choice'),
    min: number,
    max: number,
    whole: flag,
    takesText: flag.describe('Whether a number may be a short text too, such as 142/3'),
    code: z.enum(['html', 'css']),
    most: z.int().describe('Of rows'),
    longest: z.int().describe('The most characters of a lines field, where that is not 2,000'),
    orText: text.describe('An example of the short text that a number may be'),
    main: flag.describe("Whether it takes a file's wordiest column when none is named after a field"),
    inPlace: flag.describe('Whether it changes without a transition'),
    headings: z.array(text).describe("Of rows: the fields that the names of a file's columns fill"),
  })
  .partial().shape;

const step = z.object({
  id: z.int(),
  name: text,
  role: role.optional(),
  graphics: z.array(text).optional().describe('Set if it holds only actions of these graphics'),
  begunBy: text
    .optional()
    .describe('Set if it began a new game; not empty if a token for some graphics did so'),
  pastGames: z.array(text).optional().describe('Matches in which a source has since begun a new game'),
  rulesOnly: flag.optional().describe('Set if only what its rules did is left to undo'),
  group: text.optional().describe('Set on uploads, which the next request of this group joins'),
});
const steps = { undo: step.nullable(), redo: step.nullable() };
const someGraphics = z.array(text).optional().describe('Set if it runs only the actions of these graphics');
const token = { id: text, name: text, role, show: text.nullable(), graphics: someGraphics, createdAt: at };

const choices = z
  .array(z.object({ value: text, sample: text.optional().describe('What the file then says') }))
  .describe('Values for the option that "field" names, any of which settles it')
  .optional();
const readFault = z.object({ detail: text, field: text.optional(), choices });
const report = z
  .object({
    sheet: text.optional(),
    encoding: text.optional(),
    timeZone: text.optional(),
    leftOut: z.array(
      z.object({ part: z.enum(['tab', 'column', 'row']), name: text, reason: text, sample: text.optional() }),
    ),
    warnings: z
      .array(z.object({ place: text, detail: text }))
      .describe('Rows that air, though something is amiss')
      .optional(),
    moreWarnings: z.int().optional(),
    mapping: z.record(text, text).describe('The column that fills each field').optional(),
    doubts: z.array(readFault).describe('What was guessed, and how to settle it').optional(),
    more: z.int().describe('How many more were left out than are listed').optional(),
  })
  .describe('How the file was read')
  .optional();

const preview = z.object({
  columns: z.array(text),
  rows: z.array(z.array(text)),
  fields: z.array(z.object({ name: text, label: text })).describe('What a column can fill'),
  mapping: z.record(text, text),
  headings: z
    .record(text, text)
    .describe("For a table of any columns: the fields that the columns' names fill")
    .optional(),
  checked: z
    .array(
      z.object({
        place: text,
        cells: z.array(text),
        value: z.record(text, z.unknown()).describe('What the row becomes').optional(),
        fault: text.describe('Why it is left out').optional(),
        warnings: z.array(text).optional(),
      }),
    )
    .describe('The first thousand rows, and later ones that need a look'),
  count: z.int(),
  verses: z.boolean().describe('Set if the text was split at its blank lines').optional(),
  report,
  fault: readFault.optional(),
});

export const answers = {
  Problem: z.object({
    type: text,
    title: text,
    status: z.int(),
    detail: text,
    field: text.optional(),
    choices,
  }),
  Receipt: z.object({ revision: z.int(), now: at }),

  Item: z.object({
    id: text,
    ...itemSettings.shape,
    text,
    played: z.int().optional(),
    source: text.optional(),
  }),
  Items: listOf('items', 'Item'),
  Import: z
    .object({
      items: z.array(
        z.object({
          id: text.optional(),
          ...itemSettings.shape,
          played: z.int().optional(),
          source: text.optional(),
        }),
      ),
      ...preview.partial().shape,
    })
    .describe(
      'With mode=preview it also says how the file was read. Otherwise it has a report only if a part was left out or guessed',
    ),
  ImportPreview: preview,
  ContentImport: z
    .object({ graphic: named('ContentGraphic').optional(), ...preview.partial().shape })
    .describe(
      'With mode=preview, how the file was read. Otherwise the graphic, the count of rows and any report',
    ),
  SquadImport: z
    .object({ graphic: named('Match').optional(), ...preview.partial().shape })
    .describe(
      'With mode=preview, how the file was read. Otherwise the match, the count of players and any report',
    ),
  ...graphics,
  Graphic: z.union(Object.keys(graphics).map(named)),
  Graphics: listOf('graphics', 'Graphic'),
  Template: z.object({
    id: text,
    name: text,
    drawing: z.enum(['design', 'component', 'package']),
    builtIn: flag.optional().describe('Given in the list'),
    warnings: z.array(text).optional().describe("Given in a package's entry of a list: what will not draw"),
    design: named('Design').optional().describe('Given, with what follows, where one design is asked for'),
    package: z
      .looseObject({ format: z.enum(['ograf', 'caspar', 'lottie']), warnings: z.array(text) })
      .optional()
      .describe('Given in place of `design`, as replacing a template takes it'),
    titles: z.array(text).optional(),
    box: box.optional(),
    columnsTogether: z.record(text, text).optional(),
    preset: z
      .object({
        hint: text,
        name: text.optional(),
        values: z.record(text, z.unknown()).optional(),
        order: number.optional(),
      })
      .optional(),
    fields: z.array(
      z.object({
        ...field,
        ...fieldTraits,
        fields: z
          .array(z.object({ ...field, ...fieldTraits }))
          .describe('Of each row')
          .optional(),
      }),
    ),
  }),
  Templates: listOf('templates', 'Template'),
  Layout: z.object({
    id: text,
    name: text,
    canvas: z.object({ width: z.int(), height: z.int() }),
    graphics: z.array(
      z.object({
        id: text,
        box,
        strapBox: box.optional().describe("For a match's event straps"),
        hidden: flag,
      }),
    ),
  }),
  Layouts: listOf('layouts', 'Layout'),
  Variables: z.record(text, value),
  Asset: z.object({
    id: text,
    kind: z.enum(assetKinds),
    name: text.optional(),
    hash: text,
    mediaType: text,
    bytes: z.int(),
    aspect: number.optional(),
    seconds: number.optional().describe('How long a video or an animation plays'),
    video: z
      .object({ width: z.int(), height: z.int(), frameRate: number, alpha: z.boolean(), sound: z.boolean() })
      .optional(),
    lottie: z
      .object({
        width: number,
        height: number,
        frameRate: number,
        frames: z.array(number).describe('The first, and the one after the last'),
        marks: z.object({ in: number, hold: number, loop: number.optional(), out: number, end: number }),
        texts: z.array(z.object({ name: text, label: text, text, lines: z.boolean() })),
      })
      .optional(),
    warnings: z.array(text).optional().describe('What will not air as its maker may expect'),
    face: z
      .object({ family: text, minWeight: z.int(), maxWeight: z.int(), italic: z.boolean() })
      .optional()
      .describe("What a font's own tables say. Fonts of one family are drawn together"),
  }),
  Assets: listOf('assets', 'Asset'),
  Cue: z.object({
    id: text,
    name: text,
    commands: z.array(named('CueCommand')),
    followAfter: number.nullable(),
    start: text.optional().describe('When it is planned for, as 09:30 or 2027-03-14T09:30'),
    timeZone: text.optional(),
    length: number.optional().describe('Planned, in seconds'),
    source: text.optional().describe('The source whose row it is'),
    adopted: flag.optional().describe('Set if it was there before its source, and stays when that goes'),
  }),
  CueImport: z
    .object({ cues: z.array(named('Cue')), ...preview.partial().shape })
    .describe('The cues as the import leaves them. With mode=preview it also says how the file was read'),
  Cues: listOf('cues', 'Cue'),
  Rundown: z.object({
    current: text.nullable(),
    next: text.nullable(),
    followAt: at.nullable(),
    cues: z.array(named('Cue')),
    timing: z
      .object({
        behindMs: number.nullable().describe('Negative when the show is ahead of its plan'),
        endsAt: at.nullable(),
        plannedEndsAt: at.nullable(),
      })
      .describe('Left out unless a cue has a planned start or length')
      .optional(),
  }),
  Rule: z.object({
    id: text,
    ...ruleSettings.shape,
    dueAt: at.nullable(),
    firedAt: at.nullable(),
    fault: text.nullable(),
    warning,
  }),
  Rules: listOf('rules', 'Rule'),
  History: z.object({ undo: z.array(step), redo: z.array(step) }),
  Undone: z.object({ name: text, kept: z.int(), revision: z.int(), ...steps }),
  Source: z.object({
    id: text,
    ...sourceSettings.shape,
    headerNames: z.array(text),
    template: text.nullable().describe('The template that it fills. It waits while its graphic has another'),
    status: z.object({
      error: text.nullable(),
      checkedAt: at.nullable(),
      succeededAt: at.nullable(),
      nextAt: at.nullable(),
      warning,
      field: text.optional(),
      choices,
      report,
    }),
    waiting: z.array(z.object({ id: text, text })),
  }),
  Sources: listOf('sources', 'Source'),
  Show: z.object({
    id: text,
    revision: z.int(),
    ...showSettings.shape,
    now: at,
    variables: named('Variables'),
    assets: z.array(named('Asset')),
    graphics: z.array(named('Graphic')),
    rundown: named('Rundown'),
    history: z.object(steps),
    warnings: z.array(
      z.object({ part: z.enum(['graphic', 'source', 'rule', 'cue']), id: text, field: text, detail: text }),
    ),
  }),
  Shows: z.object({ shows: z.array(z.object({ id: text, name: text, deletedAt: at.optional() })) }),
  Outputs: z.object({
    outputs: z.array(
      z.object({
        id: text,
        address: text,
        connectedAt: at,
        ...outputReport.shape,
        tally: tally.optional().describe('From the connection to OBS; left out while unknown'),
      }),
    ),
  }),
  Obs: obsAnswer,
  ObsSource: obsSourceAnswer,
  Status: z.record(text, z.union([text, number, flag])),
  StatusRows: z.array(named('Status')),

  Entry: z.object({
    id: z.int(),
    at,
    type: z.enum(eventTypes),
    ...z
      .object({
        by: text.describe('Who gave the command; left out for what time alone brought about'),
        graphic: text,
        durationMs: number.nullable().describe('How long it was on screen; null while it still is'),
        onAirMs: number,
        content,
        title: text.describe("The words by which a content of one of the show's own templates was known"),
        step: z.int().describe("A package's, from 0"),
        action: text,
        item: text,
        text,
        tag: text,
        valueMs: number,
        phase: z.enum(phases),
        cue: text,
        rule: text,
        event: text,
        name: text,
        source: text,
        detail: text,
      })
      .partial().shape,
  }),
  Log: z.object({ entries: z.array(named('Entry')), more: flag.describe('Whether another page follows') }),
  Airing: z.object({
    graphic: text,
    item: text,
    text,
    airings: z.int(),
    durationMs: number,
    firstAt: at,
    lastAt: at,
  }),
  Airings: listOf('items', 'Airing'),

  Trigger: z.object({
    id: text,
    name: text,
    commands: z.array(named('Command')),
    createdAt: at,
    path: text,
    url: text,
  }),
  Triggers: listOf('triggers', 'Trigger'),
  Webhook: z.object({
    id: text,
    url: text,
    events: z.array(z.enum(eventTypes)).nullable(),
    paused: flag,
    secret: text,
    createdAt: at,
  }),
  Webhooks: listOf('webhooks', 'Webhook'),
  Delivery: z.object({
    id: text,
    at,
    type: text,
    status: z.enum(['waiting', 'delivered', 'failed']),
    tries: z.int(),
    nextAt: at.nullable(),
    fault: text.nullable(),
  }),
  Deliveries: listOf('deliveries', 'Delivery'),

  Me: z.object({
    name: text,
    role,
    show: text.nullable(),
    graphics: someGraphics,
    guarded: flag.describe('Whether the server wants a credential from this caller'),
  }),
  Token: z.object({ ...token, own: flag.describe('Whether it is the one that asked') }),
  Tokens: listOf('tokens', 'Token'),
  NewToken: z.object({ ...token, token: text }),
  Network: z.object({
    open: flag.describe('Whether other devices can connect'),
    decidedBy: z
      .enum(['--host', '--public-url', '--database'])
      .nullable()
      .describe('The option that settles it, in place of the switch'),
    addresses: z.array(text).describe('Where another device finds the server, the likeliest first'),
    fault: text.nullable().describe('Why an address is missing'),
  }),
  OverlayLink: z.object({ token: text.nullable() }),
  Health: z.object({ status: z.literal('ok'), now: at, version: text, build: text, memoryBytes: z.int() }),
  Ready: z.object({ status: z.literal('ready') }),
};

export type AnswerName = keyof typeof answers;
export type Answer<Name extends AnswerName> = z.output<(typeof answers)[Name]>;
