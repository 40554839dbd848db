import type { Answer } from '../../schemas/answers';
import type { LogFilter } from './log';
import type { Store } from './store';

type Airing = Answer<'Airing'>;

/** Most aired first. An item that was reworded is counted apart, since a sponsor pays for the words. */
export async function countAirings(store: Store, show: string, filter: LogFilter): Promise<Airing[]> {
  const counts = new Map<string, Airing>();
  for await (const entries of store.log.scan(show, { ...filter, type: ['item.aired'] })) {
    for (const { at, graphic = '', item, text, durationMs } of entries) {
      const key = `${graphic} ${item} ${text}`;
      const first = {
        graphic,
        item: String(item),
        text: String(text),
        airings: 0,
        durationMs: 0,
        firstAt: at,
      };
      const sum = counts.get(key) ?? first;
      counts.set(key, {
        ...sum,
        airings: sum.airings + 1,
        durationMs: sum.durationMs + Number(durationMs),
        lastAt: at,
      });
    }
  }
  return [...counts.values()].sort((a, b) => b.airings - a.airings);
}
