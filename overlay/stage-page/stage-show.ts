import type { Timer } from '../../schemas/graphics/timer/state';
import type { Canvas } from '../../schemas/show';
import type { Show } from '../../schemas/state';

/** A show in which one timer fills its room, on air or not: a speaker's clock is not part of the broadcast. */
export function stageShow(show: Show, timer: Timer, room: Canvas): Show {
  const { settings } = timer;
  const full: Timer = {
    ...timer,
    onAir: true,
    airChangedAt: 0,
    hidesAt: null,
    settings: {
      ...settings,
      box: { x: 0, y: 0, ...room },
      atZero: settings.atZero === 'hide' ? 'stop' : settings.atZero,
    },
  };
  const theme = { ...show.settings.theme, surface: '#000000', radius: 0 };
  return {
    ...show,
    settings: { ...show.settings, canvas: room, theme },
    graphics: show.graphics.map((graphic) => (graphic === timer ? full : { ...graphic, onAir: false })),
  };
}
