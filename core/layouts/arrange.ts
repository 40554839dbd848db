/** Finds boxes on a layout's canvas. What is apart in the main layout is kept apart, as far as there is room. */
import type { Box } from '../../schemas/plain/box';
import type { Canvas } from '../../schemas/show';
import { unitOf } from '../look/themes';
import { CLEARANCE, clearOf, isBackdrop, overlap, titleSafe, withinLimits } from '../show/boxes';
import { freeArea } from './areas';
import { holdsRows, isCorner, wantedBox, type Piece } from './pieces';

export interface Placed extends Piece {
  box: Box;
}

/** How much of its size a graphic may keep to fit in. Any less, and its words would be hard to read. */
const SHARES = [1, 0.95, 0.9, 0.8];
/** Losing a tenth of its size counts as much as moving a tenth of this many pixels. */
const SHRINKING = 1_200;

const whole = ({ x, y, width, height }: Box): Box =>
  withinLimits({ x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) });

/** It keeps to the sides that it is nearer to. A box `ofRows` gives up only height, which keeps its words their size. */
function shrunk(box: Box, share: number, area: Box, ofRows: boolean): Box {
  const [width, height] = [box.width * (ofRows ? 1 : share), box.height * share];
  const lean = (before: number, room: number) => (room > 0 ? before / room : 0.5);
  return whole({
    x: box.x + (box.width - width) * lean(box.x - area.x, area.width - box.width),
    y: box.y + (box.height - height) * lean(box.y - area.y, area.height - box.height),
    width,
    height,
  });
}

function clearPlace(wanted: Box, neighbours: Box[], canvas: Canvas, ofRows: boolean): Box | undefined {
  const area = freeArea(canvas);
  // Side by side, two plates must not touch.
  const gap = Math.round((CLEARANCE / 2) * unitOf(canvas));
  const others = neighbours.map((box) => ({ ...box, x: box.x - gap, width: box.width + 2 * gap }));
  let best: { box: Box; cost: number } | undefined;
  for (const share of ofRows || wanted.width < area.width ? SHARES : [1]) {
    const start = shrunk(wanted, share, area, ofRows);
    const box = clearOf(start, others, canvas, area);
    const cost = Math.hypot(box.x - start.x, box.y - start.y) + (1 - share) * SHRINKING * unitOf(canvas);
    if (cost < (best?.cost ?? Infinity) && !others.some((other) => overlap(box, other))) best = { box, cost };
    if (best?.cost === 0) break;
  }
  return best?.box;
}

/** Tickers choose first, then the top corners and the rest from the foot up, so that stacks keep their order. Large cards come last. */
function turnOf(piece: Piece, from: Canvas): number {
  const { main, isBand } = piece;
  const safe = titleSafe(from);
  const edge = isCorner(piece, from) ? main.y - safe.y : safe.y + safe.height - main.y - main.height;
  return isBand ? -safe.height : edge + (main.height > safe.height * 0.4 ? safe.height : 0);
}

/** Boxes for `pieces`, around those that are `settled` on the canvas `to`. */
export function arrange(pieces: Piece[], settled: Placed[], from: Canvas, to: Canvas): Placed[] {
  const ratio = to.width / from.width;
  const isSameShape = Math.abs(from.height * ratio - to.height) < 2;
  const placed: Placed[] = [];
  const inTurn = (a: Piece, b: Piece) => turnOf(a, from) - turnOf(b, from) || b.main.width - a.main.width;

  function boxFor(piece: Piece): Box {
    const { x, y, width, height } = piece.main;
    const wanted = isSameShape
      ? { x: x * ratio, y: y * ratio, width: width * ratio, height: height * ratio }
      : wantedBox(piece, from, to);
    if (isBackdrop(piece.main, from)) return whole(wanted);
    const apart = [...settled, ...placed]
      .filter(
        ({ main, box }) => !overlap(main, piece.main) && !isBackdrop(main, from) && !isBackdrop(box, to),
      )
      .sort(inTurn)
      .map(({ box }) => box);
    if (!apart.some((box) => overlap(box, wanted)) && isSameShape) return whole(wanted);
    // In a full picture it gives up on the cards, which take turns, before what stays up beside them.
    for (let count = apart.length; count > 0; count = count > 8 ? count >> 1 : count - 1) {
      const box = clearPlace(wanted, apart.slice(0, count), to, holdsRows(piece));
      if (box) return box;
    }
    return whole(wanted);
  }

  for (const piece of [...pieces].sort(inTurn)) placed.push({ ...piece, box: boxFor(piece) });
  return placed;
}
