/** What can colour a key. Without a connection only `lost` holds, so that no key shows what may have changed. */
import type {
  CompanionBooleanFeedbackDefinition,
  CompanionFeedbackButtonStyleResult,
  CompanionFeedbackInfo,
} from '@companion-module/base';
import { phases } from '../../../schemas/graphics/timer/state';
import { textOf } from './inputs';
import { needsSmall, SMALL } from './key-text';
import { graphicsOf, picker, type Lists } from './lists';
import type { Values } from './variables';

const WHITE = 0xffffff;

/** Companion 5 enlarges a feedback's size unless it is told that the key has no bar along its top. */
const sized = (size: number) => ({ size, show_topbar: false });

/** Red is on air and green is next, as on a mixer. Each pair has a contrast of 4.5 or more. */
export const looks = {
  rest: { color: WHITE, bgcolor: 0x22262e },
  display: { color: WHITE, bgcolor: 0x000000 },
  onAir: { color: WHITE, bgcolor: 0xcc1020 },
  next: { color: WHITE, bgcolor: 0x0a7a35 },
  running: { color: WHITE, bgcolor: 0x1558c0 },
  warning: { color: 0x000000, bgcolor: 0xffb400 },
  danger: { color: 0x000000, bgcolor: 0xff6a2a },
  overtime: { color: WHITE, bgcolor: 0xa0149b },
  small: sized(SMALL),
  refused: { color: 0x000000, bgcolor: WHITE, text: 'Not\ndone', ...sized(18) },
  lost: { color: 0xffb400, bgcolor: 0x000000, text: 'No\nlink', ...sized(18) },
} satisfies Record<string, CompanionFeedbackButtonStyleResult>;

export interface Facts {
  values: Values;
  /** The keys whose last press has just failed. */
  refused: ReadonlyMap<string, unknown>;
}

type Definition = CompanionBooleanFeedbackDefinition;

const named = (ids: readonly string[]) =>
  ids.map((id) => ({ id, label: id.charAt(0).toUpperCase() + id.slice(1) }));

export function feedbacksFor(lists: Lists, facts: Facts) {
  const feedback = (
    name: string,
    defaultStyle: Definition['defaultStyle'],
    options: Definition['options'],
    callback: (feedback: CompanionFeedbackInfo) => boolean,
  ): Definition => ({ type: 'boolean', name, defaultStyle, options, callback });
  const ofGraphic = ({ options }: CompanionFeedbackInfo, key: string) =>
    facts.values[`${textOf(options.graphic)}.${key}`];
  const isCue = (key: string) => (given: CompanionFeedbackInfo) =>
    facts.values[key] !== '' && facts.values[key] === textOf(given.options.cue);
  const cue = picker('cue', 'Cue', lists.cues);

  return {
    onAir: feedback(
      'A graphic is on air',
      looks.onAir,
      [picker('graphic', 'Graphic', graphicsOf(lists))],
      (given) => ofGraphic(given, 'onAir') === true,
    ),
    cueNext: feedback('A cue is next', looks.next, [cue], isCue('nextCueId')),
    cueCurrent: feedback('A cue is the current one', looks.onAir, [cue], isCue('currentCueId')),
    phase: feedback(
      "A timer's phase",
      looks.warning,
      [
        picker('graphic', 'Timer', graphicsOf(lists, ['timer'])),
        { ...picker('phase', 'Phase', named(phases)), default: 'warning', allowCustom: false },
      ],
      (given) => ofGraphic(given, 'phase') === given.options.phase,
    ),
    status: feedback(
      "A timer, a ticker or a match's clock is running, paused or stopped",
      looks.running,
      [
        picker('graphic', 'Graphic', graphicsOf(lists, ['timer', 'ticker', 'match'])),
        {
          ...picker('status', 'Status', named(['running', 'paused', 'idle', 'complete', 'stopped'])),
          allowCustom: false,
        },
      ],
      (given) => ofGraphic(given, 'status') === given.options.status,
    ),
    small: feedback(
      'A text that is fitted to a key needs small letters',
      looks.small,
      [{ type: 'textinput', id: 'variable', label: 'Variable', default: 'key.rundown.next' }],
      ({ options }) => needsSmall(textOf(facts.values[textOf(options.variable)])),
    ),
    refused: feedback("This key's press was not carried out", looks.refused, [], ({ controlId }) =>
      facts.refused.has(controlId),
    ),
    lost: feedback('The connection is lost', looks.lost, [], () => facts.values.connected !== true),
  };
}

export type FeedbackId = keyof ReturnType<typeof feedbacksFor>;
