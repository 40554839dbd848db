import type { Ticker } from '../../../schemas/graphics/ticker/state';
import { geometryOf, type Geometry } from './motion';

/** The stretch of the tape that the ticker's boxes in all layouts cover, from the left edge of the main one. */
export function spanOf(ticker: Ticker): { from: number; to: number } {
  const windows = ticker.settings.mode === 'flip' ? [] : (ticker.windows ?? []);
  return {
    from: Math.min(0, ...windows.map(({ left }) => left)),
    to: Math.max(geometryOf(ticker).width, ...windows.map(({ left, width }) => left + width)),
  };
}

/** Its geometry with a lane that holds those of all layouts. */
export function widestGeometry(ticker: Ticker): Geometry {
  const all = [
    geometryOf(ticker),
    ...(ticker.windows ?? []).map((window) => geometryOf({ ...ticker, window })),
  ];
  return {
    ...geometryOf(ticker),
    laneLeft: Math.min(...all.map(({ laneLeft }) => laneLeft)),
    laneRight: Math.max(...all.map(({ laneRight }) => laneRight)),
  };
}
