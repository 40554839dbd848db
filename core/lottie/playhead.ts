/**
 * Which frame of a Lottie file is up. It follows from the time since the picture came on air, or from the place in a
 * build. A page that a turn has put out of step comes back by its speed alone.
 */
import type { Instant, Milliseconds } from '../../schemas/plain/duration';
import type { LottieMarks } from '../../schemas/plain/package';
import type { Side } from '../look/play';

export interface Timing {
  frameRate: number;
  marks: LottieMarks;
  /** Whether it fades on a side for which it has no frames. */
  fades: boolean;
}

export interface Moment {
  now: Instant;
  since: Instant;
  build?: { side: Side; position: Milliseconds } | undefined;
}

export interface Playhead {
  at: Instant;
  /** How far it is through the way in, and on round the loop. */
  played: Milliseconds;
  frame: number;
  opacity: number;
  /** Whether it stays as it is, unless a build moves it. */
  still: boolean;
}

const FADE_MS = 300;

/** The time in which a loop runs to its end before the way out, and in which an unfinished way in goes back. */
const HURRY_MS = 400;

/** A loop hurries forward at up to this speed, and past that to whichever end is nearer. */
const HURRY = 3;

/** The most by which the speed is changed to come back into step. */
const CATCH_UP = 0.25;

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

function spansOf({ marks, frameRate }: Timing) {
  const span = (from: number, to: number) => Math.max(0, ((to - from) * 1_000) / frameRate);
  const [loop, out] = [span(marks.hold, marks.loop ?? marks.hold), span(marks.out, marks.end)];
  return { in: span(marks.in, marks.hold), loop, out, lead: out > 0 ? Math.min(loop, HURRY_MS) : 0 };
}

/** What a build must allow for a side. */
export function lengthOfSide(timing: Timing, side: Side): Milliseconds {
  const spans = spansOf(timing);
  if (spans[side] === 0) return timing.fades ? FADE_MS : 0;
  return side === 'in' ? spans.in : spans.lead + spans.out;
}

/** `last` is what this page drew before, if it has drawn. */
export function playheadAt(timing: Timing, { now, since, build }: Moment, last?: Playhead): Playhead {
  const { marks, frameRate, fades } = timing;
  const spans = spansOf(timing);
  const frames = (time: Milliseconds) => (time * frameRate) / 1_000;
  const inLoop = (time: Milliseconds) => (spans.loop > 0 ? (time - spans.in) % spans.loop : 0);
  const frameAfter = (time: Milliseconds) =>
    time < spans.in ? marks.in + frames(Math.max(0, time)) : marks.hold + frames(inLoop(time));
  const due = Math.max(0, now - since);

  function playedOn(): Milliseconds {
    if (!last) return due;
    const elapsed = Math.max(0, now - last.at);
    const played = last.played + elapsed;
    let behind = due - played;
    if (played >= spans.in)
      behind = spans.loop > 0 ? behind - Math.round(behind / spans.loop) * spans.loop : 0;
    return played + clamp(behind, -CATCH_UP * elapsed, CATCH_UP * elapsed);
  }

  const at = (played: Milliseconds, frame = frameAfter(played), opacity = 1): Playhead => ({
    at: now,
    played,
    frame,
    opacity: clamp(opacity, 0, 1),
    still: spans.loop === 0 && played >= spans.in,
  });

  if (!build) return at(playedOn());
  const { side, position } = build;
  if (side === 'in') {
    const played = Math.max(0, position);
    // Between two contents, the new one waits for the old to leave.
    return at(played, undefined, fades && spans.in === 0 ? position / FADE_MS : position < 0 ? 0 : 1);
  }
  if (spans.out === 0) return at(playedOn(), undefined, fades ? 1 - position / FADE_MS : 1);

  const left = last?.played ?? Math.max(spans.in, due - position);
  const gone = Math.max(0, position);
  if (left < spans.in) {
    const share = 1 - gone / Math.min(HURRY_MS, spans.lead + spans.out);
    return at(left, frameAfter(left * share), share > 0 ? 1 : 0);
  }
  if (gone >= spans.lead) return at(left, marks.out + frames(Math.min(spans.out, gone - spans.lead)));
  const from = inLoop(left);
  const to = spans.loop - from <= Math.max(HURRY * spans.lead, from) ? spans.loop : 0;
  return at(left, marks.hold + frames(from + ((to - from) * gone) / spans.lead));
}
