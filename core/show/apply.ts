import type { Command } from '../../schemas/commands';
import type { LogEntry, Show } from '../../schemas/state';
import { Refusal } from '../refusal';
import type { Scene, World } from '../scene';
import { advance } from './advance';
import { rules } from './rules';

export interface Outcome {
  show: Show;
  entries: LogEntry[];
}

export const inBatch = (index: number, detail: string): string => `Command ${index + 1}: ${detail}`;

/**
 * Applies a batch, all of it or none. What has come due happens first, so that a reset which beats the
 * scheduler by a millisecond does not swallow a countdown's end.
 */
export function apply(before: Show, commands: Command[], world: World): Outcome {
  const entries: LogEntry[] = [];
  const sceneOf = (show: Show): Scene => ({ ...world, show, log: (entry) => entries.push({ at: world.now, ...entry }) });

  let show = advance(sceneOf(before));
  commands.forEach((command, index) => {
    const rule = rules[command.type] as (command: Command, scene: Scene) => Show;
    try {
      show = advance(sceneOf(rule(command, sceneOf(show))));
    } catch (error) {
      if (!(error instanceof Refusal) || commands.length === 1) throw error;
      throw new Refusal(error.reason, inBatch(index, error.message), error.field);
    }
  });
  return { show, entries: entries.sort((a, b) => a.at - b.at) };
}
