import { HOUR, MINUTE, SECOND } from '../../../schemas/plain/duration';
import type { Behaviour } from '../behaviour';
import { countsDown, viewTimer } from './view';

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

/** A timer's digits, one by one, for button faces. */
export const timerStatus: Behaviour<'timer'>['status'] = {
  keys: ['text', 'status', 'phase', 'sign', 'hours', 'minutes', 'seconds', 'totalSeconds'],
  values(timer, now) {
    const { status, text, phase, valueMs } = viewTimer(timer, now);
    const totalSeconds = (countsDown(timer) ? Math.ceil : Math.floor)(valueMs / SECOND) || 0;
    const ms = Math.abs(totalSeconds) * SECOND;
    return {
      text,
      status,
      phase,
      sign: totalSeconds < 0 ? '-' : '',
      hours: twoDigits(ms / HOUR),
      minutes: twoDigits((ms % HOUR) / MINUTE),
      seconds: twoDigits((ms % MINUTE) / SECOND),
      totalSeconds,
    };
  },
};
