import type { Pose, Transition } from '../../schemas/transition';
import { easingOf, movesOf } from './transitions';

type Full = Required<Pose>;

const REST: Full = {
  at: 0,
  x: 0,
  y: 0,
  scale: 1,
  rotate: 0,
  rotateX: 0,
  rotateY: 0,
  opacity: 1,
  cropTop: 0,
  cropRight: 0,
  cropBottom: 0,
  cropLeft: 0,
};
const KEYS = Object.keys(REST) as (keyof Full)[];

/** Straight lines between 80 samples stay within 0.03% of the curve: 0.6 px in 1920. */
const SAMPLES = 80;

/** WPF's BackEase, easing out, with an amplitude of 0.5. It overshoots by 13%. */
export function backEaseOut(t: number): number {
  const u = 1 - t;
  return 1 - (u ** 3 - 0.5 * u * Math.sin(Math.PI * u));
}

function timeline(poses: Pose[]): Full[] {
  const frames = poses.map((pose, index) => ({ ...REST, at: index / (poses.length - 1), ...pose }));
  const first = frames[0] ?? REST;
  const last = frames.at(-1) ?? REST;
  return [
    ...(first.at > 0 ? [{ ...first, at: 0 }] : []),
    ...frames,
    ...(last.at < 1 ? [{ ...last, at: 1 }] : []),
  ];
}

/** Past 1 it carries on along the last stretch, which is what makes an overshoot. */
function poseAt(frames: Full[], progress: number): Full {
  const found = frames.findIndex(({ at }, index) => index > 0 && at >= progress);
  const index = found < 0 ? frames.length - 1 : found;
  const from = frames[index - 1] ?? REST;
  const to = frames[index] ?? REST;
  const share = to.at > from.at ? (progress - from.at) / (to.at - from.at) : 1;
  return Object.fromEntries(KEYS.map((key) => [key, from[key] + (to[key] - from[key]) * share])) as Full;
}

export interface Frames {
  keyframes: Record<string, string | number>[];
  easing: string;
}

/**
 * One side of a transition for the Web Animations API. Chromium 103 has no `linear()` easing, so the
 * back curve is sampled into keyframes. Only the properties that move are named, since a crop would
 * keep the others off the compositor.
 */
export function framesOf(transition: Transition, side: 'in' | 'out'): Frames {
  const easing = easingOf(transition);
  const given = timeline(movesOf(transition)[side]);
  const frames =
    easing === 'back'
      ? Array.from({ length: SAMPLES + 1 }, (_, step) => ({
          ...poseAt(given, backEaseOut(step / SAMPLES)),
          at: step / SAMPLES,
        }))
      : given;
  const moves = (...keys: (keyof Full)[]) =>
    given.some((frame) => keys.some((key) => frame[key] !== REST[key]));

  const keyframes = frames.map((frame) => {
    const transform = [
      moves('x', 'y') && `translate(${frame.x}%, ${frame.y}%)`,
      moves('rotateX', 'rotateY') && `rotateX(${frame.rotateX}deg) rotateY(${frame.rotateY}deg)`,
      moves('rotate') && `rotate(${frame.rotate}deg)`,
      moves('scale') && `scale(${frame.scale})`,
    ].filter(Boolean);
    return {
      offset: frame.at,
      ...(transform.length > 0 && { transform: transform.join(' ') }),
      ...(moves('opacity') && { opacity: Math.min(1, Math.max(0, frame.opacity)) }),
      ...(moves('cropTop', 'cropRight', 'cropBottom', 'cropLeft') && {
        clipPath: `inset(${frame.cropTop}% ${frame.cropRight}% ${frame.cropBottom}% ${frame.cropLeft}%)`,
      }),
    };
  });
  if (typeof easing !== 'string') return { keyframes, easing: `cubic-bezier(${easing.join(', ')})` };
  return { keyframes, easing: easing === 'back' ? 'linear' : easing };
}
