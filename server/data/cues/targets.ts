/** What a sheet's columns can fill: a cue's own fields, and those of the show's contents and timers. */
import { graphicName } from '../../../core/show/graphics';
import type { Graphic } from '../../../schemas/graphics/registry';
import type { CueTarget, Show } from '../../../schemas/state';
import { templatesOf } from '../../../templates/catalogue';
import type { Content, Field } from '../../../templates/declaration';
import { fieldsOfType, FIXED_FIELDS, pairsIn, valueIn } from '../../../templates/fields';
import { isLook, lookUnderCells } from '../../../templates/packages';
import { templateOf, type Templates } from '../../../templates/registry';
import type { Wanted } from '../columns';
import { fillableFields, rowsFieldOf } from '../content-columns';

export const NAME = {
  name: 'name',
  label: 'Cue name',
  columns: [
    'cue',
    'sessiontitle',
    'talktitle',
    'sessionname',
    'title',
    'story',
    'topic',
    'item',
    'segment',
    'what',
  ],
  main: true,
} as const;

export const PLAN: Wanted[] = [
  {
    name: 'start',
    label: 'Planned start',
    columns: ['starttime', 'starts', 'begins', 'from', 'time', 'slot'],
  },
  {
    name: 'length',
    label: 'Planned length',
    columns: ['length', 'duration', 'minutes', 'mins', 'min', 'dur', 'len', 'runtime', 'lange'],
  },
  { name: 'end', label: 'Planned end', columns: ['endtime', 'expires', 'finish', 'until', 'to'] },
  { name: 'date', label: 'Date' },
];

const line = (name: string, label: string): Field => ({ name, label, type: 'line', default: '' });

const TIMER_FIELDS = {
  down: [line('duration', 'Duration')],
  until: [line('target', 'Target')],
  up: [line('end', 'End')],
  clock: [],
};

function wordingOf(content: Content, templates: Templates): Record<string, string> {
  const lines = fieldsOfType(templateOf(content, templates), 'line').map(({ name }) => name);
  const names = [...lines.filter((name) => FIXED_FIELDS.includes(name)), ...Object.keys(pairsIn(content))];
  return Object.fromEntries(
    names.map((name) => [name, FIXED_FIELDS.includes(name) ? String(valueIn(content, name)) : '']),
  );
}

/** The content with the look that it had before a sheet's cue gave it that of a row. */
function beforeCues(content: Content, id: string, show: Show): Content {
  const steps = [
    ...(show.rundown.aired ?? []).flatMap((own) => own.steps),
    ...show.cues.flatMap(({ commands }) => commands),
  ].flatMap((step) =>
    step.type === 'content.set' && step.graphic === id && step.keepFrom?.template === content.template
      ? step
      : [],
  );
  const own = lookUnderCells(templateOf(content, templatesOf(show))).flatMap((name): [string, unknown][] => {
    const giver = steps.find((step) => !step.keep?.includes(name) && step.content[name] === content[name]);
    const before = giver?.keepFrom?.[name];
    return before === undefined ? [] : [[name, before]];
  });
  return { ...content, ...Object.fromEntries(own) };
}

function lookOf(content: Content, templates: Templates): Record<string, unknown> {
  const changed = templateOf(content, templates).fields.filter(
    (field) => isLook(field) && content[field.name] !== field.default,
  );
  return Object.fromEntries(changed.map(({ name }) => [name, content[name]]));
}

/** Whether a graphic has nothing to show without this field. */
export const isLead = (field: Field, { fields: [first] }: CueTarget): boolean =>
  field === first || !!field.main;

function targetOf(graphic: Graphic, show: Show): CueTarget[] {
  const { id, settings } = graphic;
  const common = { id, name: graphicName(graphic) };
  if (graphic.kind === 'timer') {
    const { mode } = graphic.settings;
    const fields = [...TIMER_FIELDS[mode], line('label', 'Label')];
    return [{ ...common, mode, fields, spare: mode === 'down' && !settings.pinned }];
  }
  if (graphic.kind !== 'content') return [];
  const { content, playlist } = graphic.settings;
  const templates = templatesOf(show);
  const own = rowsFieldOf(content, templates)
    ? templateOf(content, templates).fields
    : fillableFields(content, templates);
  const isFed = show.sources.some((source) => source.settings.content === id);
  const spare = !settings.pinned && playlist.length === 0 && !isFed;
  return [
    {
      ...common,
      template: content.template,
      ...(templateOf(content, templates).drawing === 'package' && {
        packaged: true,
        look: lookOf(beforeCues(content, id, show), templates),
      }),
      fields: own.filter(({ type }) => type !== 'rows'),
      wording: wordingOf(content, templates),
      spare,
    },
  ];
}

export const cueTargetsOf = (show: Show): CueTarget[] =>
  show.graphics.flatMap((graphic) => targetOf(graphic, show));

/** Everything that `columns` may name, with the label that the panel shows. */
export const cueFields = (targets: CueTarget[]): Wanted[] => [
  ...[NAME, ...PLAN],
  ...targets.flatMap(({ id, name, fields }) =>
    fields.map((field) => ({ name: `${id}.${field.name}`, label: `${name}: ${field.label}` })),
  ),
];
