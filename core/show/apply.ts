import type { Command } from '../../schemas/commands/table';
import type { LogEntry, Show } from '../../schemas/state';
import { eventsOfChange } from '../as-run/timed-events';
import { withTitle } from '../as-run/words';
import type { Actor, Context, World } from '../context';
import { settleLayouts } from '../layouts/settle';
import { refusalInBatch } from '../refusal';
import { withContentsChecked } from '../templates/check';
import { advance } from './advance';
import { Budget } from './budget';
import { handlers } from './handlers';
import { VariableRuns } from './variable-runs';

export interface Outcome {
  /** The show as the change found it, with what had come due already done. */
  found: Show;
  show: Show;
  entries: LogEntry[];
}

/** A world in which one request is being carried out, with what that request may still do. */
export interface BudgetedWorld extends World {
  budget?: Budget;
}

/** The log entries that one change has written so far, and what its request may still do. */
interface Progress {
  entries: LogEntry[];
  budget: Budget;
}

export const inOrder = (entries: LogEntry[]): LogEntry[] => entries.sort((a, b) => a.at - b.at);

function contextOf(show: Show, world: World, by: Actor | null, progress: Progress): Context {
  const { entries, budget } = progress;
  const runs = new VariableRuns();
  // Named one by one, since spreading and then adding fields is several times slower in V8.
  return {
    now: world.now,
    timeZone: world.timeZone,
    measure: world.measure,
    show,
    by,
    log(given) {
      const entry = withTitle({ at: world.now, ...given, ...(by && { by: by.name }) }, show.templates);
      budget.spendEntry(entry);
      entries.push(entry);
    },
    run: (from, commands) =>
      commands.reduce((current, given, index) => {
        budget.spendCommand();
        const handle = handlers[given.type] as (command: Command, context: Context) => Show;
        try {
          const command = withContentsChecked(given, current);
          const context = contextOf(current, world, by, progress);
          const next = runs.measured(handle(command, context), context, command, commands[index + 1]);
          return advance(contextOf(next, world, null, progress));
        } catch (error) {
          throw refusalInBatch(error, index, commands.length);
        }
      }, from),
  };
}

/**
 * Makes a change, all of it or none. What has come due happens first, so that a reset which beats the
 * scheduler by a millisecond does not swallow a countdown's end.
 */
export function change(
  before: Show,
  world: BudgetedWorld,
  by: Actor | null,
  make: (context: Context) => Show,
): Outcome {
  const entries: LogEntry[] = [];
  const progress = { entries, budget: world.budget ?? new Budget() };
  const found = advance(contextOf(before, world, null, progress));
  const context = contextOf(found, world, by, progress);
  const show = advance(contextOf(settleLayouts(make(context), context), world, null, progress));
  const implied = [...eventsOfChange(before, found, world.now), ...eventsOfChange(found, show, world.now)];
  return { found, show, entries: inOrder([...entries, ...implied]) };
}

export const apply = (before: Show, commands: Command[], world: World, by: Actor | null = null): Outcome =>
  change(before, world, by, (context) => context.run(context.show, commands));
