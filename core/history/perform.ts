import type { Command, CommandOf } from '../../schemas/commands';
import { limits } from '../../schemas/plain/limits';
import type { Show, StepName } from '../../schemas/state';
import { Refusal } from '../refusal';
import { hold, takeFollowOn } from '../rundown/rules';
import type { Actor, World } from '../scene';
import { apply, change, type Outcome } from '../show/apply';
import { describeAll } from './describe';
import { revert } from './revert';
import { stepBetween, type Step } from './step';

export interface Request {
  commands: Command[];
  /** Null for the scheduler and for data sources, whose changes Undo passes over. */
  by: Actor | null;
  /** What Undo calls it; made from the commands when left out. */
  name?: string;
}

export interface Performance extends Outcome {
  /** To be stored with this commit, under the id that the show's history now lists. */
  saved?: { id: number; step: Step };
  /** For an undo or redo: what it took back, and how many parts of it had changed since and were left. */
  reverted?: { name: string; kept: number };
}

const travelIn = ({
  commands: [command, ...others],
}: Request): CommandOf<'show.undo' | 'show.redo'> | undefined =>
  others.length === 0 && (command?.type === 'show.undo' || command?.type === 'show.redo')
    ? command
    : undefined;

const wayOf = (command: Command) => (command.type === 'show.undo' ? 'undo' : 'redo');

/** The step that a request takes back, which the caller must fetch from the store for `perform`. */
export function stepWanted(show: Show, request: Request): StepName | undefined {
  const command = travelIn(request);
  if (!command) return undefined;
  const way = wayOf(command);
  const top = show.history[way].at(-1);
  if (!top) throw new Refusal('conflict', `There is nothing to ${way}`);
  if (command.step !== undefined && command.step !== top.id) {
    throw new Refusal(
      'conflict',
      `Another change came in first (${top.name}), so nothing was ${way}ne`,
      'step',
    );
  }
  return top;
}

/** Moving the mark in the rundown changes no picture, and must not stand between a slip and its undo. */
const UNRECORDED: Command['type'][] = ['rundown.pick', 'show.bin'];

function travel(show: Show, way: 'undo' | 'redo', step: Step, by: Actor | null, world: World): Performance {
  const name = show.history[way].at(-1)?.name ?? '';
  const tally = { kept: 0 };
  const outcome = change(show, world, by, (scene) => revert(step, scene, tally));
  const back = stepBetween(outcome.found, outcome.show);
  const id = show.revision + 1;
  const other = way === 'undo' ? 'redo' : 'undo';
  const history = {
    ...show.history,
    [way]: show.history[way].slice(0, -1),
    [other]: back ? [...show.history[other], { id, name }] : show.history[other],
  };
  return {
    ...outcome,
    show: { ...outcome.show, history },
    saved: back && { id, step: back },
    reverted: { name, ...tally },
  };
}

/** A cue that cannot be taken leaves nothing in the log but its failure, and the rundown held. */
function followOn(show: Show, world: World): Outcome {
  try {
    return change(show, world, null, takeFollowOn);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return change(show, world, null, (scene) => {
      scene.log({ type: 'cue.failed', detail: error.message });
      return hold(scene.show);
    });
  }
}

function recorded(outcome: Outcome, name: string): Performance {
  const step = stepBetween(outcome.found, outcome.show);
  if (!step) return outcome;
  const id = outcome.found.revision + 1;
  const history = { undo: [...outcome.found.history.undo, { id, name }].slice(-limits.undoSteps), redo: [] };
  return { ...outcome, show: { ...outcome.show, history }, saved: { id, step } };
}

/** Applies a request and keeps the show's history. `step` is the one that `stepWanted` named. */
export function perform(show: Show, request: Request, world: World, step?: Step): Performance {
  const { commands, by } = request;
  const command = travelIn(request);
  if (command && step) return travel(show, wayOf(command), step, by, world);

  // A follow-on is a person's Take going on, so it can be undone like one.
  if (commands[0]?.type === 'show.advance' && (show.rundown.followAt ?? Infinity) <= world.now) {
    const outcome = followOn(show, world);
    const taken = outcome.entries.some(({ type }) => type === 'cue.taken');
    return taken ? recorded(outcome, describeAll([{ type: 'rundown.take' }], show)) : outcome;
  }

  const outcome = apply(show, commands, world, by);
  if (by === null || commands.every(({ type }) => UNRECORDED.includes(type))) return outcome;
  return recorded(outcome, request.name ?? describeAll(commands, outcome.found));
}
