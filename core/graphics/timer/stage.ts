/** What a timer's stage page is about. */
import type { StageMessage, Timer } from '../../../schemas/graphics/timer/state';
import type { Show } from '../../../schemas/state';
import { equal } from '../../equal';

/** The timer that an address names, or with '' the show's first. */
export const stageTimerOf = ({ graphics }: Show, id: string): Timer | undefined =>
  graphics.find((graphic): graphic is Timer => graphic.kind === 'timer' && (id === '' || graphic.id === id));

/** A message never airs, so nothing is logged. */
export function withMessage(timer: Timer, message: StageMessage | undefined): Timer {
  if (equal(message, timer.message)) return timer;
  const { message: _, ...rest } = timer;
  return message ? { ...rest, message } : rest;
}
