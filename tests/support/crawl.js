import { offsetAt } from '../../core/graphics/ticker/motion';
import { cellsOnScreen } from '../../core/graphics/ticker/view';
import { Studio } from './studio';

/** Ten characters, so 200 px at this size, and with the gap a cell of 250. */
export const item = (id, more = {}) => ({ id, text: id.padEnd(10, '.'), ...more });

/** A 1,000 px ticker at 100 px/s, on air from time 0. Its first item enters at 100 ms. */
export const crawl = (items, settings = {}) =>
  new Studio()
    .do('ticker.put', {
      box: { x: 0, y: 0, width: 1_000, height: 80 },
      rate: 100,
      gap: 50,
      ...settings,
      items: items.map((entry) => (typeof entry === 'string' ? item(entry) : entry)),
    })
    .do('graphic.show');

export const onScreen = (studio) => studio.live.cells.map(({ item: id }) => id).join(' ');

/** The items that enter a westward crawl between two times, in order. */
export function entering(studio, from, to) {
  const ids = [];
  let last = studio.runTo(from).live.cells.at(-1);
  for (let ms = from + 50; ms <= to; ms += 50) {
    const cell = studio.runTo(ms).live.cells.at(-1);
    if (cell && (!last || cell.x > last.x)) ids.push(cell.item);
    last = cell;
  }
  return ids.join(' ');
}

/** The cells that a viewer sees in a ticker's lane, free of rounding noise and of -0. */
export function picture(ticker, now) {
  const offset = offsetAt(ticker.tape.legs, now);
  return cellsOnScreen(ticker, ticker.tape, now)
    .map(({ item, left, width }) => ({
      text: item.text,
      x: Math.round((left - offset) * 1e4) / 1e4 + 0,
      width,
    }))
    .filter(({ x, width }) => x < ticker.metrics.laneRight && x + width > ticker.metrics.laneLeft);
}
