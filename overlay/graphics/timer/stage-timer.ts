import type { Timer } from '../../../schemas/graphics/timer/state';
import type { Canvas } from '../../../schemas/show';
import type { Show } from '../../../schemas/state';

/** A show in which one timer fills the screen, on air or not: a speaker's clock is not part of the broadcast. */
export function stageShow(show: Show, id: string, screen: Canvas): Show {
  const timer = show.graphics.find(
    (graphic): graphic is Timer => graphic.kind === 'timer' && (id === '' || graphic.id === id),
  );
  const full =
    timer && show.deletedAt === null
      ? {
          ...timer,
          onAir: true,
          airChangedAt: 0,
          hidesAt: null,
          settings: {
            ...timer.settings,
            box: { x: 0, y: 0, ...screen },
            atZero: timer.settings.atZero === 'hide' ? ('stop' as const) : timer.settings.atZero,
          },
        }
      : undefined;
  const theme = { ...show.settings.theme, surface: '#000000', radius: 0 };
  return {
    ...show,
    settings: { ...show.settings, canvas: screen, theme },
    graphics: show.graphics.map((graphic) => (full?.id === graphic.id ? full : { ...graphic, onAir: false })),
  };
}
