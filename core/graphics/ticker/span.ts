import type { TapeWindow, Ticker } from '../../../schemas/graphics/ticker/state';
import { reuse } from '../../equal';
import { entranceOf, geometryOf, type Geometry } from './motion';

const shownWindows = ({ windows = [] }: Ticker): TapeWindow[] => windows.filter(({ hidden }) => !hidden);

/** The `left` at which items enter a window at the same moment as the main box. */
export function leftInStep({ band, scale }: Pick<TapeWindow, 'band' | 'scale'>, ticker: Ticker): number {
  const geometry = geometryOf(ticker);
  return entranceOf(geometry) - (geometry.heading > 0 ? band.laneRight : band.laneLeft) / scale;
}

export function withWindowsInStep(ticker: Ticker): Ticker {
  const windows = ticker.windows?.map((window) => ({ ...window, left: leftInStep(window, ticker) }));
  return windows ? { ...ticker, windows: reuse(ticker.windows, windows) } : ticker;
}

/** The stretch of the tape that the ticker's boxes in all layouts cover, from the left edge of the main one. */
export function spanOf(ticker: Ticker): { from: number; to: number } {
  const windows = ticker.settings.mode === 'flip' ? [] : shownWindows(ticker);
  return {
    from: Math.min(0, ...windows.map(({ left }) => left)),
    to: Math.max(geometryOf(ticker).width, ...windows.map(({ left, width }) => left + width)),
  };
}

/** Its geometry with a lane that holds those of all layouts. */
export function widestGeometry(ticker: Ticker): Geometry {
  const all = [
    geometryOf(ticker),
    ...shownWindows(ticker).map((window) => geometryOf({ ...ticker, window })),
  ];
  return {
    ...geometryOf(ticker),
    laneLeft: Math.min(...all.map(({ laneLeft }) => laneLeft)),
    laneRight: Math.max(...all.map(({ laneRight }) => laneRight)),
  };
}
