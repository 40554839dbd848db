import type { Answer } from '../../schemas/answers';
import { labelOf } from '../log/events';
import { momentText } from '../state/times';
import { counted } from '../state/words';

export type Webhook = Answer<'Webhook'>;
export type Delivery = Answer<'Delivery'>;

export const hostOf = (url: string): string => new URL(url).host;

export function eventsText({ events }: Webhook): string {
  if (events === null) return 'Every event';
  return events.length > 0 && events.length <= 3
    ? events.map(labelOf).join(', ')
    : counted(events.length, 'event');
}

export const outcomeOf = ({ fault, tries, nextAt }: Delivery): string =>
  [fault, tries > 1 && `${tries} tries`, nextAt !== null && tries > 0 && `Next try ${momentText(nextAt)}`]
    .filter(Boolean)
    .join(' · ');
