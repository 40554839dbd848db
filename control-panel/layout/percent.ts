import type { Canvas } from '../../schemas/show';

/** Canvas pixels as CSS lengths on a monitor of any size. */
export const across = (pixels: number, { width }: Canvas): string => `${(100 * pixels) / width}%`;
export const down = (pixels: number, { height }: Canvas): string => `${(100 * pixels) / height}%`;
