import { formatTime } from '../../core/time/format';
import { DAY, HOUR, MINUTE, SECOND, type Milliseconds } from '../../schemas/plain/duration';
import { grouped } from '../../schemas/plain/limits';

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Enough of a text to tell it from its neighbours. */
export const excerpt = (text: string): string => text.slice(0, 60);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A length of time as it would be typed: `0.5s`, `5:00`, `1:30:00`. */
export function durationText(ms: Milliseconds): string {
  if (Math.abs(ms) < MINUTE) return `${ms / SECOND}s`;
  return formatTime(ms, `${Math.abs(ms) < HOUR ? 'm:ss' : 'h:mm:ss'}${ms % SECOND ? '.FFF' : ''}`);
}

/** A length of time in words that cannot be misread: `5 minutes 30 seconds`. */
export function durationWords(ms: Milliseconds): string {
  const size = Math.abs(ms);
  const parts: [number, string][] = [
    [Math.floor(size / DAY), 'day'],
    [Math.floor((size % DAY) / HOUR), 'hour'],
    [Math.floor((size % HOUR) / MINUTE), 'minute'],
    [(size % MINUTE) / SECOND, 'second'],
  ];
  const words = parts.filter(([count]) => count > 0).map(([count, unit]) => counted(count, unit));
  return `${ms < 0 ? 'minus ' : ''}${words.join(' ') || 'zero'}`;
}

/** A wait, rounded up to the second: `12 s`, `4:05`. */
export function waitText(ms: Milliseconds): string {
  const seconds = Math.max(0, Math.ceil(ms / SECOND));
  return seconds < 100 ? `${seconds} s` : durationText(seconds * SECOND);
}
