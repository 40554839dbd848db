/** Which of a show's graphics take a session's speaker, photo, title and length, where nobody has said. */
import type { CueTarget } from '../../../schemas/state';
import { lowerThird } from '../../../templates/lower-third/template';
import type { Matches } from '../columns';
import { speakerFieldsIn } from '../package-columns';
import type { Table } from '../table';
import type { Fills } from './fills';
import { isMostly } from './session-columns';
import { readSpan } from './starts';

const NEXT = /\b(?:next|later|coming up|danach|suivant|siguiente)\b/i;
const NOW = /\b(?:now|current|session|title|topic|jetzt|maintenant|ahora)\b/i;
const PHOTO = /\b(?:photo|picture|portrait|headshot|speaker|image|foto|bild)\b/i;
const TALK = /\b(?:talk|speaker|session|slot|stage)\b/i;
const NO_TALK = /\b(?:break|start|starting|doors|interval)\b/i;

/** The library's straps, and any copy of one, begin with the lower third's fields. */
const isStrap = ({ fields }: CueTarget): boolean =>
  lowerThird.fields.every(({ name }, index) => fields[index]?.name === name);

const speakerFields = ({ packaged, fields }: CueTarget) =>
  packaged ? speakerFieldsIn(fields)?.map((field) => field?.name) : undefined;

/** A graphic is given a part by its template and its name. One that is pinned, or has a playlist or a source, has its own. */
export function usualFills(table: Table, matches: Matches, targets: CueTarget[]): Fills {
  const fills: Fills = new Map();
  const words = ({ id, name }: CueTarget) => `${id} ${name}`.replace(/[_-]/g, ' ');
  const spare = (template?: string) =>
    targets.filter((target) => target.spare && target.template === template);
  const called = (pattern: RegExp, among: CueTarget[]) => among.find((target) => pattern.test(words(target)));
  const fill = (target: CueTarget | undefined, field: string, from: string, next?: true) => {
    const column = matches.get(from);
    if (target && column !== undefined) fills.set(`${target.id}.${field}`, { column, ...(next && { next }) });
  };
  const lowerThirds = targets.filter((target) => target.spare && isStrap(target));
  const straps = [
    ...lowerThirds,
    ...targets.filter((target) => target.spare && speakerFields(target)),
  ].filter((target) => !NEXT.test(words(target)));
  const strap = matches.has('speaker') ? (called(TALK, straps) ?? straps[0]) : undefined;
  const photo = called(
    PHOTO,
    spare('image').filter((target) => !/logo|sponsor/i.test(words(target))),
  );
  const [person, role] = !strap || isStrap(strap) ? ['title', 'subtitle'] : (speakerFields(strap) ?? []);
  if (person) fill(strap, person, 'speaker');
  if (role)
    fill(
      strap,
      role,
      matches.has('role') || matches.get('name') === matches.get('speaker') ? 'role' : 'name',
    );
  fill(photo ?? (strap && isStrap(strap) ? strap : undefined), 'image', 'picture');
  for (const card of [...spare('text'), ...lowerThirds.filter((other) => other !== strap)]) {
    const [isNow, isNext] = [NOW.test(words(card)), NEXT.test(words(card))];
    const [first = '', second = ''] = card.template === 'text' ? ['heading', 'text'] : ['title', 'subtitle'];
    const main = card.template === 'text' ? 'text' : 'title';
    if (/\bnow\b/i.test(words(card)) && isNext) {
      fill(card, first, 'name');
      fill(card, second, 'name', true);
    } else if (isNow || isNext) fill(card, main, 'name', isNext || undefined);
  }
  for (const card of spare('now-next')) {
    fill(card, 'now', 'name');
    fill(card, 'next', 'name', true);
  }
  const timers = spare(undefined);
  const timer = called(TALK, timers) ?? timers.find((target) => !NO_TALK.test(words(target)));
  const start = matches.get('start');
  const hasSpans = start !== undefined && isMostly(table, start, (cell) => readSpan(cell)?.end !== undefined);
  const given = ['length', 'end'].find((field) => matches.has(field));
  // With nothing but starts, a session lasts until the next one's.
  fill(timer, 'duration', given ?? 'start', given || hasSpans ? undefined : true);
  return fills;
}
