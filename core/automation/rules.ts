/** Writing and removing a show's rules. */
import type { CommandOf } from '../../schemas/commands/table';
import { limits } from '../../schemas/plain/limits';
import { graphicOccasions, type RuleSettings } from '../../schemas/rules';
import type { Rule, Show } from '../../schemas/state';
import type { Context } from '../context';
import { equal, reuse } from '../equal';
import { findIn, withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { planned } from './timetable';

export const findRule = (show: Show, id: string): Rule => findIn(show, show.rules, 'rule', id);

export const withRule = (show: Show, rule: Rule): Show => ({ ...show, rules: withEntry(show.rules, rule) });

/** What a rule names that the show does not have. */
export function missingPart({ when, cue }: RuleSettings, show: Show) {
  const lacking = (field: string, kind: string, id: string) => ({ field, kind, id });
  const wanted = graphicOccasions.get(when.event)?.kind;
  if (
    wanted &&
    'graphic' in when &&
    !show.graphics.some(({ id, kind }) => id === when.graphic && kind === wanted)
  )
    return lacking('when.graphic', wanted, when.graphic);
  if ('source' in when && !show.sources.some(({ id }) => id === when.source))
    return lacking('when.source', 'source', when.source);
  return show.cues.some(({ id }) => id === cue) ? undefined : lacking('cue', 'cue', cue);
}

export function writeRule(command: CommandOf<'rule.put' | 'rule.update'>, context: Context): Show {
  const { show, now, timeZone } = context;
  const old = show.rules.find(({ id }) => id === command.rule);
  if (!old) requireRoom('show', show.rules.length + 1, limits.rules, 'rules');
  const base = command.type === 'rule.update' ? findRule(show, command.rule) : undefined;
  const given = { ...base, ...command } as RuleSettings;
  const { name = '', cue, keepPlace = false, enabled = true } = given;
  const when = given.when.event === 'time' ? { timeZone, ...given.when } : given.when;
  const settings = { name, when, cue, keepPlace, enabled };

  const missing = enabled ? missingPart(settings, show) : undefined;
  if (missing) {
    const { field, kind, id } = missing;
    throw new Refusal('invalid', `"${field}" takes the id of a ${kind} in this show, not "${id}"`, field);
  }
  const rule = { id: command.rule, dueAt: null, last: null, ...old, ...settings, fault: null };
  const sameTimes = old && equal([old.when, old.enabled], [when, enabled]);
  return withRule(show, reuse(old, sameTimes ? rule : planned(rule, now)));
}

export function removeRule(show: Show, id: string): Show {
  const rule = findRule(show, id);
  return { ...show, rules: show.rules.filter((other) => other !== rule) };
}
