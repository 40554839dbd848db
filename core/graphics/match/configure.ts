/** A match's settings as someone has written them, and what they do to the game under way. */
import type { Rules } from '../../../schemas/graphics/match/rules';
import { matchSettings, type MatchSettings } from '../../../schemas/graphics/match/settings';
import { sports } from '../../../schemas/graphics/match/sports';
import type { Match, Side } from '../../../schemas/graphics/match/state';
import type { Context } from '../../context';
import { reuse } from '../../equal';
import { Refusal } from '../../refusal';
import { overlaid } from '../../settings';
import type { WritingCommand } from '../behaviour';
import { stopped, withPlayed } from './clock-control';
import { limitOf, played } from './clocks';
import { requireDesigns } from './designs';
import { withLeavers } from './leavers';
import { withNewGame } from './new-game';
import { reset } from './period-control';
import { lastPeriod } from './periods';
import { renamedFor } from './sport-titles';

function requireSound(rules: Rules): void {
  const refuse = (key: keyof Rules, detail: string) => {
    throw new Refusal('invalid', `"rules.${key}" ${detail}`, `rules.${key}`);
  };
  const NEEDED = 'is needed for a clock that counts down';
  if (rules.clock === 'down' && rules.periodLength === null) refuse('periodLength', NEEDED);
  if (rules.clock === 'down' && rules.extraPeriods > 0 && rules.extraLength === null)
    refuse('extraLength', NEEDED);
  for (const key of ['counters', 'penalties'] as const) {
    const ids = rules[key].map(({ id }) => id);
    const twice = ids.find((id, index) => ids.indexOf(id) !== index);
    if (twice) refuse(key, `has the id "${twice}" twice`);
  }
}

/** The time that has been played stays, under a period of any length. */
export function withSettings(match: Match, settings: MatchSettings, context: Context): Match {
  const { period } = match.game;
  const next = settings === match.settings ? match : { ...match, settings };
  if (settings.rules.clock === 'none') return stopped(next, context);
  return limitOf(settings.rules, period) === limitOf(match.settings.rules, period)
    ? next
    : withPlayed(next, played(match, context.now), context);
}

export function configure(
  match: Match,
  wanted: MatchSettings,
  command: WritingCommand<'match'>,
  context: Context,
): Match {
  const isNewSport = wanted.sport !== match.settings.sport;
  const rules =
    isNewSport || command.type === 'match.put' ? { ...sports[wanted.sport], ...command.rules } : wanted.rules;
  requireSound(rules);
  requireDesigns(wanted, context.show);
  // A `put` begins from the defaults, but its players must keep the ids that the events know them by.
  const teamOf = (side: Side) => {
    const given = command[side];
    const merged = given?.squad && matchSettings[side].merge?.(match.settings[side], given);
    return merged ? { ...wanted[side], squad: merged.squad } : wanted[side];
  };
  const name =
    isNewSport && command.name === undefined
      ? renamedFor(wanted.name, match.settings.sport, wanted.sport)
      : wanted.name;
  const settings = overlaid(match.settings, {
    ...wanted,
    name,
    rules,
    home: teamOf('home'),
    away: teamOf('away'),
  });
  if (isNewSport) return { ...(withNewGame(match) === match ? match : reset(match, context)), settings };
  if (match.game.period > lastPeriod(rules) && lastPeriod(rules) < lastPeriod(match.settings.rules)) {
    const detail = `"${match.id}" is in period ${match.game.period}, and these rules have only ${lastPeriod(rules)}`;
    throw new Refusal('conflict', detail, 'rules.periods');
  }
  return withSettings(reuse(match, { ...match, events: withLeavers(match, settings) }), settings, context);
}
