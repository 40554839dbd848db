import { z } from 'zod';
import { choice, duration, list, number, object, oneOf, titled } from './fields';
import { transitionNames } from './plain/names';

const percent = number(-1_000, 1_000);
const degrees = number(-3_600, 3_600);
const inset = number(0, 100);

/** One keyframe. What it leaves out is at rest: in place, full size, opaque and uncropped. */
const pose = object({
  at: titled(number(0, 1), 'At', 'From 0 to 1; evenly spaced when left out'),
  x: titled(percent, 'X', 'Percent of the box'),
  y: titled(percent, 'Y', 'Percent of the box'),
  scale: titled(number(0, 20), 'Scale'),
  rotate: titled(degrees, 'Rotate', 'Degrees'),
  rotateX: titled(degrees, 'Tilt', 'Degrees'),
  rotateY: titled(degrees, 'Turn', 'Degrees'),
  opacity: titled(number(0, 1), 'Opacity'),
  cropTop: titled(inset, 'Crop top', 'Percent'),
  cropRight: titled(inset, 'Crop right', 'Percent'),
  cropBottom: titled(inset, 'Crop bottom', 'Percent'),
  cropLeft: titled(inset, 'Crop left', 'Percent'),
}).partial();

export type Pose = z.output<typeof pose>;

const inOrder = (poses: Pose[]): boolean =>
  poses
    .map(({ at }, index) => at ?? index / (poses.length - 1))
    .every((at, index, all) => at >= (all[index - 1] ?? 0));

const poses = list(pose, 50).refine(
  (value) => value.length >= 2 && inOrder(value),
  'at least 2 keyframes, in the order of their "at"',
);

const easings = ['back', 'linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out'] as const;
const bezier = z.tuple([number(0, 1), number(-5, 5), number(0, 1), number(-5, 5)]);

export const transition = object({
  name: titled(choice(transitionNames), 'Style').optional(),
  duration: titled(duration(0, 10), 'Duration').optional(),
  direction: titled(choice(['left', 'right', 'up', 'down']), 'Direction').optional(),
  easing: titled(
    z
      .union([choice(easings), bezier], `${oneOf(easings)}, or a cubic Bézier as [x1, y1, x2, y2]`)
      .meta({ control: 'easing', examples: [...easings] }),
    'Easing',
  ).optional(),
  keyframes: titled(object({ in: titled(poses, 'In'), out: titled(poses, 'Out') }), 'Keyframes').optional(),
}).refine((value) => value.name !== 'custom' || value.keyframes, {
  path: ['keyframes'],
  error: 'is needed by the "custom" transition: {"in":[...],"out":[...]}',
  params: { sentence: true },
});

export type TransitionChange = z.output<typeof transition>;
export type Transition = TransitionChange & Required<Pick<TransitionChange, 'name' | 'duration'>>;
