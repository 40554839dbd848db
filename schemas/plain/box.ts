/** A graphic's place, in canvas pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where a name or a card stands on a 1920 by 1080 canvas, just above a ticker. */
export const LOWER_THIRD_BOX: Box = { x: 96, y: 790, width: 1100, height: 156 };
