import type { Timer } from '../../../schemas/graphics/timer/state';
import type { Shortcut } from '../../frame/keys';
import { shortcutTarget } from '../../frame/shortcut-target';
import type { Desk } from '../../state/desk.svelte';
import { isRunByHand, startOrPause } from './running';

export function timerShortcuts(desk: Desk): Shortcut[] {
  const onTimer = (act: (timer: Timer) => unknown) => () => {
    const timer = shortcutTarget(desk, 'timer', isRunByHand);
    if (timer) act(timer);
  };

  return [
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
  ];
}
