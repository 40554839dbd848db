/** Fits a match's cue steps and buttons to its sport and its teams. */
import type { CommandType } from '../../../schemas/commands/table';
import type { Rules } from '../../../schemas/graphics/match/rules';
import { sides, type Match } from '../../../schemas/graphics/match/state';
import type { OfferedCommand } from '../../forms/offered-commands';
import type { Spec } from '../../forms/spec';
import { clockReader, withScorersTimes } from './typed-time';

function usesOf(rules: Rules): Partial<Record<CommandType, boolean>> {
  const hasClock = rules.clock !== 'none';
  return {
    'match.start': hasClock,
    'match.pause': hasClock,
    'match.add': hasClock,
    'match.set': hasClock,
    'match.shot-clock': rules.shotClock !== null,
    'match.added-time': rules.addedTime,
    'match.possession': rules.possession !== 'none',
    'match.count': rules.counters.length > 0,
    'match.card': rules.cards,
    'match.penalty': rules.penalties.length > 0,
    'match.substitute': rules.substitutions,
    'match.shoot-out': rules.shootOut > 0,
    'match.kick': rules.shootOut > 0,
  };
}

const choiceOf = (spec: Spec, among: { id: string; label: string }[]): Spec => ({
  ...spec,
  control: 'choice',
  options: among.map(({ id }) => id),
  optionLabels: Object.fromEntries(among.map(({ id, label }) => [id, label])),
});

export function matchSteps(offered: OfferedCommand[], { settings }: Match): OfferedCommand[] {
  const { rules, home, away } = settings;
  const uses = usesOf(rules);
  const firsts: Partial<Record<CommandType, object>> = {
    'match.count': { counter: rules.counters[0]?.id },
    'match.penalty': { penalty: rules.penalties[0]?.id },
    'match.shot-clock': { value: rules.shotClock },
  };

  function fitted(spec: Spec, type: CommandType): Spec {
    if (type === 'match.set') return { ...spec, time: clockReader(rules) };
    if (spec.key === 'rules') return withScorersTimes(spec);
    if (spec.key === 'counter') return choiceOf(spec, rules.counters);
    if (spec.key === 'penalty') return choiceOf(spec, rules.penalties);
    return spec.key === 'side' ? { ...spec, optionLabels: { home: home.name, away: away.name } } : spec;
  }

  return offered
    .filter(({ type }) => uses[type] !== false)
    .map((each) => ({
      ...each,
      values: { ...each.values, ...firsts[each.type] },
      specs: each.specs.map((spec) => fitted(spec, each.type)),
    }));
}

/** Each team's score buttons come ready made. They say Home and Away, since a button box outlasts a fixture. */
export const matchButtons = (offered: OfferedCommand[], match: Match): OfferedCommand[] => [
  ...sides.flatMap((side) =>
    [...new Map(match.settings.rules.scores.map(({ label, points }) => [label, points]))].map(
      ([label, by]): OfferedCommand => ({
        type: 'match.score',
        label: `${side === 'home' ? 'Home' : 'Away'}: ${label}`,
        values: { side, by },
        specs: [],
      }),
    ),
  ),
  ...matchSteps(offered, match),
];
