/** The steps with which a row fills a graphic. */
import { isDesign } from '../../../core/graphics/content/blank';
import { filledIn } from '../../../core/graphics/content/subject';
import { asValueOf } from '../../../core/templates/conform';
import { SECOND, type Milliseconds } from '../../../schemas/plain/duration';
import { grouped } from '../../../schemas/plain/limits';
import type { CueTarget } from '../../../schemas/state';
import type { Field } from '../../../templates/declaration';
import { isWords, longestOf, pairsFieldOf } from '../../../templates/fields';
import { isLook, lookUnderCells, withoutSampleWords } from '../../../templates/packages';
import { templateOf, type Templates } from '../../../templates/registry';
import { isCut, valueOf } from '../contents';
import type { PictureFinder } from '../pictures';
import { literal, shortened, tidy } from '../plain-text';
import type { Row } from '../table';
import type { Fill, Fills } from './fills';
import { isNothing, quoted, type Plan, type Warn } from './plan';
import { readSpan, timeOfDayText } from './starts';
import { isLead } from './targets';

export interface Sheet {
  rows: Row[];
  fills: Fills;
  targets: CueTarget[];
  plan: Plan;
  findPicture: PictureFinder;
  /** By column, the language in which its numbers are written. */
  notations: Map<number, string>;
  templates: Templates;
  warn: Warn;
}

interface Filled extends Fill {
  field: Field;
}

/** As callers write it, and not yet checked. */
type Step = Record<string, unknown>;

const LONGEST_LABEL = 80;

/** Undefined where the row has nothing for the field. */
function contentValue({ field, column, next }: Filled, index: number, sheet: Sheet): unknown {
  const row = sheet.rows[index + (next ? 1 : 0)];
  const cell = row?.cells[column] ?? '';
  if (!row || isNothing(cell)) return undefined;
  if (field.type !== 'picture') {
    const value = valueOf(field, cell, row.values?.[column], sheet.notations.get(column));
    if ((field.type === 'line' || field.type === 'lines') && isCut(cell, value, longestOf(field)))
      sheet.warn(row, `${field.label} is cut to ${grouped(longestOf(field))} characters`);
    return value;
  }
  const { id, warning } = sheet.findPicture(tidy(cell));
  if (warning) sheet.warn(row, warning);
  return id ?? undefined;
}

/** Those of which one must have a value. A strap needs its name and a photo its picture. Now-and-next needs no next. */
function neededOf(filled: Filled[], target: CueTarget): Filled[] {
  const lead = filled.find(({ field }) => isLead(field, target));
  return lead && (!lead.next || filled.every(({ next }) => next)) ? [lead] : filled;
}

/** A content's field that shows the same column for the row itself, where an edit of the cue will be found. */
function fieldLike({ field, column }: Filled, { fills, targets }: Sheet) {
  const alike = targets.flatMap(({ id: graphic, template, fields }) =>
    fields.flatMap((other) => {
      const fill = template === undefined ? undefined : fills.get(`${graphic}.${other.name}`);
      const fits = other.type === field.type && longestOf(other) <= longestOf(field);
      return fill?.column === column && !fill.next && fits ? { graphic, field: other.name } : [];
    }),
  );
  return alike[0];
}

/** What core/rundown/following.ts needs to read a field from whichever cue follows. */
function nextField(fill: Filled, needed: boolean, index: number, sheet: Sheet) {
  const like = fieldLike(fill, sheet);
  const named = sheet.fills.get('name')?.column === fill.column && fill.field.type !== 'picture';
  const own = contentValue({ ...fill, next: undefined }, index, sheet);
  const isName = named && typeof own === 'string' && own.length <= LONGEST_LABEL && !own.includes('\n');
  return {
    field: fill.field.name,
    ...(like && { like }),
    ...(own !== undefined && !isName && { own }),
    ...(named && { named }),
    ...(needed && { needed }),
  };
}

/** Without that of fields which the template has lost since. It is still held, since undo may bring them back. */
function wordingFor({ template = '', wording = {}, fields }: CueTarget): Record<string, string> {
  if (pairsFieldOf({ template })) return wording;
  const isKept = (name: string) => fields.some((field) => field.name === name && isWords(field));
  return Object.fromEntries(Object.entries(wording).filter(([name]) => isKept(name)));
}

/** As far as it still fits: a linked sheet holds it through new editions, and after a picture has gone. */
function lookFor({ look = {}, fields }: CueTarget, { findPicture }: Sheet): Record<string, unknown> {
  const entries = fields.filter(isLook).flatMap((field): [string, unknown][] => {
    const held = look[field.name];
    if (held === undefined) return [];
    const isPicture = field.type === 'picture' && typeof held === 'string';
    const value = isPicture ? findPicture(held).id : asValueOf(field, held, [], 'en');
    return value === undefined ? [] : [[field.name, value]];
  });
  return Object.fromEntries(entries);
}

