import type { Timer } from '../../../schemas/graphics/timer/state';
import { HOUR, type Instant } from '../../../schemas/plain/duration';
import { parseTimeFormat } from '../../../schemas/plain/time-format';
import type { SettingsForm } from '../kind-panel';
const nextFullHour = (now: Instant, timeZone: string): string =>
  `${new Date(now + HOUR).toLocaleString('en-GB', { hour: '2-digit', hourCycle: 'h23', timeZone })}:00`;

export const timerSettingsForm: SettingsForm<Timer> = {
  inUse(timer) {
    const { mode, atZero, end, warning, danger } = timer.settings;
    const ends = mode !== 'clock' && (mode !== 'up' || end !== null);
    return {
      duration: mode === 'down',
      end: mode === 'up',
      target: mode === 'until',
      progress: ends,
      atZero: ends,
      endText: ends && atZero === 'text',
      sound: ends,
      warning: ends,
      warningColour: ends && warning !== null,
      danger: ends,
      dangerColour: ends && (danger !== null || atZero === 'overtime'),
    };
  },
  needsApply: ({ onAir, run }, key) => key === 'mode' && (onAir || run.status !== 'idle'),
  sentWith: ({ settings: { target, timeZone, format } }, { mode }, now) => ({
    // An `until` timer cannot be without a target, so it is given one to begin with.
    ...(mode === 'until' && target === null && { target: nextFullHour(now, timeZone) }),
    // Only a clock can show a date.
    ...(mode !== undefined && mode !== 'clock' && !parseTimeFormat(format) && { format: 'c' }),
  }),
  optionLabels: { text: 'Show a text' },
};
