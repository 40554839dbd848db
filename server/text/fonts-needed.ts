/** Which uploaded fonts an order may measure with. Measuring cannot wait for one, so they are loaded beforehand. */
import type { Step } from '../../core/history/step';
import type { Command } from '../../schemas/commands/table';
import type { Cue, Show } from '../../schemas/state';
import { hashesIn } from '../encoding/bytes';

const fontsSetBy = (commands: Command[]): string[] =>
  commands.flatMap((command) => {
    if (command.type === 'show.update') return command.theme?.font ?? [];
    return command.type === 'cue.put' || command.type === 'cue.update'
      ? fontsSetBy(command.commands ?? [])
      : [];
  });

const fontsByRundown = new WeakMap<Cue[], string[]>();

/** Any order may take any cue, by way of a rule or a follow-on. */
function fontsSetByCues(cues: Cue[]): string[] {
  const ids = fontsByRundown.get(cues) ?? [...new Set(cues.flatMap(({ commands }) => fontsSetBy(commands)))];
  fontsByRundown.set(cues, ids);
  return ids;
}

/** Gives hashes. Those from an undo step may be of files that are no fonts. */
export function fontsNeeded(show: Show, commands: Command[] = [], step?: Step): string[] {
  const uploading = commands.flatMap((command) => (command.type === 'asset.put' ? command.asset : []));
  const fonts = [...show.assets, ...uploading].filter(({ kind }) => kind === 'font');
  if (fonts.length === 0 && !step) return [];
  const ids = [show.settings.theme.font, ...fontsSetBy(commands), ...fontsSetByCues(show.cues)];
  const undone = step ? JSON.stringify([step.settings, step.assets]) : '';
  const named = fonts.filter(({ id }) => ids.includes(id) || undone.includes(`"${id}"`));
  return [...new Set([...named.map(({ hash }) => hash), ...hashesIn(undone)])];
}
