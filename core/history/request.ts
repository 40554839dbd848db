/** What is asked of a show, and which of its undo steps that concerns. */
import type { Command, CommandOf } from '../../schemas/commands/table';
import type { Role } from '../../schemas/plain/roles';
import type { Show, StepName } from '../../schemas/state';
import type { Actor } from '../context';
import type { Outcome } from '../show/apply';
import { historyOn } from './own-steps';
import type { Step } from './step';

export interface Request {
  commands: Command[];
  /** Null for the scheduler and for data sources, whose changes Undo passes over. */
  by: Actor | null;
  /** Set for a trigger's commands, which were checked when it was made. */
  stored?: boolean;
  /** What Undo calls it; made from the commands when left out. */
  name?: string;
  /** Makes one undo step of this request and the uploads that were sent before it with the same group. */
  group?: string;
  /** The role that the commands take, and the one that their sender holds; both admin when left out. */
  roles?: { needed: Role; held: Role };
  /** The graphics whose actions are all that it holds, if so; and those to which its sender is limited, if any, with what tells that sender from others. */
  graphics?: { actedOn?: string[]; held?: string[]; holder?: string };
}

export interface RequestOutcome extends Outcome {
  /** To be stored with this commit, under the id that the show's history now lists. */
  saved?: { id: number; step: Step };
  /** The show as the request's own commands left it, before any rule fired. */
  commanded?: Show;
  /** For an undo or redo: what it took back, and how many parts of it had changed since and were left. */
  reverted?: { name: string; kept: number };
}

export const undoOrRedoIn = ({
  commands: [command, ...others],
}: Request): CommandOf<'show.undo' | 'show.redo'> | undefined =>
  others.length === 0 && (command?.type === 'show.undo' || command?.type === 'show.redo')
    ? command
    : undefined;

export const wayOf = (command: Command) => (command.type === 'show.undo' ? 'undo' : 'redo');

/** The graphics to which an undo or redo keeps, if it does. */
export function keptTo(request: Request): string[] | undefined {
  const only = undoOrRedoIn(request)?.only;
  return only === undefined ? request.graphics?.held : [only];
}

export function newestFor({ history }: Show, request: Request, way: 'undo' | 'redo'): StepName | undefined {
  const graphics = keptTo(request);
  return (graphics ? historyOn(history, graphics, request.graphics?.holder) : history)[way].at(-1);
}
