import type { LogEntry } from '../../schemas/state';
import type { Content } from '../../templates/declaration';
import { titleOf } from '../../templates/title';

/** What a log entry is about, in the words that were on air or that a producer gave it. */
export function subjectOf({ content, text, name, cue, rule, phase, detail }: LogEntry): string {
  const words = content ? [titleOf(content as Content)] : [text, name || rule || cue, phase, detail];
  return words.filter(Boolean).join(': ');
}