function contentSteps(target: CueTarget, filled: Filled[], index: number, sheet: Sheet): Step[] {
  const { id: graphic, template = '' } = target;
  const values = filled.map((fill) => contentValue(fill, index, sheet));
  const needed = neededOf(filled, target);
  const hasOwn = needed.some((fill) => !fill.next && values[filled.indexOf(fill)] !== undefined);
  if (!hasOwn && !needed.some(({ next }) => next)) return [{ type: 'graphic.hide', graphic }];
  const next = filled.flatMap((fill) =>
    fill.next ? nextField(fill, !hasOwn && needed.includes(fill), index, sheet) : [],
  );
  const declared = templateOf({ template }, sheet.templates);
  const blank = withoutSampleWords(declared);
  const look = lookFor(target, sheet);
  const underCells = lookUnderCells(declared);
  const emptyOf = ({ name }: Field) => (underCells.includes(name) ? look[name] : blank[name]);
  const given = Object.fromEntries(
    filled.map(({ field }, at) => [field.name, values[at] ?? emptyOf(field) ?? field.default]),
  );
  // A row that gives only a tag or a highlight is about whatever is up. Any other is about somebody new.
  const isNew = filled.some(({ field }) => isLead(field, target));
  const content = filledIn({ template }, { ...(isNew && { ...blank, ...wordingFor(target) }), ...given });
  const keep = declared.fields
    .filter((field) => !isNew || isDesign(field, declared) || field.type === 'rows')
    .filter(({ name, type }) => type === 'pairs' || !Object.hasOwn(content, name))
    .map(({ name }) => name);
  // The next import finds the graphic's own look in `keepFrom`, if a row's is up by then.
  const givesLook = filled.some(({ field }) => underCells.includes(field.name));
  return [
    {
      type: 'content.set',
      graphic,
      content,
      ...(keep.length > 0 && { keep }),
      ...((givesLook || keep.some((name) => name in look || name in blank)) && {
        keepFrom: { template, ...blank, ...look },
      }),
      ...(next.length > 0 && { next }),
    },
    { type: 'graphic.show', graphic },
  ];
}

function lengthOf(
  { column, next }: Fill,
  index: number,
  { plan, fills, rows }: Sheet,
): Milliseconds | undefined {
  if (!next) return plan.lengthIn(column, index);
  if (column === fills.get('start')?.column) return plan.gap(index);
  return index + 1 < rows.length ? plan.lengthIn(column, index + 1) : undefined;
}

function timerValue(fill: Filled, index: number, sheet: Sheet): unknown {
  const { field, column, next } = fill;
  if (field.name === 'duration' || field.name === 'end')
    return (lengthOf(fill, index, sheet) ?? 0) / SECOND || undefined;
  const at = index + (next ? 1 : 0);
  const row = sheet.rows[at];
  const cell = row?.cells[column] ?? '';
  if (!row || isNothing(cell)) return undefined;
  if (field.name === 'label') return shortened(literal(tidy(cell)), LONGEST_LABEL);
  if (column === sheet.fills.get('start')?.column) return sheet.plan.start(at);
  const span = readSpan(cell, row.values?.[column]);
  if (!span) sheet.warn(row, `The timer's target takes a time such as 09:30 or 2 pm, not ${quoted(cell)}`);
  return span && timeOfDayText(span.start);
}

/** What core/rundown/following-timers.ts needs to read a setting from whichever cue follows. */
function nextSetting(fill: Filled, index: number, sheet: Sheet) {
  const { field, column, next } = fill;
  const ofCue = field.name === 'label' ? 'name' : field.name === 'target' ? 'start' : 'length';
  // The time until the next start is the row's own slot, which goes with it.
  if (!next || (ofCue === 'length' && column === sheet.fills.get('start')?.column)) return undefined;
  if (column === sheet.fills.get(ofCue)?.column) return { planned: true };
  const own = timerValue({ ...fill, next: undefined }, index, sheet);
  return own === undefined ? {} : { own };
}

/** It is reset first, since a shorter duration would end one that is running. So is one that leaves, for the stage's sake. */
function timerSteps(target: CueTarget, filled: Filled[], index: number, sheet: Sheet): Step[] {
  const graphic = target.id;
  const values = filled.map((fill) => timerValue(fill, index, sheet));
  const hasOwnTime = target.mode === 'down' || target.mode === 'up';
  const own = (type: string) => (hasOwnTime ? [{ type, graphic }] : []);
  const reads = filled.map((fill) => [fill.field.name, nextSetting(fill, index, sheet)] as const);
  const following = reads.filter(([, how]) => how);
  const next = following.length > 0 && { next: Object.fromEntries(following) };
  if (values[0] === undefined && !reads[0]?.[1]) {
    const gives = following.some(([, how]) => how && 'own' in how);
    const held = gives ? [{ type: 'timer.update', graphic, ...next }] : [];
    return [{ type: 'graphic.hide', graphic }, ...own('timer.reset'), ...held];
  }
  const settings = Object.fromEntries(
    filled.flatMap(({ field: { name } }, at) =>
      values[at] === undefined && name !== 'label' ? [] : [[name, values[at] ?? '']],
    ),
  );
  return [
    ...own('timer.reset'),
    { type: 'timer.update', graphic, ...settings, ...next },
    ...own('timer.start'),
    { type: 'graphic.show', graphic },
  ];
}

/** For each graphic that a column fills, what gives its steps for the row with an index. */
export const stepMakers = (sheet: Sheet) =>
  sheet.targets.flatMap((target) => {
    const filled = target.fields.flatMap((field) => {
      const fill = sheet.fills.get(`${target.id}.${field.name}`);
      return fill ? { ...fill, field } : [];
    });
    const make = target.template === undefined ? timerSteps : contentSteps;
    return filled.length > 0
      ? { target, stepsOf: (index: number) => make(target, filled, index, sheet) }
      : [];
  });
