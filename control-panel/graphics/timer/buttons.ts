import type { Timer } from '../../../schemas/graphics/timer/state';
import type { OfferedCommand } from '../../forms/offered-commands';
import { isRunByHand } from './running';

/** A timer that follows the time of day cannot be started, paused or set. Resetting an `until` timer aims it anew. */
export function timerButtons(offered: OfferedCommand[], timer: Timer): OfferedCommand[] {
  if (isRunByHand(timer)) return offered;
  return offered.flatMap((button) => {
    if (button.type === 'timer.message') return [button];
    return button.type === 'timer.reset' && timer.settings.mode === 'until'
      ? [{ ...button, label: 'Aim at it again' }]
      : [];
  });
}
