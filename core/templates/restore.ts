/**
 * Undoing a change of template gives back the values that it dropped or converted. Polls may have come since, so this goes
 * row by row: whatever is still about the same guest gets its values back, and people's corrections with them.
 */
import type { CueCommand } from '../../schemas/commands/cue-steps';
import type { ContentGraphic } from '../../schemas/graphics/content/state';
import type { Cue, FedRow, Show, Source } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import type { Content, Field } from '../../templates/declaration';
import { namingFields } from '../../templates/fields';
import { templateOf } from '../../templates/registry';
import { equal, reuse } from '../equal';
import { rowsIn, type Values } from '../graphics/content/subject';
import type { ContentChanges } from '../graphics/content/undo';
import { fieldsDelta, omitting, revertFields, type Tally } from '../history/delta';
import type { GraphicStep, Step } from '../history/step';
import { withOldDefaults } from '../packages/new-defaults';
import { partOf, stepsIn, withPartsOf } from '../rundown/parts';
import { carriedOver, refittedIn, saysTheSame, settingIn, withRefitted } from '../rundown/refitted';
import { rowsOf } from '../rundown/rows';
import { changeNote, notesOf, withNotes } from '../sources/notes';
import { changedFields, isCutText, type Redefinition } from './conform';

interface Sides<Value> {
  before: Value;
  after: Value;
}

/** Undefined if the values are another guest's by now. */
function restored<Own extends Values>(now: Own, { before, after }: Sides<Values>, naming: string[]) {
  const isSame = ['template', ...naming].every((name) => equal(now[name], after[name]));
  return isSame ? revertFields(now, fieldsDelta(before, after), { kept: 0 }) : undefined;
}

/** A package's look is no guest's own, so it comes back whoever is up. */
const lookRestored = (now: Content, sides: object | undefined, show: Show): Content =>
  sides ? withOldDefaults(now, sides as Sides<Content>, templateOf(now, templatesOf(show))) : now;

/** For each entry that a source has made since the step, what the step did to the content that it was made from. */
function originsOf({ id }: ContentGraphic, { sources }: Show, readings: Step['readings']) {
  return new Map(
    sources.flatMap((source) => {
      const { before, after } = (readings?.[`of ${source.id}`] ?? {}) as Partial<Sides<Source>>;
      if (source.settings.content !== id || !before?.readFor || !after?.readFor) return [];
      const [known, sides] = [new Set(after.entryIds), { before: before.readFor, after: after.readFor }];
      return (source.entryIds ?? []).flatMap((entry) => (known.has(entry) ? [] : [[entry, sides] as const]));
    }),
  );
}

/** `show` has the templates as they are before the undo. */
export function restoredGraphic(
  graphic: ContentGraphic,
  step: GraphicStep & ContentChanges,
  readings: Step['readings'],
  show: Show,
  tally: Tally,
): ContentGraphic {
  const back = (now: Content, sides: object | undefined) =>
    sides ? restored(now, sides as Sides<Values>, namingFields(now, templatesOf(show))) : now;
  const orKept = (now: Content, sides: object | undefined, instead?: Content) => {
    const earlier = back(now, sides) ?? instead;
    if (earlier) return earlier;
    const { before, after } = sides as Sides<Content>;
    if (!equal(lookRestored(after, sides, show), before)) tally.kept++;
    return lookRestored(now, sides, show);
  };
  const { settings, entryIds } = graphic;
  const edits = new Map(step.entries?.edited);
  const origins = originsOf(graphic, show, readings);
  const playlist = settings.playlist.map((entry, index) => {
    const id = entryIds[index] ?? '';
    return lookRestored(orKept(entry, edits.get(id)?.content), origins.get(id), show);
  });
  const entry = playlist[settings.playlist.findIndex((other) => equal(other, settings.content))];
  const content = orKept(settings.content, step.settings.content, entry);
  return { ...graphic, settings: { ...settings, content, playlist: reuse(settings.playlist, playlist) } };
}

