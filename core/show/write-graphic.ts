/** Creating, changing and removing a graphic of any kind. */
import { declarations, type Graphic, type Kind } from '../../schemas/graphics/registry';
import { defaultsOf } from '../../schemas/graphics/setting';
import type { Box } from '../../schemas/plain/box';
import type { Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import type { Context } from '../context';
import { isReadable } from '../graphics/appearances';
import type { WritingCommand } from '../graphics/behaviour';
import { behaviourOf } from '../graphics/registry';
import { Refusal } from '../refusal';
import { changeSettings, overlaid } from '../settings';
import { fillWrittenGraphic } from '../sources/targets';
import { withEditsNoted } from '../sources/tickers';
import { hideTime, setAir } from './air';
import { defaultBox, fillsWithRows } from './boxes';
import { findGraphic, findOfKind, withGraphic } from './graphics';
import { remeasure } from './settings';

type Writing = WritingCommand<Kind>;

export function removeGraphic(id: string, context: Context): Show {
  const graphic = findGraphic(context.show, id);
  setAir(graphic, false, context);
  const show = { ...context.show, graphics: context.show.graphics.filter((other) => other !== graphic) };
  return isReadable(graphic) ? remeasure(show, context) : show;
}

function boxFor(kind: Kind, command: Writing, { show }: Context): Box {
  const others = show.graphics.filter(({ id }) => id !== command.graphic).map(({ settings }) => settings.box);
  const templates = templatesOf(show);
  const named = 'content' in command ? command.content?.template : undefined;
  return defaultBox(
    behaviourOf({ kind }).homeBox(command, templates),
    show.settings.canvas,
    command.box ? [] : others,
    fillsWithRows(templates.find(({ id }) => id === named)),
  );
}

/** A graphic with nothing set. */
function blank(kind: Kind, command: Writing, box: Box, context: Context): Graphic {
  const settings = {
    ...defaultsOf(declarations[kind].settings, { box, timeZone: context.timeZone }),
    ...behaviourOf({ kind }).defaults?.(command, templatesOf(context.show)),
  } as Graphic['settings'];
  return behaviourOf({ kind }).create(
    { id: command.graphic, onAir: false, airChangedAt: context.now, hidesAt: null, kind, settings },
    context,
  );
}

/** `base` holds the settings that stand where the command is silent. */
function write(graphic: Graphic, base: Graphic, command: Writing, context: Context): Show {
  if (command.id !== undefined && command.id !== graphic.id) {
    throw new Refusal('invalid', `"id" cannot be changed; this graphic's is "${graphic.id}"`, 'id');
  }
  const wanted = changeSettings(declarations[graphic.kind].settings, base.settings, command);
  let next = behaviourOf(graphic).write(graphic, overlaid(graphic.settings, wanted), command, context);
  if (next.settings.hideAfter !== graphic.settings.hideAfter)
    next = { ...next, hidesAt: hideTime(next, context.now) };
  if (command.onAir !== undefined && command.onAir !== next.onAir)
    next = setAir(next, command.onAir, context);
  const show = withEditsNoted(context.show, withGraphic(context.show, next), next.id);
  // A text that reads this graphic may now need more room, or less.
  return isReadable(graphic) ? remeasure(show, context) : show;
}

export function updateGraphic(kind: Kind, command: Writing, context: Context): Show {
  const graphic = findOfKind(context.show, command.graphic, kind);
  return write(graphic, graphic, command, context);
}

/** Replacing a graphic of the same kind leaves it on air and under way, and in its place unless a box is given. */
export function putGraphic(kind: Kind, command: Writing, context: Context): Show {
  const old = context.show.graphics.find(({ id }) => id === command.graphic);
  const kept = old?.kind === kind ? old : undefined;
  if (old && !kept) setAir(old, false, context);
  const fresh = blank(kind, command, kept?.settings.box ?? boxFor(kind, command, context), context);
  const written = write(kept ?? fresh, fresh, command, context);
  const show = old && !kept && isReadable(old) ? remeasure(written, context) : written;
  return fillWrittenGraphic(show, fresh.id, !kept, context);
}
