import { contentSettings, tickerSettings, timerSettings } from '../../schemas/graphics';
import type { Graphic, Ticker, Timer } from '../../schemas/state';

export const schemas = { ticker: tickerSettings, timer: timerSettings, content: contentSettings };

/** What an empty field stands for. */
export const placeholders: Record<string, string> = {
  gap: 'Automatic',
  fade: 'Automatic',
  fontSize: 'Automatic',
  hideAfter: 'Never',
  end: 'None',
  warning: 'None',
  danger: 'None',
};

type Groups = Record<string, (string | false)[]>;

function tickerGroups({ settings: { mode, clock } }: Ticker): Groups {
  const crawl = mode === 'crawl';
  return {
    Motion: ['mode', crawl ? 'rate' : 'dwell', 'direction'],
    'Between items': crawl ? ['separator', 'separatorImage', 'gap', 'fade'] : ['transition'],
    Band: ['label', 'clock', clock !== 'off' && 'timeZone', 'fontSize', 'align', 'ageFormat'],
  };
}

function timerGroups({ settings: { mode, atZero, end, warning, danger } }: Timer): Groups {
  const byMode = {
    down: ['duration'],
    up: ['end'],
    until: ['target', 'timeZone'],
    clock: ['timeZone', 'hour12'],
  };
  const ends = mode !== 'clock' && (mode !== 'up' || end !== null);
  return {
    Time: ['mode', ...byMode[mode], 'format', 'label', ends && 'progress'],
    Ending: ends
      ? [
          'atZero',
          atZero === 'text' && 'endText',
          'sound',
          'warning',
          warning !== null && 'warningColour',
          'danger',
          (danger !== null || atZero === 'overtime') && 'dangerColour',
        ]
      : [],
  };
}

/** A graphic's settings under headings, without those that do nothing in its present mode. */
export function groupsOf(graphic: Graphic): [title: string, keys: string[]][] {
  const own =
    graphic.kind === 'ticker'
      ? tickerGroups(graphic)
      : graphic.kind === 'timer'
        ? timerGroups(graphic)
        : { 'Between contents': ['transition'] };
  const groups: Groups = {
    ...own,
    'On and off air': ['airTransition', 'hideAfter'],
    'Name and place': ['name', 'layer', 'box'],
  };
  return Object.entries(groups)
    .map(([title, keys]): [string, string[]] => [title, keys.filter((key) => key !== false)])
    .filter(([, keys]) => keys.length > 0);
}
