/** In every other layout a ticker is a window onto its one tape, at that layout's size. */
import type { Cell, TapeWindow, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Box } from '../../../schemas/plain/box';
import type { Instant } from '../../../schemas/plain/duration';
import type { Layout } from '../../../schemas/state';
import type { Context } from '../../context';
import { reuse } from '../../equal';
import { unitOf } from '../../look/themes';
import { measureTicker } from './measure';
import { entranceOf, geometryOf, offsetAt } from './motion';
import { backfill, isFull } from './refit';
import { spanOf } from './span';

/** Of the band's height, the most that a text of a set size takes. */
const TALLEST_TEXT = 0.6;

function windowIn({ id, canvas }: Layout, box: Box, ticker: Ticker, context: Context): TapeWindow {
  const { settings, metrics } = ticker;
  const units = unitOf(canvas) / unitOf(context.show.settings.canvas);
  const fontSize = settings.fontSize && Math.min(settings.fontSize * units, box.height * TALLEST_TEXT);
  const band = measureTicker({ ...settings, box, fontSize }, context);
  const scale = band.fontSize / metrics.fontSize;
  const width = box.width / scale;

  const old = ticker.windows?.find((window) => window.id === id);
  const geometry = geometryOf(ticker);
  const isKept = old?.pixels === box.width && old.band.height === box.height;
  // Items enter every layout at once, until the main box changes under a running tape: that must move no other.
  const left = isKept
    ? old.left + (old.width - width) / 2
    : entranceOf(geometry) - (geometry.heading > 0 ? band.laneRight : band.laneLeft) / scale;
  return { id, band, scale, pixels: box.width, left, width };
}

/** Cells that had left every window were dropped, and one that has grown would show a hole where they were. */
function trailFor(before: Ticker, after: Ticker, frozen: Cell[], offset: number, now: Instant): Cell[] {
  const [was, span] = [spanOf(before), spanOf(after)];
  const west = geometryOf(after).heading > 0;
  const hasGrown = west ? span.from < was.from : span.to > was.to;
  return hasGrown && isFull(frozen, before, offset, west)
    ? backfill(frozen, after, offset + (west ? span.from : span.to), now)
    : frozen;
}

/** Gives it a window for each layout of `context.show`. */
export function withWindows(ticker: Ticker, context: Context): Ticker {
  const windows = context.show.layouts.flatMap((layout) => {
    const place = layout.graphics.find(({ id }) => id === ticker.id);
    return place ? windowIn(layout, place.box, ticker, context) : [];
  });
  const { windows: old = [], ...bare } = ticker;
  if (reuse(old, windows) === old) return ticker;
  if (windows.length === 0) return bare;
  const next = { ...ticker, windows };
  const { tape } = ticker;
  if (!tape) return next;
  const frozen = trailFor(ticker, next, tape.frozen, offsetAt(tape.legs, context.now), context.now);
  return frozen === tape.frozen ? next : { ...next, tape: { ...tape, frozen } };
}
