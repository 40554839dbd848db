/** `If-None-Match: *` and `If-Match: *`, by which a PUT says that it may only create, or only replace. */
import type { FastifyRequest } from 'fastify';
import { Refusal } from '../../core/refusal';
import type { Show } from '../../schemas/state';
import type { Call } from './endpoint';

export const onlyCreates = ({ headers }: FastifyRequest): boolean => headers['if-none-match']?.trim() === '*';
export const onlyReplaces = ({ headers }: FastifyRequest): boolean => headers['if-match']?.trim() === '*';

export function requireExistence(request: FastifyRequest, noun: string, id: string, exists: boolean): void {
  const thing = `${noun} "${id}"`;
  if (exists && onlyCreates(request))
    throw new Refusal(
      'outdated',
      `The ${thing} exists already, and "If-None-Match: *" asks only to create it`,
    );
  if (!exists && onlyReplaces(request))
    throw new Refusal('outdated', `There is no ${thing}, and "If-Match: *" asks only to replace it`);
}

/** By the parameter that names one in an address. A ticker's list of items exists whenever the ticker does. */
const LISTS = {
  graphic: 'graphics',
  cue: 'cues',
  rule: 'rules',
  source: 'sources',
  template: 'templates',
  layout: 'layouts',
  asset: 'assets',
} as const;

/** Holds a PUT to its headers, against the show as its command finds it. */
export function requireExistenceIn(show: Show, { request, params }: Call): void {
  if (request.method !== 'PUT') return;
  for (const noun of Object.keys(LISTS) as (keyof typeof LISTS)[]) {
    if (!(noun in params)) continue;
    const exists = show[LISTS[noun]].some(({ id }) => id === params[noun]);
    requireExistence(request, noun, params[noun], exists);
  }
}
