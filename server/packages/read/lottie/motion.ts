/** When a Lottie file moves, read from its keyframes. */
import { equal } from '../../../../core/equal';
import type { FileLayer, LottieFile } from '../../../../core/lottie/file';
import { isNode, nodesOf, numberOf, type Node } from './values';

export type Span = [from: number, to: number];

export interface Motion {
  /** In which something changes. A cut has no length. */
  spans: Span[];
  /** How many properties are keyed, and how many of those end as they begin. */
  tracks: number;
  returning: number;
}

/** A composition that is used many times is not worth following through all of them. */
const MOST_SPANS = 200_000;

const isTurned = (from: unknown, to: unknown): boolean =>
  Array.isArray(from) && Array.isArray(to) && from.length === 1 && (to[0] - from[0]) % 360 === 0;

function addKeys(keys: Node[], motion: Motion): void {
  // Old files give each key its end, and the last key nothing.
  const values = keys.map((key, index) => key.s ?? keys[index - 1]?.e);
  keys.slice(1).forEach(({ t }, index) => {
    const before = keys[index] ?? {};
    const to = numberOf(t, 0);
    const isCut = before.h === 1 || isNode(before.s);
    if (!equal(values[index], values[index + 1])) motion.spans.push([isCut ? to : numberOf(before.t, 0), to]);
  });
  motion.tracks++;
  if (equal(values[0], values.at(-1)) || isTurned(values[0], values.at(-1))) motion.returning++;
}

function addTracks(value: unknown, motion: Motion): void {
  if (typeof value !== 'object' || value === null) return;
  const keys = isNode(value) ? nodesOf(value.k) : [];
  if (keys.length > 1) addKeys(keys, motion);
  else for (const inner of Object.values(value)) addTracks(inner, motion);
}

export function motionOf(file: LottieFile): Motion {
  const known = new Map<FileLayer[], Motion>();
  const compositions = new Map(file.assets.map(({ id, layers }) => [id, layers]));
  let followed = 0;

  function ofLayers(layers: FileLayer[]): Motion {
    const motion = known.get(layers) ?? { spans: [], tracks: 0, returning: 0 };
    if (known.has(layers)) return motion;
    known.set(layers, motion);
    for (const layer of layers) {
      const [from, to] = [numberOf(layer.ip, -Infinity), numberOf(layer.op, Infinity)];
      motion.spans.push([from, from], [to, to]);
      addTracks(layer, motion);
      const inside = !layer.tm && compositions.get(layer.refId ?? '');
      if (!inside || followed > MOST_SPANS) continue;
      const { spans, tracks, returning } = ofLayers(inside);
      followed += spans.length;
      const outer = (frame: number) =>
        Math.max(from, Math.min(to, numberOf(layer.st, 0) + frame * (numberOf(layer.sr, 1) || 1)));
      for (const [start, end] of spans) motion.spans.push([outer(start), outer(end)]);
      motion.tracks += tracks;
      motion.returning += returning;
    }
    return motion;
  }
  return ofLayers(file.layers);
}
