/** What the player passes over without a word. */
import { LAYER_TYPES } from '../../../../core/lottie/file';
import { nameOf, nodesOf, type Node } from './values';

const UNDRAWN_LAYERS: Record<number, string> = {
  6: 'a sound',
  9: 'a video',
  13: 'a camera',
  14: 'a light',
  15: 'a data file',
};

const PROPERTIES: Record<string, string> = {
  a: 'anchor point',
  c: 'colour',
  d: 'text',
  e: 'end',
  ks: 'path',
  o: 'opacity',
  p: 'position',
  pt: 'path',
  r: 'rotation',
  tm: 'time',
  w: 'width',
  x: 'position',
  y: 'position',
};

const merges = (shapes: unknown, depth = 0): boolean =>
  depth < 50 &&
  // The first mode joins paths as the player does anyway.
  nodesOf(shapes).some(({ ty, mm, hd, it }) => !hd && ((ty === 'mm' && mm !== 1) || merges(it, depth + 1)));

const labelOf = (layer: Node): string => `"${nameOf(layer.nm) || 'unnamed'}"`;

export const isDrawnType = ({ ty }: Node): boolean => Object.values<unknown>(LAYER_TYPES).includes(ty);

export function expressionLoss(layer: Node, owner: string, key: string): string {
  const known = key === 's' ? (owner ? 'size' : 'scale') : Object.hasOwn(PROPERTIES, key) && PROPERTIES[key];
  const where = `${known ? `the ${known}` : 'a value'}${nameOf(owner) && ` of "${nameOf(owner)}"`}`;
  return `The expression on ${where} in the layer ${labelOf(layer)} does not run. Convert it to keyframes before exporting`;
}

export function* lossesOf(layer: Node): Generator<string> {
  const name = labelOf(layer);
  if (!isDrawnType(layer)) {
    const kind = typeof layer.ty === 'number' && UNDRAWN_LAYERS[layer.ty];
    return yield `The layer ${name} is ${kind || 'of an unknown kind'}, and is left out`;
  }
  for (const { nm, mn, en } of nodesOf(layer.ef))
    // Sliders and the like draw nothing, and only feed expressions.
    if (en !== 0 && !/ Control$|^Pseudo/.test(typeof mn === 'string' ? mn : ''))
      yield `The effect "${nameOf(nm) || nameOf(mn) || 'unnamed'}" on the layer ${name} is not drawn`;
  for (const { nm } of nodesOf(layer.sy))
    yield `The layer style "${nameOf(nm) || 'unnamed'}" on the layer ${name} is not drawn`;
  if (layer.ddd === 1) yield `The 3D layer ${name} is drawn flat`;
  if (merges(layer.shapes)) yield `Merge Paths in the layer ${name} is not applied`;
  if (nodesOf(layer.masksProperties).some(({ mode }) => mode === 'l' || mode === 'd' || mode === 'f'))
    yield `A Lighten, Darken or Difference mask on the layer ${name} is drawn as Add`;
}
