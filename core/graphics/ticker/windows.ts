/** In every other layout a ticker is a window onto its one tape, at that layout's size. */
import type { Tape, TapeWindow, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Box } from '../../../schemas/plain/box';
import type { Instant } from '../../../schemas/plain/duration';
import type { Layout, Place } from '../../../schemas/state';
import type { Context } from '../../context';
import { reuse } from '../../equal';
import { unitOf } from '../../look/themes';
import { thaw } from './freeze';
import { measureTicker } from './measure';
import { geometryOf, offsetAt, SLACK_MS, sweep } from './motion';
import { backfill, isFull, stretchOf } from './refit';
import { leftInStep, spanOf } from './span';

/** Of the band's height, the most that a text of a set size takes. */
const TALLEST_TEXT = 0.6;

const placeIn = (layout: Layout | undefined, { id }: Ticker): Place | undefined =>
  layout?.graphics.find((place) => place.id === id);

/** `was` is its box before the change. */
function windowIn(
  { id, canvas }: Layout,
  { box, hidden }: Place,
  was: Box,
  ticker: Ticker,
  context: Context,
): TapeWindow {
  const { settings, metrics } = ticker;
  const units = unitOf(canvas) / unitOf(context.show.settings.canvas);
  const fontSize = settings.fontSize && Math.min(settings.fontSize * units, box.height * TALLEST_TEXT);
  const band = measureTicker({ ...settings, box, fontSize }, context);
  const scale = band.fontSize / metrics.fontSize;
  const window = { id, band, scale, pixels: box.width, width: box.width / scale, ...(hidden && { hidden }) };

  const old = ticker.windows?.find((other) => other.id === id);
  // Items enter every layout at once, until a box changes under a running tape: that must move no text.
  if (!old || !ticker.tape || (old.hidden && !hidden)) return { ...window, left: leftInStep(window, ticker) };
  // Text of another size cannot all stay, so the point in the middle of the box does.
  const toMiddle = old.band.fontSize === band.fontSize ? old.pixels / 2 + stretchOf(was, box) : box.width / 2;
  return { ...window, left: old.left + (old.width / 2 - toMiddle / scale) };
}

/** The tape, for windows that cover another stretch of it. */
function tapeFor(before: Ticker, after: Ticker, tape: Tape, now: Instant): Tape {
  const [was, span] = [spanOf(before), spanOf(after)];
  const west = geometryOf(after).heading > 0;
  // Cells that were pinned for a window which no longer shows them would keep news waiting.
  const [least, greatest] = sweep(tape.legs, now - SLACK_MS, now + SLACK_MS);
  const hasShrunk = west ? span.to < was.to : span.from > was.from;
  const next = hasShrunk ? thaw(after, tape, west ? greatest + span.to : least + span.from) : tape;

  // Cells that had left every window were dropped, and one that has grown would show a hole where they were.
  const offset = offsetAt(tape.legs, now);
  const hasGrown = west ? span.from < was.from : span.to > was.to;
  if (!hasGrown || !isFull(next.frozen, before, offset, west)) return next;
  const frozen = backfill(next.frozen, after, offset + (west ? span.from : span.to), now);
  return frozen === next.frozen ? next : { ...next, frozen };
}

/** Gives it a window for each layout of `context.show`. `former` are the layouts before the change. */
export function withWindows(ticker: Ticker, former: Layout[], context: Context): Ticker {
  const windows = context.show.layouts.flatMap((layout) => {
    const place = placeIn(layout, ticker);
    const was = placeIn(
      former.find(({ id }) => id === layout.id),
      ticker,
    );
    return place ? windowIn(layout, place, (was ?? place).box, ticker, context) : [];
  });
  const { windows: old = [], ...bare } = ticker;
  if (reuse(old, windows) === old) return ticker;
  const next = windows.length === 0 ? bare : { ...ticker, windows };
  return ticker.tape ? { ...next, tape: tapeFor(ticker, next, ticker.tape, context.now) } : next;
}
