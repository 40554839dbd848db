import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { seconds, type Instant } from '../../../schemas/plain/duration';
import { UNKNOWN_STEPS } from '../../../schemas/plain/package';
import type { LogEntry } from '../../../schemas/state';
import { templatesOf } from '../../../templates/catalogue';
import type { Template } from '../../../templates/declaration';
import { hasSteps, stepCountOf } from '../../../templates/packages';
import { templateOf, type Templates } from '../../../templates/registry';
import { titleOf } from '../../../templates/title';
import type { Context } from '../../context';
import { atFirstStep, withStepRenewed } from '../../packages/carrying';
import { stepOf } from '../../packages/steps';
import { runAction, takeStep } from '../../packages/control';
import { overlaid } from '../../settings';
import type { Behaviour, StatusValues, WritingCommand } from '../behaviour';
import { asSentWhole } from './arrangement';
import { configureContent, contentAirChanged, score, setContent, withSettings } from './control';
import { identified, recognised, withEntryIds } from './entries';
import { withFedScores, withWaitingRows } from './feed';
import { withFieldsKept } from './keep';
import { nextIndex, placeOf, positionOf, previousIndex, START } from './place';
import {
  added,
  afterReplacing,
  fromTheTop,
  go,
  moved,
  removed,
  requireEntryAt,
  step,
  updated,
  withEntries,
} from './playlist';
import { firedAgain, fittedTo } from './stinger';
import { contentUndo, type ContentChanges } from './undo';
import { rotates, viewContent } from './view';

function turnsBetween(graphic: ContentGraphic, from: Instant, to: Instant): LogEntry[] {
  const entries: LogEntry[] = [];
  for (let at = viewContent(graphic, from).nextChangeAt; at !== null && at <= to;) {
    const { content, nextChangeAt } = viewContent(graphic, at);
    entries.push({ at, type: 'content.changed', graphic: graphic.id, content });
    at = nextChangeAt;
  }
  return entries;
}

function write(
  graphic: ContentGraphic,
  settings: ContentSettings,
  command: WritingCommand<'content'>,
  context: Context,
): ContentGraphic {
  // A playlist given alone is meant to play, and a content given alone to show.
  const { playlist, content, entryIds, place, rotate = playlist?.length ? true : content && false } = command;
  const entries = entryIds
    ? identified(graphic, settings.playlist, entryIds)
    : playlist && recognised(graphic, playlist, templatesOf(context.show));
  // A `put` that names its entries but no content would blank the entry that is up.
  const up = graphic.standing === 'on' && !rotates(graphic) ? graphic.entryIds[graphic.index] : undefined;
  const kept = !content && up && entryIds?.includes(up) ? graphic.settings.content : undefined;
  const written = configureContent(graphic, overlaid(settings, { rotate, content: kept }), context, entries);
  const next = entryIds ? written : asSentWhole(graphic, written, context.show);
  if (!place) {
    if (entryIds || !playlist) return next;
    return command.type === 'content.put' && !content
      ? fromTheTop(next)
      : afterReplacing(graphic, next, templatesOf(context.show));
  }
  if (place.standing === 'start') return withSettings(next, next.settings, next.entryIds, context, START);
  requireEntryAt(next, place.index, 'place.index');
  return withSettings(next, next.settings, next.entryIds, context, place);
}

function liveOf(graphic: ContentGraphic, now: Instant) {
  const { entryIds } = graphic;
  const place = placeOf(graphic, now);
  const nextPosition = entryIds.length > 0 ? nextIndex(place, entryIds.length) : null;
  const reached = graphic.onAir ? stepOf(graphic, now).index : null;
  return { ...viewContent(graphic, now), position: positionOf(place), nextPosition, entryIds, step: reached };
}

function stepStatus(reached: number | null, template: Template): StatusValues {
  if (!hasSteps(template)) return {};
  const count = stepCountOf(template);
  return { step: reached === null ? '' : reached + 1, steps: count === UNKNOWN_STEPS ? '' : count };
}

