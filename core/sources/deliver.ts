/** What a source's good and bad polls do to the show. */
import type { CommandOf } from '../../schemas/commands/table';
import type { Show, Source, Story } from '../../schemas/state';
import type { Context } from '../context';
import { isRecord, reuse } from '../equal';
import { deliverRows } from '../graphics/content/feed';
import { deliverBoard } from '../graphics/match/feed/deliver';
import { deliverCues } from '../rundown/feed';
import { findOfKind } from '../show/graphics';
import { remeasure } from '../show/settings';
import { setVariables } from '../show/variables';
import { findSource, withSource } from './edit';
import { withKnownIds } from './identity';
import { isFresh } from './select';
import { contentToFill } from './targets';
import { feedTicker } from './tickers';
import { changedNames, withUnread, withWritten } from './values';

type Fed = { show: Show; source: Source };

function deliverStories(old: Source, given: Story[], context: Context): Fed {
  const { items } = findOfKind(context.show, old.settings.ticker ?? '', 'ticker');
  const others = new Set(
    items.flatMap(({ id, source }) => (source === undefined || source === old.id ? [] : id)),
  );
  const known = others.size > 0 ? old.entries.filter(({ story }) => !others.has(story.id)) : old.entries;
  const stories = withKnownIds(given, known).filter((story) => isFresh(story, old.settings, context.now));
  return feedTicker(old, { stories }, context);
}

/** A variable that no source gives any longer is removed, so that it reads as nothing. */
function deliverVariables(
  old: Source,
  given: Record<string, string>,
  unread: string[] | undefined,
  context: Context,
): Fed {
  const before = isRecord(old.values) ? old.values : {};
  const values = withUnread(given, before, unread);
  const names = changedNames(before, values);
  const others = context.show.sources.flatMap(({ id, values: theirs }) =>
    id !== old.id && isRecord(theirs) ? [theirs] : [],
  );
  const valueOf = (name: string) =>
    [values, ...others].find((said) => Object.hasOwn(said, name))?.[name] as string | undefined;
  const changes = Object.fromEntries(names.map((name) => [name, valueOf(name) ?? null]));
  return {
    show: remeasure(setVariables(context.show, changes), context),
    source:
      names.length === 0 && old.values
        ? old
        : { ...old, values, written: withWritten(old, names, context.show) },
  };
}

export function deliver(
  { source: id, delivery, shape }: CommandOf<'source.deliver'>,
  context: Context,
): Show {
  const old = findSource(context.show, id);
  // The rows were read for one template. If the source fills another by now, the next poll reads them again.
  if ('rows' in delivery && contentToFill(old, context.show).template !== delivery.template)
    return context.show;
  const { show, source } =
    'stories' in delivery
      ? deliverStories(old, delivery.stories, context)
      : 'cues' in delivery
        ? deliverCues(old, delivery.cues, delivery.unreadFields, context.show)
        : 'variables' in delivery
          ? deliverVariables(old, delivery.variables, delivery.unread, context)
          : 'board' in delivery
            ? deliverBoard(old, delivery.board, context)
            : deliverRows(old, delivery.rows, delivery.unread, context);
  if (old.failure) context.log({ type: 'source.recovered', source: id });
  const next = reuse(old, { ...source, shape, failure: null });
  return withSource(show, next === old && old.goodAt !== null ? old : { ...next, goodAt: context.now });
}

/** Only the first failure in a row is written down; the items stay as they are. */
export function fail({ source: id, detail, goodAt }: CommandOf<'source.fail'>, context: Context): Show {
  const source = findSource(context.show, id);
  if (source.failure) return context.show;
  context.log({ type: 'source.failed', source: id, detail });
  return withSource(context.show, { ...source, failure: detail, goodAt: goodAt ?? source.goodAt });
}
