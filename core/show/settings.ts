import type { CommandOf } from '../../schemas/commands/table';
import type { Graphic } from '../../schemas/graphics/registry';
import { bundledFonts } from '../../schemas/plain/names';
import type { Canvas } from '../../schemas/show';
import type { Show } from '../../schemas/state';
import type { Context } from '../context';
import { behaviourOf } from '../graphics/registry';
import { unitOf } from '../look/themes';
import { overlaid } from '../settings';
import { changedDependencies } from '../text/dependencies';
import { requireAsset, requireAssetsOfCss } from './assets';
import { carryBox, clearOf, overlap } from './boxes';

function reworded(show: Show): Show {
  const graphics = show.graphics.map(
    (graphic) => behaviourOf(graphic).reword?.(graphic, show.settings.language) ?? graphic,
  );
  return graphics.every((graphic, index) => graphic === show.graphics[index]) ? show : { ...show, graphics };
}

/** Measures again whatever depends on something that differs between `context.show` and `after`. */
export function remeasure(after: Show, context: Context): Show {
  const before = context.show;
  if (after === before) return after;
  const show = reworded(after);
  const within = { ...context, show };
  const changed = changedDependencies(before, show);
  const graphics = show.graphics.map((graphic) => {
    const { layout } = behaviourOf(graphic);
    if (!layout) return graphic;
    // A graphic that an undo has brought back was measured against an older show.
    const known = before.graphics.some(({ id, kind }) => id === graphic.id && kind === graphic.kind);
    return layout.remeasure(graphic, within, known ? changed : 'any');
  });
  return { ...show, graphics };
}

/** Corrects stored widths that were estimated for want of a script's font. Cells that are on screen keep their room. */
export function remeasureAll(context: Context): Show {
  const { show } = context;
  const graphics = show.graphics.map(
    (graphic) => behaviourOf(graphic).layout?.remeasure(graphic, context, 'any') ?? graphic,
  );
  return graphics.every((graphic, index) => graphic === show.graphics[index]) ? show : { ...show, graphics };
}

/** The same picture on another canvas. Boxes that were clear of each other stay so. */
function carryGraphics(from: Canvas, context: Context): Graphic[] {
  const {
    graphics,
    settings: { canvas },
  } = context.show;
  const scale = unitOf(canvas) / unitOf(from);

  const carried: Graphic[] = [];
  for (const graphic of graphics) {
    const apart = carried.filter(
      (_, index) => !overlap(graphics[index]?.settings.box ?? graphic.settings.box, graphic.settings.box),
    );
    const box = clearOf(
      carryBox(graphic.settings.box, from, canvas),
      apart.map(({ settings }) => settings.box),
      canvas,
    );
    carried.push(
      behaviourOf(graphic).layout?.rescale(graphic, box, scale, context) ??
        ({ ...graphic, settings: { ...graphic.settings, box } } as Graphic),
    );
  }
  return carried;
}

export function updateShow(command: CommandOf<'show.update'>, context: Context): Show {
  const before = context.show.settings;
  const settings = overlaid(before, {
    ...command,
    canvas: overlaid(before.canvas, command.canvas ?? {}),
    theme: overlaid(before.theme, command.theme ?? {}),
  });
  if (settings === before) return context.show;
  const show = reworded({ ...context.show, settings });
  const { font } = settings.theme;
  if (font !== null && !bundledFonts.some((bundled) => bundled === font))
    requireAsset(show, font, 'font', 'theme.font');
  requireAssetsOfCss(show);
  if (settings.canvas === before.canvas) return remeasure(show, context);
  return { ...show, graphics: carryGraphics(before.canvas, { ...context, show }) };
}
