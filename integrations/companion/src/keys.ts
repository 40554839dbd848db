/** The keys that are ready to drag, for a show as it stands. */
import type { CompanionOptionValues } from '@companion-module/base';
import { isScoreboard } from '../../../core/graphics/content/scores';
import { viewTimer } from '../../../core/graphics/timer/view';
import { nameOf } from '../../../core/lists';
import { graphicName } from '../../../core/show/graphics';
import type { CommandType } from '../../../schemas/commands/table';
import { sides } from '../../../schemas/graphics/match/state';
import type { Graphic, GraphicOf, Kind } from '../../../schemas/graphics/registry';
import type { Instant } from '../../../schemas/plain/duration';
import type { Show } from '../../../schemas/state';
import { templatesOf } from '../../../templates/catalogue';
import { actionsOf, hasSteps } from '../../../templates/packages';
import { templateOf } from '../../../templates/registry';
import type { FeedbackId, looks } from './feedbacks';
import { fitted, literal, needsSmall, sizeFor } from './key-text';

export type Light = [feedback: FeedbackId, look: keyof typeof looks, options: CompanionOptionValues];

export interface Key {
  id: string;
  name: string;
  text: string;
  size?: number;
  /** A key without one only shows something. */
  press?: [action: CommandType, options?: CompanionOptionValues];
  /** Later ones cover earlier ones. */
  lights?: Light[];
}

export interface Section {
  id: string;
  name: string;
  keys: Key[];
}

/** Companion puts the connection's own label in place of this one. */
const value = (id: string): string => `$(strapline:${id})`;
export const VARIABLE = /\$\(strapline:(.+?)\)/g;

/** What a press does is in capitals, where those fit. */
function verb(words: string): string {
  const capitals = fitted(words.toUpperCase(), 2);
  return literal(needsSmall(capitals) ? fitted(words, 2) : capitals);
}

const isAt = (graphic: string, status: string, look: Light[1]): Light[] => [
  ['status', look, { graphic, status }],
];

/** A key with the graphic's name, and under it what a press does. */
const doing = (
  graphic: string,
  words: string,
  type: CommandType,
  options: CompanionOptionValues = {},
  lights?: Light[],
): Key => ({
  id: [type, ...Object.values(options)].join(':'),
  name: words,
  text: `${value(`key.graphic.${graphic}.short`)}\n${verb(words)}`,
  press: [type, { graphic, ...options }],
  lights,
});

const forSide = (graphic: string, side: string, words: string, type: CommandType, options: object): Key => ({
  ...doing(graphic, `${side === 'home' ? 'Home' : 'Away'} ${words}`, type, { side, ...options }),
  text: `${value(`key.graphic.${graphic}.${side}Name`)}\n${verb(words)}`,
});

const score = (graphic: string, widest = '000–000'): Key => ({
  id: 'score',
  name: 'Score',
  text: `${value(`${graphic}.homeScore`)}–${value(`${graphic}.awayScore`)}`,
  size: sizeFor(widest),
});

function timerKeys(timer: GraphicOf<'timer'>, _: Show, now: Instant): Key[] {
  const { id, settings } = timer;
  const phases = (['warning', 'danger', 'overtime'] as const).map((phase): Light => [
    'phase',
    phase,
    { graphic: id, phase },
  ]);
  const words = viewTimer(timer, now).text.replace(/^[-+−]/, '');
  const size = sizeFor('+00:00', ...words.split(' ').map((word) => `+${word}`));
  const face = { id: 'time', name: 'Time', text: value(`${id}.text`), size, lights: phases };
  if (settings.mode === 'until' || settings.mode === 'clock') return [face];
  return [
    face,
    doing(id, 'Start', 'timer.start', {}, isAt(id, 'running', 'running')),
    doing(id, 'Pause', 'timer.pause', {}, isAt(id, 'paused', 'warning')),
    doing(id, 'Reset', 'timer.reset'),
    doing(id, '+1:00', 'timer.add', { by: '1m' }),
    doing(id, '−1:00', 'timer.add', { by: '-1m' }),
  ];
}

const tickerKeys = ({ id }: GraphicOf<'ticker'>): Key[] => [
  doing(id, 'Start', 'ticker.start', {}, isAt(id, 'running', 'running')),
  doing(id, 'Pause', 'ticker.pause', {}, isAt(id, 'paused', 'warning')),
  doing(id, 'Stop', 'ticker.stop'),
];

