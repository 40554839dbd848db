import type { Timer } from '../../../schemas/graphics/timer/state';
import type { Appearance } from '../appearance';
import { endsAt, nextTick, viewTimer, widestText } from './view';

export const timerAppearance: Appearance<Timer> = {
  leavesAt: (timer) => (timer.settings.atZero === 'hide' ? endsAt(timer) : null),
  reading: { text: (timer, now) => viewTimer(timer, now).text, nextChange: nextTick, widest: widestText },
};