const firstTemplate = ({ content, playlist }: WritingCommand<'content'>, templates: Templates): Template =>
  templateOf(content ?? playlist?.[0] ?? {}, templates);

const OWN_MOTION = { name: 'build', duration: seconds(0.5) } as const;

export const contentBehaviour: Behaviour<'content', ContentChanges> = {
  handlers: {
    'content.set': (graphic, context, { content, keep, keepFrom }) => {
      const up = graphic.settings.content;
      const before = up.template === content.template ? up : (keepFrom ?? up);
      const given = withFedScores(
        withFieldsKept(content, before, templatesOf(context.show), keep),
        graphic,
        context.show,
      );
      return setContent(graphic, withWaitingRows(given, graphic, context.show), context);
    },
    'content.next': step(nextIndex),
    'content.previous': step(previousIndex),
    'content.go': go,
    'playlist.replace'(graphic, context, { entries }) {
      const next = withEntries(graphic, recognised(graphic, entries, templatesOf(context.show)), context);
      return afterReplacing(graphic, asSentWhole(graphic, next, context.show), templatesOf(context.show));
    },
    'playlist.add': (graphic, context, { entries, before }) =>
      withEntries(graphic, added(graphic, entries, before), context),
    'playlist.update': (graphic, context, { entry, content, repeats }) =>
      withEntries(graphic, updated(graphic, entry, content, repeats), context),
    'playlist.move': (graphic, context, { ids, before }) =>
      withEntries(graphic, moved(graphic, ids, before), context),
    'playlist.remove': (graphic, context, { ids }) => withEntries(graphic, removed(graphic, ids), context),
    'content.score': (graphic, context, { side, by }) => score(graphic, side, by, context),
    'content.step': takeStep,
    'content.action': runAction,
  },
  homeBox: (command, templates) => firstTemplate(command, templates).box,
  defaults: (command, templates) =>
    firstTemplate(command, templates).drawing === 'package'
      ? { airTransition: OWN_MOTION, transition: OWN_MOTION }
      : {},
  create: (base, { now }) => ({ ...base, changedAt: now, ...START, entryIds: [], entrySerial: 0 }),
  stored: withEntryIds,
  write,
  view: (graphic, now) => ({ live: liveOf(graphic, now) }),
  status: {
    keys: ['text', 'position', 'number', 'entries', 'next'],
    values(graphic, now, fill, templates) {
      const { content, position, nextPosition, entryIds, step: reached } = liveOf(graphic, now);
      const text = fill(titleOf(content, templates));
      const next = graphic.settings.playlist[nextPosition ?? 0];
      const steps = stepStatus(reached, templateOf(content, templates));
      if (!next) return { text, ...steps };
      const number = position === null ? '' : position + 1;
      return {
        text,
        position: position ?? '',
        number,
        entries: entryIds.length,
        next: fill(titleOf(next, templates)),
        ...steps,
      };
    },
  },
  undo: contentUndo,
  copied: ({ step: _step, actions: _actions, ...graphic }) => graphic,
  timing: null,
  asRun: {
    between: (graphic, { from, onAirTo }) => turnsBetween(graphic, from, onAirTo),
    next: (graphic, from) => viewContent(graphic, from).nextChangeAt,
  },
  air: {
    // It leaves from the step that it had reached.
    changed: (before, after, context) =>
      contentAirChanged(before, after.onAir ? atFirstStep(after) : after, context),
    shownAgain: (graphic, context) => withStepRenewed(firedAgain(graphic, context), context),
    facts: (graphic, now) => ({ content: viewContent(graphic, now).content }),
  },
  parts: {
    exported: (graphic, now) =>
      graphic.entryIds.length > 0 ? { entryIds: graphic.entryIds, place: placeOf(graphic, now) } : {},
    usesUpload: () => false,
    uploadReplaced: fittedTo,
    nameOf({ entryIds, settings }, command, templates) {
      const id = 'entry' in command ? command.entry : 'ids' in command ? command.ids?.[0] : undefined;
      const entry = id === undefined ? undefined : settings.playlist[entryIds.indexOf(id)];
      return entry && titleOf(entry, templates);
    },
  },
  layout: null,
};
