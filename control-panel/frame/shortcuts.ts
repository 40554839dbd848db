import { tick } from 'svelte';
import type { CommandType } from '../../schemas/commands/table';
import type { Graphic, GraphicOf } from '../../schemas/graphics/registry';
import { breakingDraft } from '../desk/ticker/item-draft';
import { isRunByHand, startOrPause } from '../desk/timer/actions';
import type { Desk } from '../state/desk.svelte';
import { travel } from '../state/history';
import type { Preview } from '../state/preview.svelte';

export interface Shortcut {
  /** As keys.ts names them. */
  keys: string[];
  /** How the list under ? shows them, where that differs. */
  shown?: string[];
  does: string;
  /** The key is there only for those who may send this. */
  sends?: CommandType;
  run: (key: string) => unknown;
}

export function shortcutsFor(desk: Desk, preview: Preview, showHelp: () => void): Shortcut[] {
  /** The graphic that is open if it will do, or else one that is on air, or else any. */
  function nearest<K extends 'timer' | 'ticker'>(
    kind: K,
    fits: (graphic: GraphicOf<K>) => boolean = () => true,
  ) {
    const { graphics } = desk.show;
    const candidates: (Graphic | undefined)[] = [
      desk.graphic,
      ...graphics.filter(({ onAir }) => onAir),
      ...graphics,
    ];
    const found = candidates.find(
      (graphic): graphic is GraphicOf<K> => graphic?.kind === kind && fits(graphic as GraphicOf<K>),
    );
    if (!found) desk.say(`This show has no ${kind} for that key`, 'done');
    return found;
  }

  const onTimer = (act: (timer: GraphicOf<'timer'>) => unknown) => () => {
    const timer = nearest('timer', isRunByHand);
    if (timer) act(timer);
  };

  async function writeItem(breaking: boolean) {
    const ticker = nearest('ticker');
    if (!ticker) return;
    breakingDraft(desk, () => ticker.id).value = breaking;
    desk.open(ticker.id);
    desk.view = 'desk';
    await tick();
    document.getElementById('new-item')?.focus();
  }

  function toggle(key: string) {
    const graphic = desk.show.graphics[Number(key) - 1];
    if (graphic) preview.toggle(graphic);
  }

  const shortcuts: Shortcut[] = [
    { keys: ['Space', 'T'], does: 'Take what is in preview', run: preview.take },
    { keys: ['N'], does: 'Make the following cue next', sends: 'rundown.pick', run: () => preview.step(1) },
    { keys: ['P'], does: 'Make the cue before next', sends: 'rundown.pick', run: () => preview.step(-1) },
    {
      keys: ['H'],
      does: 'Hold a follow-on',
      sends: 'rundown.hold',
      run: () => desk.act({ type: 'rundown.hold' }),
    },
    { keys: ['X'], does: 'Clear all', sends: 'show.clear', run: () => desk.act({ type: 'show.clear' }) },
    { keys: ['Z', 'Ctrl Z'], does: 'Undo', run: () => travel(desk, 'undo') },
    {
      keys: ['Shift Z', 'Ctrl Shift Z', 'Ctrl Y'],
      shown: ['Shift Z', 'Ctrl Y'],
      does: 'Redo',
      run: () => travel(desk, 'redo'),
    },
    {
      keys: [...'123456789'],
      shown: ['1', '…', '9'],
      does: 'Put that graphic on air, or take it off',
      sends: 'graphic.toggle',
      run: toggle,
    },
    {
      keys: ['S'],
      does: 'Start or pause the timer',
      sends: 'timer.start',
      run: onTimer((timer) => startOrPause(desk, timer)),
    },
    {
      keys: ['R'],
      does: 'Reset the timer',
      sends: 'timer.reset',
      run: onTimer(({ id }) => desk.act({ type: 'timer.reset', graphic: id })),
    },
    {
      keys: ['+', '='],
      shown: ['+'],
      does: 'Add a minute',
      sends: 'timer.add',
      run: onTimer(({ id }) => desk.act({ type: 'timer.add', graphic: id, by: 60 })),
    },
    {
      keys: ['-'],
      does: 'Take a minute off',
      sends: 'timer.add',
      run: onTimer(({ id }) => desk.act({ type: 'timer.add', graphic: id, by: -60 })),
    },
    { keys: ['A'], does: 'Write a headline', run: () => writeItem(false) },
    { keys: ['B'], does: 'Write a breaking headline', run: () => writeItem(true) },
    {
      keys: ['Escape'],
      does: 'Leave a field; then return preview to the rundown',
      run: () => (desk.armed = undefined),
    },
    { keys: ['?'], does: 'Show this list', run: showHelp },
  ];
  return shortcuts.filter(({ sends }) => !sends || desk.can(sends));
}
