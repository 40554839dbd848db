/** What a button box can be given to press. */
import { commands, type CommandType } from '../../schemas/commands/table';
import { content } from '../../schemas/content';
import { check } from '../../schemas/explain';
import type { Graphic } from '../../schemas/graphics/registry';
import type { Show } from '../../schemas/state';
import { titleOf } from '../../templates/title';
import { isRunByHand } from '../desk/timer/actions';
import { aired, ITEM_WORDS, pick, specsOf, type Spec, type Values } from '../forms/spec';

export interface Action {
  title: string;
  hint?: string;
  /** With a first value for each of `specs`. */
  command: Values;
  /** The fields that are left to the user. */
  specs: Spec[];
}

const action = (title: string, type: CommandType, fixed: Values = {}, open: Values = {}): Action => ({
  title,
  command: { type, ...fixed, ...open },
  specs: aired(pick(specsOf(commands[type].input), Object.keys(open)), ITEM_WORDS).map((spec) => ({
    ...spec,
    description: undefined,
  })),
});

/** `inForm` is what a content graphic's form holds. */
export function actionsOf(graphic: Graphic, inForm?: Values): Action[] {
  const on = (title: string, type: CommandType, open?: Values) =>
    action(title, type, { graphic: graphic.id }, open);
  const air = [on('Show', 'graphic.show'), on('Hide', 'graphic.hide'), on('Show or hide', 'graphic.toggle')];
  switch (graphic.kind) {
    case 'ticker':
      return [
        ...air,
        on('Start', 'ticker.start'),
        on('Pause', 'ticker.pause'),
        on('Resume', 'ticker.resume'),
        on('Stop', 'ticker.stop'),
        on('Add an item', 'item.add', { text: '', breaking: false }),
      ];
    case 'timer':
      if (!isRunByHand(graphic))
        return graphic.settings.mode === 'until' ? [...air, on('Aim at it again', 'timer.reset')] : air;
      return [
        ...air,
        on('Start', 'timer.start'),
        on('Pause', 'timer.pause'),
        on('Reset', 'timer.reset'),
        on('Add time', 'timer.add', { by: '1:00' }),
        on('Set the time', 'timer.set', { value: '5:00' }),
      ];
    case 'content': {
      const checked = check(content, inForm);
      const gist = checked.fault ? '' : titleOf(checked.value);
      const scored = [inForm, graphic.settings.content].some((some) => some?.template === 'scoreboard');
      return [
        ...air,
        on('Next in the playlist', 'content.next'),
        {
          ...action('Set the content', 'content.set', { graphic: graphic.id, content: inForm }),
          hint: `To what is in the form under Control${gist && `: ${gist}`}`,
        },
        ...(scored ? [on('Add to a score', 'content.score', { side: 'home', by: 1 })] : []),
      ];
    }
  }
}

export const showActions = ({ variables }: Show): Action[] => [
  action('Take the next cue', 'rundown.take'),
  action('Hold a follow-on', 'rundown.hold'),
  action('Back to the top', 'rundown.rewind'),
  action('Clear all', 'show.clear'),
  action('Undo', 'show.undo'),
  action('Redo', 'show.redo'),
  ...variables
    .filter(({ value }) => Number.isFinite(Number(value)))
    .flatMap(({ name }) => [
      action(`${name} +1`, 'variable.add', { name, by: 1 }),
      action(`${name} −1`, 'variable.add', { name, by: -1 }),
    ]),
];
