/** The steps that a cue can be built from. */
import { viewContent } from '../../core/graphics/content/view';
import { graphicName } from '../../core/show/graphics';
import { cueCommands } from '../../schemas/commands/cue-steps';
import type { Graphic, Kind } from '../../schemas/graphics/registry';
import type { Instant } from '../../schemas/plain/duration';
import type { Cue, Show } from '../../schemas/state';
import { withoutScores } from '../desk/content/draft';
import { aired, ITEM_WORDS, pick, specsOf, type Spec, type Values } from '../forms/spec';

export type StepType = keyof typeof cueCommands;
type Actions = Partial<Record<StepType, string>>;

const onAny: Actions = { 'graphic.show': 'Put on air', 'graphic.hide': 'Take off air' };

const byKind: Record<Kind, Actions> = {
  ticker: {
    'item.add': 'Add an item',
    'ticker.start': 'Start',
    'ticker.pause': 'Pause',
    'ticker.stop': 'Stop',
  },
  timer: {
    'timer.start': 'Start',
    'timer.pause': 'Pause',
    'timer.reset': 'Reset',
    'timer.set': 'Set the time',
    'timer.add': 'Add time',
  },
  content: {
    'content.set': 'Set the content',
    'content.score': 'Add to a score',
    'content.next': 'Next in the playlist',
  },
};

const onShow: Actions = {
  'show.clear': 'Clear all',
  'variables.set': 'Set variables',
  'variable.add': 'Add to a variable',
};

export const actionsFor = (graphic: Graphic | undefined): Actions =>
  graphic ? { ...onAny, ...byKind[graphic.kind] } : onShow;

export const targetsIn = (show: Show): [id: string, name: string][] => [
  ...show.graphics.map((graphic): [string, string] => [graphic.id, graphicName(graphic)]),
  ['', 'The whole show'],
];

export function stepSpecs(type: StepType): Spec[] {
  const specs = specsOf(cueCommands[type].input);
  return type === 'item.add' ? aired(pick(specs, [...ITEM_WORDS, 'breaking', 'plays']), ITEM_WORDS) : specs;
}

/** A step with its fields filled in from what the graphic holds now. */
export function newStep(type: string, graphic: Graphic | undefined): Values {
  const fields: Partial<Record<string, Values>> = {
    'content.set': {
      content: graphic?.kind === 'content' ? withoutScores(graphic.settings.content) : undefined,
    },
    'content.score': { side: 'home', by: 1 },
    'timer.set': { value: '5:00' },
    'timer.add': { by: '1:00' },
    'variables.set': { values: { '': '' } },
    'variable.add': { by: 1 },
  };
  return { type, ...(graphic && { graphic: graphic.id }), ...fields[type] };
}

/** The steps that bring back the present picture. They leave times and scores alone, which will have moved on. */
export function capture(show: Show, now: Instant): Values[] {
  return show.graphics.flatMap((graphic): Values[] => {
    const step = (type: StepType, fields?: Values) => ({ type, graphic: graphic.id, ...fields });
    if (!graphic.onAir) return [step('graphic.hide')];
    if (graphic.kind !== 'content') return [step('graphic.show')];
    const { content, index } = viewContent(graphic, now);
    return [
      ...(index === null ? [step('content.set', { content: withoutScores(content) })] : []),
      step('graphic.show'),
    ];
  });
}

/** Whether a step acts on a graphic that is neither in the show nor made by an earlier step. */
export function lacksGraphic({ commands }: Cue, { graphics }: Show): boolean {
  const ids = new Set(graphics.map(({ id }) => id));
  for (const step of commands) {
    if (!('graphic' in step)) continue;
    if (step.type.endsWith('.put')) ids.add(step.graphic);
    if (!ids.has(step.graphic)) return true;
  }
  return false;
}
