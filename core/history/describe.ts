/** Commands as short phrases, such as "reset Break", for Undo, the steps of a cue and buttons. */
import type { Subject } from '../../schemas/commands/row';
import { rowOf, type Command } from '../../schemas/commands/table';
import type { Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import { behaviourOf } from '../graphics/registry';
import { nextCue } from '../rundown/cues';

type Named = Omit<Subject, 'templates'>;

const subject = (id: string, found: { name: string } | undefined): Named => ({
  name: found?.name || id,
  exists: found !== undefined,
  onAir: false,
  part: undefined,
});

/** In the order of precedence: an item names its source, and a rule its cue, without acting on them. */
function namedBy(command: Command, show: Show): Named {
  if ('graphic' in command) {
    const graphic = show.graphics.find(({ id }) => id === command.graphic);
    if (!graphic) return subject(command.graphic, undefined);
    const part = behaviourOf(graphic).parts?.nameOf(graphic, command, templatesOf(show));
    return { ...subject(graphic.id, graphic.settings), onAir: graphic.onAir, part };
  }
  if (command.type === 'template.put' || command.type === 'template.remove')
    return subject(
      command.template,
      show.templates.find(({ id }) => id === command.template),
    );
  if ('layout' in command)
    return subject(
      command.layout,
      show.layouts.find(({ id }) => id === command.layout),
    );
  if ('rule' in command)
    return subject(
      command.rule,
      show.rules.find(({ id }) => id === command.rule),
    );
  if ('source' in command && !('cue' in command))
    return {
      ...subject(command.source, undefined),
      exists: show.sources.some(({ id }) => id === command.source),
    };
  const id = ('cue' in command && command.cue) || (nextCue(show)?.id ?? '');
  return subject(
    id,
    show.cues.find((cue) => cue.id === id),
  );
}

const subjectIn = (command: Command, show: Show): Subject => ({
  ...namedBy(command, show),
  templates: templatesOf(show),
});

export function describe(command: Command, show: Show): string {
  if (command.type === 'asset.put') return `upload ${command.asset.id}`;
  return rowOf(command)?.describe(command, subjectIn(command, show)) ?? command.type.replace(/^\w+\./, '');
}

export function describeAll(commands: Command[], show: Show): string {
  const phrases = commands.slice(0, 2).map((command) => describe(command, show));
  return commands.length > 2 ? `${phrases[0]} and ${commands.length - 1} more` : phrases.join(', ');
}

/** For a button, whose commands will meet the show as it is later, not as it is now. */
export function labelOf(commands: Command[], show: Show): string {
  const [only, other] = commands;
  const own = only && !other ? rowOf(only)?.describeButton?.(only, subjectIn(only, show)) : undefined;
  return own ?? describeAll(commands, show);
}
