/** The parts of a canvas that viewers see. */
import type { Box } from '../../schemas/plain/box';
import type { Canvas } from '../../schemas/show';
import { titleSafe } from '../show/boxes';

/** Apps fill a phone's screen with a picture this tall, and draw over it. One of 4:5 stands in a feed, uncovered. */
const isVertical = ({ width, height }: Canvas): boolean => width / height < 0.7;

/** Shares of the canvas. A tall phone crops both sides by nearly as much as the buttons cover of one. */
const [TOP, BOTTOM, SIDE, BUTTONS_FROM] = [0.13, 0.25, 1 / 9, 0.45];

/** Where a layout puts graphics by itself. */
export function freeArea(canvas: Canvas): Box {
  if (!isVertical(canvas)) return titleSafe(canvas);
  const [x, y] = [Math.round(canvas.width * SIDE), Math.round(canvas.height * TOP)];
  return { x, y, width: canvas.width - 2 * x, height: Math.round(canvas.height * (1 - BOTTOM)) - y };
}

/** What vertical apps draw over the picture. */
export function coveredAreas(canvas: Canvas): { name: string; box: Box }[] {
  if (!isVertical(canvas)) return [];
  const { width, height } = canvas;
  const free = freeArea(canvas);
  const [right, bottom, buttons] = [free.x + free.width, free.y + free.height, height * BUTTONS_FROM];
  return [
    { name: 'App’s title', box: { x: 0, y: 0, width, height: free.y } },
    { name: 'Buttons', box: { x: right, y: buttons, width: width - right, height: bottom - buttons } },
    { name: 'Chat and captions', box: { x: 0, y: bottom, width, height: height - bottom } },
  ];
}
