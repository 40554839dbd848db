import { contentSettings } from '../../schemas/graphics/content/settings';
import type { Graphic } from '../../schemas/graphics/registry';
import { tickerSettings } from '../../schemas/graphics/ticker/settings';
import type { Ticker } from '../../schemas/graphics/ticker/state';
import { timerSettings } from '../../schemas/graphics/timer/settings';
import type { Timer } from '../../schemas/graphics/timer/state';
import { HOUR, type Instant } from '../../schemas/plain/duration';
import { aired, pick, specsOf, type Spec } from '../forms/spec';

const schemas = { ticker: tickerSettings, timer: timerSettings, content: contentSettings };

export const settingSpecs = ({ kind }: Graphic, keys: string[]): Spec[] =>
  aired(pick(specsOf(schemas[kind]), keys), ['label', 'endText']);

/** An `until` timer cannot be without a target, so it is given the next full hour to begin with. */
export function firstTarget(graphic: Graphic, now: Instant): { target?: string } {
  if (graphic.kind !== 'timer' || graphic.settings.target !== null) return {};
  const { timeZone } = graphic.settings;
  const hour = new Date(now + HOUR).toLocaleString('en-GB', { hour: '2-digit', hourCycle: 'h23', timeZone });
  return { target: `${hour}:00` };
}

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
