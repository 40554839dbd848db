/** How many things a page would make of a layer's shapes, since a few bytes can ask for millions. */
import { isNode, nodeOf, nodesOf, type Node } from './values';

/** The greatest that a property comes to be. */
function greatest(value: unknown): number {
  if (typeof value === 'number') return Math.abs(value);
  const inner = isNode(value) ? [value.k, value.s, value.e] : Array.isArray(value) ? value : [];
  return inner.reduce((most: number, one) => Math.max(most, greatest(one)), 0);
}

export function weightOf(shapes: Node[]): number {
  return shapes.reduce((before, shape) => {
    // A repeater and a zigzag multiply what stands before them in their group.
    if (shape.ty === 'rp') return (before + 1) * Math.max(1, greatest(shape.c));
    if (shape.ty === 'zz') return (before + 1) * Math.max(1, greatest(shape.r));
    const points = shape.ty === 'sr' ? greatest(shape.pt) / 10 : greatest(nodeOf(shape.g).p);
    return before + 1 + points + weightOf(nodesOf(shape.it));
  }, 0);
}
