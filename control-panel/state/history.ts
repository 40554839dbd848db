import type { Desk } from './desk.svelte';

/** The command names the step that the button showed, so that a change which came in since is never undone instead. */
export async function undoOrRedo(desk: Desk, way: 'undo' | 'redo'): Promise<void> {
  const step = desk.show.history[way].at(-1);
  if (!step) return desk.say(`There is nothing to ${way}`, 'done');
  const receipt = await desk.order([{ type: `show.${way}`, step: step.id }]);
  if (receipt.problem) return void desk.reported(receipt.problem);
  const done = `${way === 'undo' ? 'Undone' : 'Redone'}: ${step.name}`;
  if (receipt.kept) desk.say(`${done}, apart from what has changed since`, 'warning');
  else desk.say(done, 'done');
}
