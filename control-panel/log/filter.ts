import { eventTypes, type EventType } from '../../schemas/event-types';
import { HOUR, type Instant } from '../../schemas/plain/duration';
import type { Query } from '../state/query';
import { midnightOf } from '../state/times';
import { EVENT_GROUPS, isTrouble, typesOf } from './events';

export const PERIODS = {
  all: 'Any time',
  hour: 'The last hour',
  today: 'Today',
  yesterday: 'Yesterday',
  week: 'The last 7 days',
  custom: 'From and to…',
};

export interface Filter {
  search: string;
  /** One of `GROUP_CHOICES`. */
  group: string;
  /** Whether "Everything" includes each ticker item that aired. */
  items: boolean;
  graphic: string;
  period: keyof typeof PERIODS;
  /** As a datetime-local field gives them. */
  from: string;
  to: string;
}

export const GROUP_CHOICES = ['Everything', ...EVENT_GROUPS, 'Problems'];

export const UNFILTERED: Filter = {
  search: '',
  group: 'Everything',
  items: false,
  graphic: '',
  period: 'all',
  from: '',
  to: '',
};

/** A year that is half typed reads as one in antiquity, which the API refuses. */
function instantOf(typed: string): Instant | undefined {
  const at = new Date(typed).getTime();
  return at >= 1e11 && at < 1e14 ? at : undefined;
}

function spanOf({ period, from, to }: Filter, now: Instant): Query {
  switch (period) {
    case 'all':
      return {};
    case 'hour':
      return { from: Math.round(now - HOUR) };
    case 'today':
      return { from: midnightOf(now) };
    case 'yesterday':
      return { from: midnightOf(now, -1), to: midnightOf(now) };
    case 'week':
      return { from: midnightOf(now, -6) };
    case 'custom':
      return { from: instantOf(from), to: instantOf(to) };
  }
}

function wantedTypes({ group, items }: Filter): EventType[] {
  if (group === 'Problems') return eventTypes.filter(isTrouble);
  if (group !== 'Everything') return typesOf(group);
  return items ? [] : eventTypes.filter((type) => type !== 'item.aired');
}

export const airingsQuery = (filter: Filter, now: Instant): Query => ({
  q: filter.search.trim(),
  graphic: filter.graphic,
  ...spanOf(filter, now),
});

export const logQuery = (filter: Filter, now: Instant): Query => ({
  ...airingsQuery(filter, now),
  type: wantedTypes(filter),
});