function restoredRows(source: Source, { before, after }: Sides<Source>, show: Show): Source {
  const { readFor, settings, entryIds } = source;
  if (!readFor || !before.readFor || readFor.template !== after.readFor?.template) return source;
  const naming = namingFields(readFor, templatesOf(show));
  const isUnmoved = equal(source.values, after.values);
  const values = rowsIn(source).map((row, index) => {
    const id = entryIds?.[index];
    const at = isUnmoved || !settings.playlist ? index : id ? (after.entryIds?.indexOf(id) ?? -1) : -1;
    const [was, is] = [rowsIn(before)[at], rowsIn(after)[at]];
    return (was && is && restored(row, { before: was, after: is }, naming)) ?? row;
  });
  const absentEntries = source.absentEntries?.map(
    (entry) =>
      before.absentEntries?.[after.absentEntries?.findIndex((other) => equal(other, entry)) ?? -1] ?? entry,
  );
  const blank = { before: before.readFor, after: after.readFor };
  return {
    ...source,
    readFor: restored(readFor, blank, settings.playlist ? [] : naming) ?? lookRestored(readFor, blank, show),
    ...(source.values !== null && { values }),
    ...(absentEntries && { absentEntries }),
  };
}

/** The parts of a row that fill a changed template, and whose cells are the same as far as can be told. */
function partsToRestore(
  now: FedRow,
  { before, after }: Sides<FedRow>,
  changes: Redefinition[],
  unread: string[],
) {
  const isRestorable = (step: CueCommand) => {
    if (step.type !== 'content.set') return false;
    const change = changes.find(({ template }) => template.id === step.content.template);
    if (!change) return false;
    const [is, then] = [stepsIn(now.commands, partOf(step)), stepsIn(after.commands, partOf(step))];
    const content = settingIn(then)?.content ?? step.content;
    // A default that has given way to a cell's words is the sheet speaking.
    const open = changedFields(settingIn(is)?.content ?? content, change);
    const changed = changedFields(content, change).filter(
      (name) => open.includes(name) || isCutText(content[name]),
    );
    // A row can have had nothing to show for want of the very field that comes back.
    const hasLost = Object.keys(step.content).some((name) => settingIn(then)?.content[name] === undefined);
    return saysTheSame(is, then, [...changed, ...unread]) || (hasLost && !settingIn(is));
  };
  return new Set(before.commands.filter(isRestorable).map(partOf));
}

