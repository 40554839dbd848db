/** Where a match stands, in the words that air. */
import type { MatchView } from '../../../schemas/graphics/match/live';
import type { MatchSettings } from '../../../schemas/graphics/match/settings';
import type { Match, Side } from '../../../schemas/graphics/match/state';
import { lastPeriod, periodName } from './periods';
import { setWinner } from './tally';

const finalWord = ({ rules, words }: MatchSettings) => (rules.addedTime ? words.fullTime : words.final);
const endOf = ({ rules, words }: MatchSettings, period: number) =>
  words.endOf.split('#').join(periodName(rules, period));

/** The teams from left to right. */
export const endsOf = ({ game }: Match): [Side, Side] => (game.swapped ? ['away', 'home'] : ['home', 'away']);

const endedPeriod = (match: Match, view: MatchView): number =>
  match.game.interval?.after ??
  (view.clock.status === 'complete' || setWinner(match) ? view.period : view.period - 1);

export function isHalfTime(match: Match, view: MatchView): boolean {
  const { setPoints, periods } = match.settings.rules;
  return view.phase === 'break' && setPoints === null && endedPeriod(match, view) * 2 === periods;
}

/** `playing` is off while a word stands in for the period and its clock. */
export function standingOf(
  match: Match,
  view: MatchView,
): { period: string; standing: string; playing: boolean } {
  const { settings } = match;
  const word = (text: string) => ({ period: text, standing: text, playing: false });
  const period = view.periodName;
  if (view.phase === 'final') return word(finalWord(settings));
  if (view.phase === 'shoot-out') return word(settings.words.shootOut);
  if (view.phase !== 'break') return { period, standing: view.phase === 'play' ? period : '', playing: true };
  return isHalfTime(match, view)
    ? word(settings.words.halfTime)
    : { period, standing: endOf(settings, endedPeriod(match, view)), playing: true };
}

/** All that `standingOf` can give with these settings. */
export function everyStanding(settings: MatchSettings, long: boolean): string[] {
  const { rules, words } = settings;
  const periods = Array.from({ length: lastPeriod(rules) }, (_, index) => index + 1);
  return [
    finalWord(settings),
    ...(rules.periods % 2 === 0 ? [words.halfTime] : []),
    ...(rules.shootOut > 0 ? [words.shootOut] : []),
    ...periods.map((period) => (long ? endOf(settings, period) : periodName(rules, period))),
  ];
}
