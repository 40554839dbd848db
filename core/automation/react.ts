/** Fires the rules that a change sets off, and those that they set off in turn, within the same commit. */
import { MINUTE, SECOND, type Instant } from '../../schemas/plain/duration';
import { grouped } from '../../schemas/plain/limits';
import { graphicOccasions } from '../../schemas/rules';
import type { LogEntry, Rule, Show } from '../../schemas/state';
import type { Context, World } from '../context';
import { nameOf } from '../lists';
import { Refusal } from '../refusal';
import { findCue, runCue, takeCue } from '../rundown/cues';
import { change, type Outcome } from '../show/apply';
import { findRule, withRule } from './rules';
import { isOccasion, signalsOf, type Signal } from './signals';
import { latestOccasion, nextOccasion } from './timetable';

/** An occasion that passed longer ago than this, while the server was down or asleep, is logged and not aired. */
const GRACE_MS = 2 * MINUTE;

/** Every overlay in an OBS reports the same event; reports this close together are one. */
const SAME_EVENT_MS = SECOND;

/** The server takes no report that is as old as this. */
const SLOWEST_REPORT_MS = 5 * SECOND;

/** A rule that fires again within this time, as when its cue restarts the timer that fires it, is stopped as a loop. */
const FASTEST_LAP_MS = 500;

const factsOf = ({ id, name, cue }: Rule) => ({ rule: id, name, cue });

const causeOf = ({ event, subject }: Signal): string => (event === 'obs.scene' ? subject : '');

function isEcho({ last }: Rule, signal: Signal): boolean {
  const { event, at, isSole, since = -Infinity } = signal;
  if (!event.startsWith('obs.') || isSole || !last) return false;
  // A slow page tells of a scene that a quicker one has already seen come and go.
  if (event === 'obs.scene' && at < last.at && last.at - at < SLOWEST_REPORT_MS) return true;
  return last.cause === causeOf(signal) && Math.abs(at - last.at) < SAME_EVENT_MS && since < last.at;
}

const lapsTooFast = ({ last }: Rule, { event, at }: Signal): boolean =>
  graphicOccasions.get(event)?.recurs === true && last !== null && at - last.at < FASTEST_LAP_MS;

function report(type: LogEntry['type'], detail: string, rule: Rule, show: Show, world: World): Outcome {
  return change(show, world, null, (context) => {
    context.log({ type, ...factsOf(rule), detail });
    return withRule(context.show, { ...rule, fault: detail });
  });
}

function fire(rule: Rule, signal: Signal, show: Show, world: World): Outcome {
  const late = Math.round((world.now - signal.at) / MINUTE);
  if (world.now - signal.at > GRACE_MS) {
    const detail = `Its moment passed ${grouped(late)} minutes before Strapline was running again, so it did not air`;
    return report('rule.missed', detail, rule, show, world);
  }
  const take = (context: Context): Show => {
    context.log({ type: 'rule.fired', ...factsOf(rule), event: signal.event });
    const taken = rule.keepPlace ? runCue(findCue(show, rule.cue), context) : takeCue(rule.cue, context);
    return withRule(taken, { ...rule, last: { at: signal.at, cause: causeOf(signal) }, fault: null });
  };
  const by = {
    id: `rule ${rule.id}`,
    name: `Rule ${nameOf(rule)}`,
    isRule: true,
    cause: signal.entry,
  } as const;
  try {
    return change(show, world, by, take);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return report('rule.failed', error.message, rule, show, world);
  }
}

/** Each rule fires at most once for one change, so that even rules which all set each other off soon end. */
export function react(outcome: Outcome, world: World, given: Signal[] = []): Outcome {
  let { show } = outcome;
  if (show.rules.length === 0 || show.deletedAt !== null) return outcome;
  const entries = [...outcome.entries];
  const pending = [...given, ...signalsOf(outcome, world.now)].map((signal) => ({
    signal,
    chain: [] as Rule[],
  }));
  const [fired, stopped] = [new Set<string>(), new Set<string>()];

  for (const { signal, chain } of pending) {
    for (const { id } of show.rules.filter((rule) => rule.enabled && isOccasion(rule, signal))) {
      const rule = findRule(show, id);
      const lap = chain.findIndex((link) => link.id === id);
      const loops = lap >= 0 || (!fired.has(id) && lapsTooFast(rule, signal));
      if (stopped.has(id) || isEcho(rule, signal) || (fired.has(id) && !loops)) continue;
      const names = [...(lap >= 0 ? chain.slice(lap) : [rule]), rule].map(nameOf).join(' → ');
      const next = loops
        ? report('rule.stopped', `A loop of rules was stopped: ${names}`, rule, show, world)
        : fire(rule, signal, show, world);
      (loops ? stopped : fired).add(id);
      show = next.show;
      for (const entry of next.entries) entries.push(entry);
      for (const caused of signalsOf(next, world.now))
        pending.push({ signal: caused, chain: [...chain, rule] });
    }
  }
  return { ...outcome, show, entries };
}

/** Moves each rule whose time has come on to its next, and gives the signals that fire them. */
export function dueRules(show: Show, now: Instant): { show: Show; signals: Signal[] } {
  const signals: Signal[] = [];
  const rules = show.rules.map((rule) => {
    if (rule.dueAt === null || rule.dueAt > now) return rule;
    signals.push({ event: rule.when.event, subject: rule.id, at: latestOccasion(rule, rule.dueAt, now) });
    return { ...rule, dueAt: nextOccasion(rule, now, rule.dueAt) };
  });
  return { show: signals.length > 0 ? { ...show, rules } : show, signals };
}
