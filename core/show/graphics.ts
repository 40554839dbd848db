/** Finding, creating, changing and removing a show's graphics. */
import type { CommandOf } from '../../schemas/commands';
import type { Box, CommonSettings } from '../../schemas/graphics';
import { limits } from '../../schemas/plain/limits';
import type { Kind } from '../../schemas/plain/names';
import type { Graphic, GraphicOf, Show } from '../../schemas/state';
import type { Context } from '../context';
import { configureContent } from '../graphics/content/control';
import { configureTicker, withItems } from '../graphics/ticker/control';
import { replaceItems } from '../graphics/ticker/items';
import { measureTicker } from '../graphics/ticker/measure';
import { configureTimer, freshRun } from '../graphics/timer/control';
import { findIn, withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { changeSettings, overlaid } from '../settings';
import { refill } from '../sources/unread';
import { hideTime, setAir } from './air';
import { requireAssetsOf } from './assets';
import { defaultBox } from './boxes';
import { contentDefaults, tickerDefaults, timerDefaults } from './defaults';

type Written<K extends Kind> = CommandOf<`${K}.put` | `${K}.update`>;
type Writing = Written<Kind>;

export const findGraphic = (show: Show, id: string): Graphic => findIn(show, show.graphics, 'graphic', id);

export function findOfKind<K extends Kind>(show: Show, id: string, kind: K): GraphicOf<K> {
  const graphic = findGraphic(show, id);
  if (graphic.kind !== kind)
    throw new Refusal('conflict', `"${id}" is a ${graphic.kind} graphic, not a ${kind}`, 'graphic');
  return graphic as GraphicOf<K>;
}

export function withGraphic(show: Show, graphic: Graphic): Show {
  const old = show.graphics.find(({ id }) => id === graphic.id);
  if (old === graphic) return show;
  if (old?.settings !== graphic.settings) requireAssetsOf(graphic, show);
  if (!old) requireRoom('show', show.graphics.length + 1, limits.graphics, 'graphics');
  return { ...show, graphics: withEntry(show.graphics, graphic) };
}

export function removeGraphic(id: string, context: Context): Show {
  const graphic = findGraphic(context.show, id);
  setAir(graphic, false, context);
  return { ...context.show, graphics: context.show.graphics.filter((other) => other !== graphic) };
}

function boxFor(command: Writing, { show }: Context): Box {
  const first = 'playlist' in command ? command.playlist?.[0] : undefined;
  const template = (('content' in command && command.content) || first)?.template ?? 'text';
  const shape = command.type === 'ticker.put' ? 'ticker' : command.type === 'timer.put' ? 'timer' : template;
  const others = show.graphics.filter(({ id }) => id !== command.graphic).map(({ settings }) => settings.box);
  return defaultBox(shape, show.settings.canvas, command.box ? [] : others);
}

/** A graphic of the command's kind with nothing set. */
function blank(kind: Kind, id: string, box: Box, context: Context): Graphic {
  const base = { id, onAir: false, airChangedAt: context.now, hidesAt: null };
  switch (kind) {
    case 'ticker': {
      const settings = tickerDefaults(box, context.timeZone);
      const metrics = measureTicker(settings, context);
      return {
        ...base,
        kind,
        settings,
        metrics,
        items: [],
        lastItemNumber: 0,
        status: 'stopped',
        tape: null,
        emptied: false,
      };
    }
    case 'timer': {
      const settings = timerDefaults(box, context.timeZone);
      return { ...base, kind, settings, run: freshRun(settings, context) };
    }
    case 'content':
      return { ...base, kind, settings: contentDefaults(box), changedAt: context.now, index: 0 };
  }
}

/** `base` holds the settings that stand where the command is silent. */
function configure(graphic: Graphic, base: Graphic, command: Writing, context: Context): Graphic {
  const settingsOf = <G extends Graphic>(of: G, change: object): G['settings'] =>
    overlaid<CommonSettings>(
      of.settings,
      changeSettings<CommonSettings>(base.settings, change),
    ) as G['settings'];
  switch (graphic.kind) {
    case 'ticker': {
      // What sources put in is not among the settings that a PUT replaces.
      const fed = base === graphic ? undefined : graphic.items.filter(({ source }) => source !== undefined);
      const { items = fed } = command as Written<'ticker'>;
      const next = configureTicker(graphic, settingsOf(graphic, command), context);
      return items ? withItems(next, replaceItems(next, items, context), context) : next;
    }
    case 'timer':
      return configureTimer(graphic, settingsOf(graphic, command), context);
    case 'content': {
      // A playlist given alone is meant to play, and a content given alone to show.
      const { playlist, content } = command as Written<'content'>;
      const rotate = playlist?.length ? true : content ? false : undefined;
      return configureContent(graphic, settingsOf(graphic, { rotate, ...command }), context);
    }
  }
}

function write(graphic: Graphic, base: Graphic, command: Writing, context: Context): Show {
  if (command.id !== undefined && command.id !== graphic.id) {
    throw new Refusal('invalid', `"id" cannot be changed; this graphic's is "${graphic.id}"`, 'id');
  }
  let next = configure(graphic, base, command, context);
  if (next.settings.hideAfter !== graphic.settings.hideAfter)
    next = { ...next, hidesAt: hideTime(next, context.now) };
  if (command.onAir !== undefined && command.onAir !== next.onAir)
    next = setAir(next, command.onAir, context);
  return withGraphic(context.show, next);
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
  const fresh = blank(kind, command.graphic, kept?.settings.box ?? boxFor(command, context), context);
  const show = write(kept ?? fresh, fresh, command, context);
  return kept ? show : refill(show, fresh.id);
}
