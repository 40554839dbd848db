/** What the rest of core asks about the graphics that sources fill. */
import type { Show, Source } from '../../schemas/state';

export const hasTarget = ({ settings }: Source, { graphics }: Show): boolean =>
  (['ticker', 'content'] as const).every(
    (target) =>
      settings[target] === null ||
      graphics.some(({ id, kind }) => id === settings[target] && kind === target),
  );

function admitted({ entries, waiting }: Source): Set<string> {
  const held = new Set(waiting);
  return new Set(entries.flatMap(({ story: { id }, twin }) => (twin || held.has(id) ? [] : id)));
}

/** What a source brings when it is first read is not news, and what waits for approval is not yet. */
export function hasNews(before: Source | undefined, after: Source, show: Show): boolean {
  if (!before || before === after || before.goodAt === null || after.goodAt === null) return false;
  if (after.settings.ticker === null) return before.values !== after.values;
  const [known, present] = [admitted(before), admitted(after)];
  const ticker = show.graphics.find(({ id }) => id === after.settings.ticker);
  return ticker?.kind === 'ticker' && ticker.items.some(({ id }) => present.has(id) && !known.has(id));
}
