import { graphicName } from '../../core/show/graphics';
import type { SourceSettings } from '../../schemas/sources';
import type { Show } from '../../schemas/state';

export type Target = Pick<SourceSettings, 'ticker' | 'content' | 'playlist' | 'variables'>;

const NONE: Target = { ticker: null, content: null, playlist: false, variables: false };

/** A target's key in the list of choices. It is readable, since it is shown in place of the title once the graphic is removed. */
export function keyOfTarget({ ticker, content, playlist }: Target): string {
  if (ticker !== null) return `${ticker}: items`;
  return content === null ? 'variables' : `${content}: ${playlist ? 'playlist' : 'fields'}`;
}

/** Everything in a show that a source can fill, tickers first. */
export function targetsIn({ graphics }: Show): { title: string; target: Target }[] {
  const choice = (title: string, target: Partial<Target>) => ({ title, target: { ...NONE, ...target } });
  return [
    ...graphics
      .filter(({ kind }) => kind === 'ticker')
      .map((ticker) => choice(`${graphicName(ticker)}: items`, { ticker: ticker.id })),
    ...graphics
      .filter(({ kind }) => kind === 'content')
      .flatMap((card) => [
        choice(`${graphicName(card)}: fields`, { content: card.id }),
        choice(`${graphicName(card)}: playlist`, { content: card.id, playlist: true }),
      ]),
    choice('Variables', { variables: true }),
  ];
}