function restoredSheet(
  source: Source,
  sides: Sides<Source>,
  step: Step,
  { templates, assets, settings: { language } }: Show,
  cues: Map<string, Cue>,
): Source {
  const changes = (step.templates?.edited ?? []).flatMap(([id, { fields }]): Redefinition[] => {
    const template = templates.find((own) => own.id === id);
    return template && fields ? [{ template, former: fields.before as Field[], assets, language }] : [];
  });
  const [before, after] = [sides.before, sides.after].map((side) => {
    const all = [...(rowsOf(side) ?? []).map((row) => ({ row, cue: undefined })), ...(side.absent ?? [])];
    return new Map(all.map((entry) => [entry.row.id, entry]));
  });
  const [notes, edits] = [notesOf(source), new Map(step.cues?.edited)];

  function back(row: FedRow, cue: Cue | undefined): { row: FedRow; cue?: Cue } {
    const [was, is] = [before?.get(row.id), after?.get(row.id)];
    if (!was || !is) return { row };
    const edit = edits.get(row.id)?.commands as Sides<CueCommand[]> | undefined;
    let corrections = notes.get(row.id)?.corrections ?? {};
    const left = edit?.after ?? is.cue?.commands ?? is.row.commands;
    // A correction that outlived the step, and is gone, was overtaken by the sheet.
    const isOvertaken = (part: string) =>
      !equal(stepsIn(left, part), stepsIn(is.row.commands, part)) &&
      !Object.hasOwn(corrections, part) &&
      settingIn(stepsIn(row.commands, part)) !== undefined;
    const unread = refittedIn(sides.before, row.id) ?? [];
    const alike = partsToRestore(row, { before: was.row, after: is.row }, changes, unread);
    const parts = new Set([...alike].filter((part) => !isOvertaken(part)));
    const steps = [...parts].flatMap((part) => {
      const said = stepsIn(was.row.commands, part);
      const own = edit?.before ?? was.cue?.commands;
      const unedited = () =>
        cue ? carriedOver(stepsIn(cue.commands, part), stepsIn(row.commands, part), said) : said;
      const theirs = own ? stepsIn(own, part) : unedited();
      corrections = equal(theirs, said) ? omitting(corrections, [part]) : { ...corrections, [part]: said };
      return theirs;
    });
    changeNote(notes, row.id, { corrections });
    const earlier = reuse(row, { ...row, commands: withPartsOf(row.commands, parts, was.row.commands) });
    const whole = cue ?? (notes.has(row.id) ? { ...row, followAfter: null, source: source.id } : undefined);
    if (!whole) return { row: earlier };
    const isAsLeft = edit && parts.size === alike.size && equal(whole.commands, edit.after);
    const commands = isAsLeft ? edit.before : withPartsOf(whole.commands, parts, steps);
    return { row: earlier, cue: reuse(whole, { ...whole, commands }) };
  }

  const values = rowsOf(source)?.map((now) => {
    const { row, cue } = back(now, cues.get(now.id));
    if (cue && cues.has(cue.id)) cues.set(cue.id, cue);
    return row;
  });
  const absent = source.absent?.map((entry) => ({ ...entry, ...back(entry.row, entry.cue) }));
  return withNotes({ ...source, ...(values && { values }), ...(absent && { absent }) }, notes);
}

/** The show with its sources' rows, and the cues of those, as they were before a step changed their template. */
export function withReadingsRestored(show: Show, step: Step): Show {
  if (!step.readings) return show;
  const cues = new Map(show.cues.map((cue) => [cue.id, cue]));
  const sources = show.sources.map((source) => {
    const sides = step.readings?.[`of ${source.id}`] as Sides<Source> | undefined;
    // A source that the step made begin afresh gets its whole reading back from the step.
    if (!sides || step.sources?.edited.some(([id, own]) => id === source.id && own.values)) return source;
    return source.settings.rundown
      ? restoredSheet(source, sides, step, show, cues)
      : restoredRows(source, sides, show);
  });
  return { ...show, sources, cues: reuse(show.cues, [...cues.values()]) };
}

/**
 * A row that is back as it was read, under the fields that it was read for, is not refitted: whatever its next reading
 * says otherwise is the sheet speaking. `earlier` is the show before the undo.
 */
export function withRefittedRestored(show: Show, step: Step, earlier: Show): Show {
  const isUndone = step.templates?.edited.every(
    ([id, { fields }]) =>
      !fields || equal(fields.before, show.templates.find((own) => own.id === id)?.fields),
  );
  if (!step.readings || !isUndone) return show;
  const sources = show.sources.map((source) => {
    const sides = step.readings?.[`of ${source.id}`] as Sides<Source> | undefined;
    const last = earlier.sources.find(({ id }) => id === source.id);
    if (!sides || !last || !source.settings.rundown) return source;
    const { before, after } = sides;
    const all = [...(rowsOf(before) ?? []), ...(before.absent ?? []).map(({ row }) => row)];
    const read = new Map(all.map(({ id, commands }) => [id, commands]));
    return withRefitted(source, ({ id, commands }) => {
      const hasLaterChange = refittedIn(last, id)?.some((name) => !refittedIn(after, id)?.includes(name));
      return refittedIn(equal(commands, read.get(id)) && !hasLaterChange ? before : source, id);
    });
  });
  return { ...show, sources: reuse(show.sources, sources) };
}
