/**
 * When and how each layer of a design comes and goes. Times are in seconds, as a design's are. To show one moment of it,
 * put a stage inside `overlay/transitions/Scrubber.svelte`.
 */
import { childrenOf, type Design, type Layer, type LayerMove } from '../../schemas/plain/design';
import type { Side } from '../look/play';

/** A move with nothing left out. */
export type FullMove = Required<LayerMove>;

/** A side is missing where the layer moves only with its parents, or only its children move. */
export type Ways = Partial<Record<Side, FullMove>>;

/** The share of its entrance's time in which a layer leaves, unless it has an exit of its own. */
const EXIT_SHARE = 0.55;

const DEFAULTS = { delay: 0, duration: 0.4, easing: 'smooth', masked: false } as const;

export const fullMove = (move: LayerMove): FullMove => ({
  pose: move.pose,
  delay: move.delay ?? DEFAULTS.delay,
  duration: move.duration ?? DEFAULTS.duration,
  easing: move.easing ?? DEFAULTS.easing,
  masked: move.masked ?? DEFAULTS.masked,
});

const FADE = fullMove({ pose: { opacity: 0 }, easing: 'ease-in-out' });

export const endOf = (move: FullMove | undefined): number => (move ? move.delay + move.duration : 0);

/** What a row's place in a list adds to its moves. Rows leave close behind each other. */
export const latenessOf = (stagger: number, side: Side): number =>
  side === 'in' ? stagger : (stagger * EXIT_SHARE) / 2;

/** An entrance played backwards and quicker, within a whole entrance of that length. */
export function reversed(move: FullMove, length: number): FullMove {
  const { easing } = move;
  const opposite = { 'ease-in': 'ease-out', 'ease-out': 'ease-in' } as Record<string, FullMove['easing']>;
  return {
    ...move,
    delay: Math.max(0, length - endOf(move)) * EXIT_SHARE,
    duration: move.duration * EXIT_SHARE,
    easing:
      typeof easing === 'string'
        ? (opposite[easing] ?? easing)
        : [1 - easing[2], 1 - easing[3], 1 - easing[0], 1 - easing[1]],
  };
}

/** A Lottie file brings its own. */
const holdsMoves = (layer: Layer): boolean =>
  layer.type === 'lottie' || childrenOf(layer).some((child) => child.in ?? child.out ?? holdsMoves(child));

/** Fading such a layer would only dim the moves inside it. */
const onlyHolds = (layer: Layer): boolean => !layer.fill && !layer.border && holdsMoves(layer);

const known = new WeakMap<Design, Map<string, Ways>>();

/** Every layer's ways by its id, with the defaults and the exits that follow from entrances. */
export function movesOfDesign(design: Design): Map<string, Ways> {
  const kept = known.get(design);
  if (kept) return kept;

  const entrances = new Map<Layer, FullMove | undefined>();
  const enter = (layer: Layer, carried: boolean): void => {
    const move = layer.in ? fullMove(layer.in) : carried || onlyHolds(layer) ? undefined : FADE;
    entrances.set(layer, move);
    for (const child of childrenOf(layer)) enter(child, carried || !!move);
  };
  for (const layer of design.layers) enter(layer, false);

  const length = Math.max(0, ...[...entrances].map(([layer, move]) => (layer.out ? 0 : endOf(move))));
  const moves = new Map<string, Ways>();
  for (const [layer, move] of entrances) {
    moves.set(layer.id, { in: move, out: layer.out ? fullMove(layer.out) : move && reversed(move, length) });
  }
  known.set(design, moves);
  return moves;
}

/** Of the whole entrance or exit, leaving aside what a repeat's later rows add. */
export const lengthOfDesign = (design: Design, side: Side): number =>
  Math.max(0, ...[...movesOfDesign(design).values()].map((ways) => endOf(ways[side])));
