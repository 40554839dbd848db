/** A show in plain values, for button faces and other titlers. */
import { HOUR, MINUTE, SECOND } from '../../schemas/plain/duration';
import type { Graphic, Instant, Show, Ticker, Timer } from '../../schemas/state';
import { viewContent } from '../graphics/content/view';
import { cellsOnScreen } from '../graphics/ticker/view';
import { countsDown, viewTimer } from '../graphics/timer/view';
import { gistOf, graphicName } from '../history/describe';
import { nameOf } from '../lists';
import { nextCue } from '../rundown/cues';
import { joinParts, partsOf } from '../text/placeholders';

export type Values = Record<string, string | number | boolean>;

export const GRAPHIC_KEYS = [
  'kind',
  'name',
  'onAir',
  'text',
  'status',
  'phase',
  'sign',
  'hours',
  'minutes',
  'seconds',
  'totalSeconds',
] as const;

type GraphicValues = Partial<Record<(typeof GRAPHIC_KEYS)[number], Values[string]>>;

export interface Status {
  show: Values;
  graphics: [id: string, values: GraphicValues][];
  variables: Show['variables'];
}

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

const plainText = (text: string, show: Show, now: Instant): string =>
  joinParts(partsOf(text, show), (timer) => viewTimer(timer, now).text);

function timerValues(timer: Timer, now: Instant): GraphicValues {
  const { status, text, phase, valueMs } = viewTimer(timer, now);
  const seconds = (countsDown(timer) ? Math.ceil : Math.floor)(valueMs / SECOND) || 0;
  const ms = Math.abs(seconds) * SECOND;
  return {
    text,
    status,
    phase,
    sign: seconds < 0 ? '-' : '',
    hours: twoDigits(ms / HOUR),
    minutes: twoDigits((ms % HOUR) / MINUTE),
    seconds: twoDigits((ms % MINUTE) / SECOND),
    totalSeconds: seconds,
  };
}

/** The middle one of the items on screen. */
function itemBeingRead(ticker: Ticker, now: Instant): string {
  const cells = ticker.tape ? cellsOnScreen(ticker, ticker.tape, now).filter(({ blank }) => !blank) : [];
  return cells[cells.length >> 1]?.item.text ?? '';
}

function valuesOf(graphic: Graphic, show: Show, now: Instant): GraphicValues {
  if (graphic.kind === 'timer') return timerValues(graphic, now);
  if (graphic.kind === 'ticker')
    return { text: plainText(itemBeingRead(graphic, now), show, now), status: graphic.status };
  return { text: plainText(gistOf(viewContent(graphic, now).content), show, now) };
}

export function statusOf(show: Show, now: Instant): Status {
  const [currentCue = '', next = ''] = [
    show.cues.find(({ id }) => id === show.rundown.current),
    nextCue(show),
  ].map((cue) => cue && nameOf(cue));
  return {
    show: { revision: show.revision, currentCue, nextCue: next },
    graphics: show.graphics.map((graphic) => [
      graphic.id,
      {
        kind: graphic.kind,
        name: graphicName(graphic),
        onAir: graphic.onAir,
        ...valuesOf(graphic, show, now),
      },
    ]),
    variables: show.variables,
  };
}

/** `break.text`, `variable:goals`. No id holds a dot or a colon, so no two keys clash. */
export const flatStatus = ({ show, graphics, variables }: Status): Values =>
  Object.fromEntries([
    ...Object.entries(show),
    ...graphics.flatMap(([id, values]) =>
      Object.entries(values).map(([key, value]) => [`${id}.${key}`, value]),
    ),
    ...variables.map(({ name, value }) => [`variable:${name}`, value]),
  ]) as Values;
