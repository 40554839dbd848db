import { stageTimerOf } from '../../../core/graphics/timer/stage';
import type { Timer } from '../../../schemas/graphics/timer/state';
import type { Desk } from '../../state/desk.svelte';

/** Whether a stage page is showing this timer now. */
export const hasStagePage = ({ attendance, show }: Desk, { id }: Timer): boolean =>
  attendance?.outputs.some(({ timer }) => timer !== undefined && stageTimerOf(show, timer)?.id === id) ??
  false;
