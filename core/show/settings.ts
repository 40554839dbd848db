import type { CommandOf } from '../../schemas/commands';
import { bundledFonts } from '../../schemas/plain/names';
import type { Canvas } from '../../schemas/show';
import type { Graphic, Show } from '../../schemas/state';
import type { Context } from '../context';
import { configureTicker } from '../graphics/ticker/control';
import { unitOf } from '../look/themes';
import { overlaid } from '../settings';
import { requireAsset, requireAssetsOfCss } from './assets';
import { carryBox, clearOf, overlap } from './boxes';

/** Measures every ticker again, after a change to something that widths depend on. */
export function restyle(show: Show, context: Context): Show {
  if (show === context.show) return show;
  const graphics = show.graphics.map((graphic) =>
    graphic.kind === 'ticker' ? configureTicker(graphic, graphic.settings, { ...context, show }) : graphic,
  );
  return { ...show, graphics };
}

/** The same picture on another canvas. Boxes that were clear of each other stay so. */
function carryGraphics(from: Canvas, context: Context): Graphic[] {
  const {
    graphics,
    settings: { canvas },
  } = context.show;
  const scale = unitOf(canvas) / unitOf(from);
  const scaled = (pixels: number, least: number, most: number) =>
    Math.min(most, Math.max(least, Math.round(pixels * scale * 100) / 100));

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
    if (graphic.kind !== 'ticker') {
      carried.push({ ...graphic, settings: { ...graphic.settings, box } } as Graphic);
      continue;
    }
    const { rate, gap, fade, fontSize } = graphic.settings;
    const sizes = {
      rate: scaled(rate, 1, 5_000),
      gap: gap && scaled(gap, 0, 8_000),
      fade: fade && scaled(fade, 0, 1_000),
      fontSize: fontSize && scaled(fontSize, 8, 1_000),
    };
    carried.push(configureTicker(graphic, { ...graphic.settings, ...sizes, box }, context));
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
  const show = { ...context.show, settings };
  const { font } = settings.theme;
  if (font !== null && !bundledFonts.some((bundled) => bundled === font))
    requireAsset(show, font, 'font', 'theme.font');
  requireAssetsOfCss(show);
  if (settings.canvas === before.canvas) return restyle(show, context);
  return { ...show, graphics: carryGraphics(before.canvas, { ...context, show }) };
}
