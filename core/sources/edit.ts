/** What people do to sources. */
import type { CommandOf } from '../../schemas/commands/table';
import { limits } from '../../schemas/plain/limits';
import type { SourceSettings } from '../../schemas/sources';
import type { Show, Source } from '../../schemas/state';
import type { Context } from '../context';
import { equal, reuse } from '../equal';
import { withItems } from '../graphics/ticker/control';
import { feedTicker } from '../graphics/ticker/feed';
import { findIn, withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { overlaid } from '../settings';
import { findOfKind, withGraphic } from '../show/graphics';
import { sourceDefaults } from './defaults';
import { unread } from './unread';

type Written = CommandOf<'source.put' | 'source.update'>;

export const findSource = (show: Show, id: string): Source => findIn(show, show.sources, 'source', id);

export const withSource = (show: Show, source: Source): Show =>
  show.sources.includes(source) ? show : { ...show, sources: withEntry(show.sources, source) };

function withoutItems({ id, settings }: Source, context: Context): Show {
  const ticker = context.show.graphics.find((graphic) => graphic.id === settings.ticker);
  if (ticker?.kind !== 'ticker') return context.show;
  const items = reuse(
    ticker.items,
    ticker.items.filter(({ source }) => source !== id),
  );
  return withGraphic(context.show, withItems(ticker, { ...ticker, items }, context));
}

const targetOf = ({ ticker, content, playlist, variables }: SourceSettings) => ({
  ticker,
  content,
  playlist,
  variables,
});

function requireTarget(settings: SourceSettings, show: Show): void {
  if (settings.url === '')
    throw new Refusal('invalid', '"url" is missing; it takes the address to read', 'url');
  if ([settings.ticker, settings.content, settings.variables].filter(Boolean).length !== 1) {
    throw new Refusal(
      'invalid',
      'A source takes one target: "ticker" or "content" with a graphic\'s id, or "variables": true',
      'ticker',
    );
  }
  if (settings.playlist && !settings.content)
    throw new Refusal('invalid', '"playlist" needs "content" as the target', 'playlist');
  for (const kind of ['ticker', 'content'] as const) {
    const id = settings[kind];
    if (id !== null && !show.graphics.some((graphic) => graphic.id === id && graphic.kind === kind)) {
      throw new Refusal(
        'invalid',
        `"${kind}" takes the id of a ${kind} graphic in this show, not "${id}"`,
        kind,
      );
    }
  }
}

const originOf = (url: string): string => /^\w+:(?:\/\/[^/?#]*)?/.exec(url)?.[0].toLowerCase() ?? '';

/** Headers are never read back, so leaving them out keeps them, unless the address moves to another host. */
export function writeSource(command: Written, context: Context): Show {
  const { source: id } = command;
  const old =
    command.type === 'source.update'
      ? findSource(context.show, id)
      : context.show.sources.find((other) => other.id === id);
  if (!old) requireRoom('show', context.show.sources.length + 1, limits.sources, 'sources');
  const retargets = command.ticker || command.content || command.variables;
  const base =
    command.type === 'source.put' || !old
      ? sourceDefaults
      : { ...old.settings, ...(retargets && targetOf(sourceDefaults)) };
  const settings = reuse(old?.settings, overlaid(base, command));
  requireTarget(settings, context.show);

  const sameHost = old && originOf(old.settings.url) === originOf(settings.url);
  const kept = context.show.secrets.find((secret) => secret.id === id);
  const headers = command.headers ?? (sameHost ? kept?.headers : undefined) ?? {};
  const others = context.show.secrets.filter((secret) => secret !== kept);
  const secrets = equal(headers, kept?.headers ?? {}) ? context.show.secrets : [...others, { id, headers }];

  const headerNames = Object.keys(headers);
  const moved = old && !equal(targetOf(old.settings), targetOf(settings));
  const show = { ...(moved ? withoutItems(old, context) : context.show), secrets };
  if (!old || moved) return withSource(show, unread(id, settings, headerNames));
  // Saving its settings is also how a producer says that a new kind of answer is expected.
  const reading = ({ url, columns, path, sheet, header, delimiter }: SourceSettings) => [
    url,
    columns,
    path,
    sheet,
    header,
    delimiter,
  ];
  const afresh =
    !equal(reading(old.settings), reading(settings)) || (old.failure && command.type === 'source.put');
  const shape = afresh ? null : old.shape;
  return withSource(show, reuse(old, { ...old, settings, headerNames, shape }));
}

export function removeSource(id: string, context: Context): Show {
  const show = withoutItems(findSource(context.show, id), context);
  const others = (entry: { id: string }) => entry.id !== id;
  return { ...show, sources: show.sources.filter(others), secrets: show.secrets.filter(others) };
}

function admit(source: Source, ids: string[], context: Context): Show {
  const ticker = findOfKind(context.show, source.settings.ticker ?? '', 'ticker');
  const fed = feedTicker(
    source,
    ticker,
    source.entries.map(({ story }) => story),
    context,
    new Set(ids),
  );
  return withSource(withGraphic(context.show, fed.ticker), fed.source);
}

/** Ids that no longer wait are passed over: the feed may have dropped them while the producer was reading. */
export function decide(
  { type, source: id, ids }: CommandOf<'source.approve' | 'source.reject'>,
  context: Context,
): Show {
  const source = findSource(context.show, id);
  const chosen = new Set(ids ?? source.waiting);
  if (!source.waiting.some((story) => chosen.has(story))) return context.show;
  if (type === 'source.approve')
    return admit(
      source,
      source.waiting.filter((story) => chosen.has(story)),
      context,
    );
  return withSource(context.show, {
    ...source,
    waiting: source.waiting.filter((story) => !chosen.has(story)),
  });
}

export function restore(id: string, context: Context): Show {
  const source = findSource(context.show, id);
  if (source.settings.ticker === null)
    throw new Refusal('conflict', `The source "${id}" feeds no ticker, so it has no items to bring back`);
  const waiting = new Set(source.waiting);
  const ids = source.entries.map(({ story }) => story.id).filter((story) => !waiting.has(story));
  return admit({ ...source, memory: source.memory.filter(({ removed }) => !removed) }, ids, context);
}
