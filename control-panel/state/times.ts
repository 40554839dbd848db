import type { Instant } from '../../schemas/plain/duration';

export const browserZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

const clock = new Intl.DateTimeFormat([], { timeStyle: 'medium', hourCycle: 'h23' });
const day = new Intl.DateTimeFormat([], { weekday: 'short', day: 'numeric', month: 'short' });
const date = new Intl.DateTimeFormat([], { dateStyle: 'full' });

export const clockText = (at: Instant): string => clock.format(at);
export const dateText = (at: Instant): string => date.format(at);

/** The time alone for today, and with its day otherwise. */
export const momentText = (at: Instant): string =>
  dateText(at) === dateText(Date.now()) ? clockText(at) : `${day.format(at)}, ${clockText(at)}`;

export const midnightOf = (at: Instant, daysLater = 0): Instant => {
  const moment = new Date(at);
  return new Date(moment.getFullYear(), moment.getMonth(), moment.getDate() + daysLater).getTime();
};
