/** Where a show plays Lottie files. */
import type { LottieLayer } from '../../schemas/plain/design';
import type { LottieFacts, LottieMarks } from '../../schemas/plain/package';
import type { Show } from '../../schemas/state';
import { uploadsOfTemplate } from '../../templates/uploads';

export function marksOfLayer({ marks, loop }: LottieLayer, facts: LottieFacts): LottieMarks {
  if (marks) return marks;
  const [first, end] = facts.frames;
  if (loop === undefined || (loop && facts.marks.loop !== undefined)) return facts.marks;
  return { in: first, ...(loop ? { hold: first, loop: end } : { hold: end - 1 }), out: end, end };
}

/** Of the files that no graphic holds yet. An output is not sent the cues, any of which may bring one. */
const MOST_IN_RESERVE = 8;

/** The hashes of the files that a page should have ready for a take. */
export function lottiesInUse({ assets, templates, graphics }: Show): string[] {
  if (!assets.some(({ kind }) => kind === 'lottie')) return [];
  const held = new Set(
    graphics.flatMap((graphic) =>
      graphic.kind === 'content'
        ? [graphic.settings.content, ...graphic.settings.playlist].map(({ template }) => template)
        : [],
    ),
  );
  const hashesOf = (isHeld: boolean) =>
    templates
      .filter(({ id }) => held.has(id) === isHeld)
      .flatMap(uploadsOfTemplate)
      .flatMap((use) => (use.kind === 'lottie' && assets.find(({ id }) => id === use.id)?.hash) || []);
  return [...new Set([...hashesOf(true), ...hashesOf(false).slice(0, MOST_IN_RESERVE)])];
}
