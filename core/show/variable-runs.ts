import type { Command } from '../../schemas/commands/table';
import type { Show } from '../../schemas/state';
import type { Context } from '../context';
import { remeasure } from './settings';

const setsVariables = (command: Command | undefined): boolean =>
  command?.type === 'variables.set' || command?.type === 'variable.add';

/** Measures for commands that set variables. Where several follow one another, it does so once, after the last. */
export class VariableRuns {
  /** The show from before the first command of the run that is under way. */
  #start: Show | undefined;

  /** `show` is what `command` has made of `context.show`. */
  measured(show: Show, context: Context, command: Command, next: Command | undefined): Show {
    if (!setsVariables(command)) return show;
    const start = this.#start ?? context.show;
    this.#start = setsVariables(next) ? start : undefined;
    return this.#start ? show : remeasure(show, { ...context, show: start });
  }
}