function contentKeys({ id, settings: { content, playlist } }: GraphicOf<'content'>, show: Show): Key[] {
  const contents = [content, ...playlist];
  const templates = [...new Set(contents.map((each) => templateOf(each, templatesOf(show))))];
  const actions = new Map(templates.flatMap(actionsOf).map((action) => [action.id, action.name]));
  const next = { ...doing(id, 'Next', 'content.next'), text: `NEXT\n${value(`key.graphic.${id}.next`)}` };
  const points = sides.flatMap((side) => [
    forSide(id, side, '+1', 'content.score', { by: '1' }),
    forSide(id, side, '−1', 'content.score', { by: '-1' }),
  ]);
  const steps = [
    doing(id, 'Next step', 'content.step'),
    doing(id, 'Step back', 'content.step', { by: '-1' }),
  ];
  return [
    ...(playlist.length > 0 ? [next, doing(id, 'Back', 'content.previous')] : []),
    ...(contents.some(isScoreboard) ? [score(id), ...points] : []),
    ...(templates.some(hasSteps) ? steps : []),
    ...[...actions].map(([action, name]) => doing(id, name, 'content.action', { action })),
  ];
}

function matchKeys({ id, settings: { rules } }: GraphicOf<'match'>): Key[] {
  const clock = [
    { id: 'clock', name: 'Clock', text: value(`${id}.clock`), size: sizeFor('000:00') },
    doing(id, 'Start', 'match.start', {}, isAt(id, 'running', 'running')),
    doing(id, 'Stop', 'match.pause', {}, isAt(id, 'paused', 'warning')),
  ];
  const shotClock = [
    { id: 'shot', name: 'Shot clock', text: value(`${id}.shotClock`), size: sizeFor('00.0') },
    ...[...new Set([rules.shotClock, rules.shotClockShort ?? rules.shotClock])].map((length) =>
      doing(id, `Shot ${length}`, 'match.shot-clock', { value: String(length) }),
    ),
  ];
  return [
    score(id, rules.scores.some(({ points }) => points > 1) ? undefined : '00–00'),
    ...sides.flatMap((side) => [
      ...rules.scores.map(({ label, points }, index) => ({
        ...forSide(id, side, label, 'match.score', { by: String(points) }),
        id: `score:${side}:${index}`,
      })),
      forSide(id, side, '−1', 'match.score', { by: '-1' }),
      ...rules.counters.map(({ id: counter, label }) => forSide(id, side, label, 'match.count', { counter })),
    ]),
    ...(rules.clock === 'none' ? [] : clock),
    ...(rules.shotClock === null ? [] : shotClock),
    doing(id, 'Next period', 'match.next-period'),
  ];
}

type KeysOf<G> = (graphic: G, show: Show, now: Instant) => Key[];

/** A kind that is not here has the keys that put it on and off air. */
const OWN_KEYS: { [K in Kind]?: KeysOf<GraphicOf<K>> } = {
  ticker: tickerKeys,
  timer: timerKeys,
  content: contentKeys,
  match: matchKeys,
};

function sectionOf(graphic: Graphic, show: Show, now: Instant): Section {
  const { id } = graphic;
  const onAir: Light[] = [['onAir', 'onAir', { graphic: id }]];
  const toggle = doing(id, 'Show or hide', 'graphic.toggle', {}, onAir);
  const own = OWN_KEYS[graphic.kind] as KeysOf<Graphic> | undefined;
  return {
    id: `graphic:${id}`,
    name: graphicName(graphic),
    keys: [
      { ...toggle, text: value(`key.graphic.${id}.name`) },
      doing(id, 'Show', 'graphic.show', {}, onAir),
      doing(id, 'Hide', 'graphic.hide'),
      ...(own?.(graphic, show, now) ?? []),
    ],
  };
}

const onShow = (name: string, type: CommandType, text = verb(name)): Key => ({
  id: type,
  name,
  text,
  press: [type],
});

const SHOW_KEYS: Key[] = [
  onShow('Take the next cue', 'rundown.take', `TAKE\n${value('key.rundown.next')}`),
  { id: 'current', name: 'Current cue', text: `NOW\n${value('key.rundown.current')}` },
  onShow('Hold', 'rundown.hold'),
  onShow('Back to the top', 'rundown.rewind'),
  onShow('Clear all', 'show.clear'),
  onShow('Undo', 'show.undo'),
  onShow('Redo', 'show.redo'),
];

export const sectionsOf = (show: Show, now: Instant): Section[] => [
  { id: 'show', name: 'Show', keys: SHOW_KEYS },
  {
    id: 'cues',
    name: 'Cues',
    keys: show.cues.map((cue) => ({
      id: cue.id,
      name: nameOf(cue),
      text: value(`key.cue.${cue.id}`),
      press: ['cue.take', { cue: cue.id }],
      lights: [
        ['cueNext', 'next', { cue: cue.id }],
        ['cueCurrent', 'onAir', { cue: cue.id }],
      ],
    })),
  },
  ...show.graphics.map((graphic) => sectionOf(graphic, show, now)),
];
