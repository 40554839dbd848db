/** Where a Lottie file comes in, holds or loops, and goes out: by its markers, which have no standard, or else by its motion. */
import type { LottieFile } from '../../../../core/lottie/file';
import type { LottieMarks } from '../../../../schemas/plain/package';
import { motionOf, type Span } from './motion';

/** The first that fits a marker's name says what it is. */
const ROLES = [
  ['loopEnd', /loop ?(?:end|out|stop)|(?:end|stop) ?loop/],
  ['loop', /loop|idle/],
  ['hold', /\b(?:hold|pause|wait|rest)\b|\b(?:in|intro) ?end\b/],
  ['end', /^end$|\b(?:out|outro) ?end\b/],
  ['out', /\b(?:out|outro|exit|hide|off)\b/],
  ['stop', /\bstop\b/],
  ['in', /\b(?:in|intro|start|play|enter|show|on)\b/],
  ['step', /^(?:next|update)/],
] as const;

const roleOf = (name: string) => {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[_-]/g, ' ');
  return ROLES.find(([, pattern]) => pattern.test(words.toLowerCase()))?.[0];
};

/** A shorter pause is a part of the motion. Words are there to be read, so with those a brief one counts. */
const HOLD_SECONDS = { plain: 0.75, withWords: 0.2 };

/** Of its keyed properties that must end as they begin, for a file to be taken as a loop. */
const LOOPING_SHARE = 0.8;

function guessed(file: LottieFile, hasWords: boolean): LottieMarks {
  const { ip, op, fr } = file;
  const { spans, tracks, returning } = motionOf(file);
  const inside = spans
    .map(([from, to]): Span => [Math.floor(from), Math.ceil(to)])
    .filter(([from, to]) => to > ip && from < op)
    .sort(([a], [b]) => a - b);
  let pause: Span = [ip, ip];
  let reached = inside[0]?.[1] ?? ip;
  for (const [from, to] of inside) {
    if (from - reached > pause[1] - pause[0]) pause = [reached, from];
    reached = Math.max(reached, to);
  }
  const comesBack = tracks > 0 && returning >= tracks * LOOPING_SHARE;
  const paused = pause[1] - pause[0];
  // What still moves after its pause, and then rests for longer, has only been coming in.
  if (paused >= HOLD_SECONDS[hasWords ? 'withWords' : 'plain'] * fr && (comesBack || paused > op - reached))
    return { in: ip, hold: pause[0], out: Math.max(pause[0], pause[1] - 1), end: Math.min(op, reached + 1) };
  if (!comesBack) return { in: ip, hold: Math.min(op - 1, reached), out: op, end: op };
  if (!hasWords) return { in: ip, hold: ip, loop: op, out: op, end: op };
  // Words that come and go must not do so again and again.
  const middle = paused > 0 ? pause[0] : Math.round((ip + op) / 2);
  return { in: ip, hold: middle, out: middle, end: op };
}

export function marksOf(file: LottieFile, hasWords: boolean): LottieMarks {
  const { ip, op, markers } = file;
  const find = (role: ReturnType<typeof roleOf>) => markers.find(({ cm }) => roleOf(cm) === role);
  const endOf = (marker?: { tm: number; dr: number }) => (marker?.dr ? marker.tm + marker.dr : undefined);
  const [start, loop, stop] = [find('in'), find('loop'), find('stop')];
  const exit = find('out') ?? stop;
  // Beside a marker for the way out, "stop" is where it stops.
  const still = find('hold') ?? (stop === exit ? undefined : stop);
  const hold = loop?.tm ?? still?.tm ?? endOf(start) ?? exit?.tm;
  if (hold === undefined) return guessed(file, hasWords);

  const after = (least: number, frame: number) => Math.max(least, Math.min(op, frame));
  const from = after(ip, Math.min(start?.tm ?? ip, hold));
  const rest = after(from, Math.min(hold, op - 1));
  const loopEnd = loop && after(rest, endOf(loop) ?? find('loopEnd')?.tm ?? exit?.tm ?? op);
  const out = after(ip, exit?.tm ?? loopEnd ?? endOf(still) ?? still?.tm ?? op);
  const end = after(out, endOf(exit) ?? find('end')?.tm ?? op);
  return {
    in: from,
    hold: rest,
    ...(loopEnd !== undefined && loopEnd > rest && { loop: loopEnd }),
    out,
    end,
  };
}

export const markerLosses = ({ markers }: LottieFile): string[] =>
  markers
    .filter(({ cm }) => roleOf(cm) === 'step')
    .map(
      ({ cm }) =>
        `The marker "${cm}" is not played: a Lottie file has a way in, a hold or loop, and a way out`,
    );
