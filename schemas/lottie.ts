/** What a template and a design's layer may say of a Lottie file's frames. */
import { number, object } from './fields';

const frame = number(-1e6, 1e6);

export const lottieMarks = object({ in: frame, hold: frame, loop: frame.optional(), out: frame, end: frame })
  .refine((marks) => marks.in <= marks.hold, { path: ['hold'], error: 'a frame that is not before "in"' })
  .refine(({ hold, loop }) => loop === undefined || loop > hold, {
    path: ['loop'],
    error: 'a frame after "hold"',
  })
  .refine(({ out, end }) => out <= end, { path: ['end'], error: 'a frame that is not before "out"' });
