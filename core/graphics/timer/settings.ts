import type { TimerSettings } from '../../../schemas/graphics/timer/settings';
import type { Timer } from '../../../schemas/graphics/timer/state';
import { parseTimeFormat } from '../../../schemas/plain/time-format';
import type { Context } from '../../context';
import { equal, reuse } from '../../equal';
import { Refusal } from '../../refusal';
import { clockWordsOf } from '../../time/look-up-words';
import { storedTarget } from '../../time/target';
import { typedIn } from '../../time/typed-date';

/** Settings as someone has written them, checked against each other and with the target read. */
export function asStored(settings: TimerSettings, timer: Timer, context: Context): TimerSettings {
  const { mode, format, target, timeZone } = settings;
  if (mode !== 'clock' && !parseTimeFormat(format)) {
    const detail = `"format" takes c, g, G, or a pattern such as mm:ss in mode "${mode}"; ${JSON.stringify(format)} is for a clock`;
    throw new Refusal('invalid', detail, 'format');
  }
  if (target === null || target === timer.settings.target) return settings;
  return reuse(timer.settings, { ...settings, target: storedTarget(target, typedIn(timeZone, context)) });
}

export function reword(timer: Timer, language: string): Timer {
  const words = timer.settings.mode === 'clock' ? clockWordsOf(language) : undefined;
  if (equal(words, timer.words)) return timer;
  const { words: _, ...rest } = timer;
  return words ? { ...rest, words } : rest;
}
