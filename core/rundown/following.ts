/** A step's `next` fields are read when it is taken, so that "Next" is whatever follows in the rundown as it stands. */
import type { CueCommand } from '../../schemas/commands/cue-steps';
import type { Cue, Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import type { Content } from '../../templates/declaration';
import { pairsFieldOf, pairsIn, valueIn } from '../../templates/fields';
import { withoutSampleWords } from '../../templates/packages';
import { templateOf } from '../../templates/registry';
import { asValueOf } from '../templates/conform';
import { literal } from '../text/literal';
import { readsNext, readTimer, updateOf, withSettingsKept, withTimersRead } from './following-timers';

type Setting = Extract<CueCommand, { type: 'content.set' }>;
type NextField = NonNullable<Setting['next']>[number];

const isSetting = (step: CueCommand): step is Setting => step.type === 'content.set';

const settingOf = ({ commands }: Cue, id: string): Setting | undefined =>
  commands.filter(isSetting).find(({ graphic }) => graphic === id);

/** A hand-made cue such as "Name out" is nothing to announce, unless it has a plan or says what is on. */
function sessionAfter(cue: Cue, fields: NextField[], { cues, rundown }: Show): Cue | undefined {
  const isSession = (other: Cue) =>
    (other.start ?? other.length ?? other.source) !== undefined ||
    other.commands.some((step) => 'next' in step && step.next) ||
    fields.some(({ like, named }) => named && like && settingOf(other, like.graphic)) ||
    rundown.imported?.some(({ id }) => id === other.id);
  return cues.slice(cues.findIndex(({ id }) => id === cue.id) + 1).find(isSession);
}

function valueFrom(session: Cue, graphic: string, { field, like, named }: NextField): unknown {
  const shown = like && settingOf(session, like.graphic);
  const value = shown ? valueIn(shown.content, like.field) : undefined;
  const own = settingOf(session, graphic)?.next?.find((other) => other.field === field)?.own;
  return value !== undefined ? value : (own ?? (named ? literal(session.name) : undefined));
}

/** The value comes from another cue, which may have it in a field of another type. What does not fit is nothing. */
function read(step: Setting, cue: Cue, show: Show): { content: Content; isEmpty: boolean } {
  const { next = [], graphic } = step;
  const session = sessionAfter(cue, next, show);
  const pairs = pairsFieldOf(step.content);
  const template = templateOf(step.content, templatesOf(show));
  const blank = withoutSampleWords(template);
  let { content } = step;
  const needed: unknown[] = [];
  for (const wanted of next) {
    const field = pairs ?? template.fields.find(({ name }) => name === wanted.field);
    if (!field) continue;
    const given = session && valueFrom(session, graphic, wanted);
    const value =
      pairs || given === undefined ? given : asValueOf(field, given, show.assets, show.settings.language);
    const filled = pairs
      ? { ...pairsIn(content), [wanted.field]: value ?? '' }
      : (value ?? blank[field.name] ?? field.default);
    content = { ...content, [field.name]: filled };
    if (wanted.needed) needed.push(value);
  }
  return { content, isEmpty: needed.length > 0 && needed.every((value) => (value ?? '') === '') };
}

/** A cue's steps as they would air now. A graphic with nothing to announce goes off air. */
export function stepsToAir(cue: Cue, show: Show): CueCommand[] {
  const empty = new Set<string>();
  const steps = withTimersRead(cue.commands, () => sessionAfter(cue, [], show));
  return steps.flatMap((step): CueCommand | [] => {
    if (step.type === 'graphic.show' && empty.has(step.graphic)) return [];
    if (!isSetting(step) || !step.next) return step;
    const { content, isEmpty } = read(step, cue, show);
    const { next: _, ...plain } = step;
    if (isEmpty) empty.add(step.graphic);
    return isEmpty ? { type: 'graphic.hide', graphic: step.graphic } : { ...plain, content };
  });
}

/** A cue's steps for a person to edit, with what follows it now. */
export const stepsToEdit = (cue: Cue, show: Show): CueCommand[] =>
  cue.commands.map((step) => {
    if (readsNext(step)) return readTimer(step, sessionAfter(cue, [], show)).step;
    return isSetting(step) && step.next ? { ...step, content: read(step, cue, show).content } : step;
  });

/** New steps for a cue. Words that a person has written in such a field are theirs from then on. */
export function withWordsKept(steps: CueCommand[], old: Cue, show: Show): CueCommand[] {
  return steps.map((step) => {
    if (readsNext(step)) {
      const update = updateOf(old, step.graphic);
      return update ? withSettingsKept(step, update, sessionAfter(old, [], show)) : step;
    }
    const was = isSetting(step) && settingOf(old, step.graphic);
    if (!was || !was.next || !step.next) return step;
    const known = [was.content, read(was, old, show).content];
    const { next, ...plain } = step;
    const left = next.filter(({ field }) =>
      known.some((content) => valueIn(content, field) === valueIn(step.content, field)),
    );
    if (left.length === next.length) return step;
    return left.length > 0 ? { ...plain, next: left.map(({ needed: _, ...field }) => field) } : plain;
  });
}
