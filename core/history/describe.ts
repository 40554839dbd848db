import type { Command } from '../../schemas/commands';
import { grouped } from '../../schemas/plain/limits';
import type { Graphic, Show } from '../../schemas/state';
import type { Content } from '../../schemas/templates';
import { nameOf } from '../lists';
import { nextCue } from '../rundown/cues';
import { namesIn, oneLine } from '../text/placeholders';
import { displayTime } from '../time/format';

export const graphicName = (graphic: Graphic): string => graphic.settings.name || graphic.id;

function quoted(text: string): string {
  const letters = [...oneLine(text.slice(0, 200))];
  return `“${letters.slice(0, 32).join('')}${letters.length > 32 ? '…' : ''}”`;
}

const counted = (count: number): string => (count === 1 ? '1 item' : `${grouped(count)} items`);
const time = (seconds: number): string => displayTime(Math.abs(seconds) * 1_000, 'm:ss', 'down');

/** The words by which a producer knows a content. */
export function gistOf(content: Content): string {
  switch (content.template) {
    case 'text':
      return content.text || content.heading;
    case 'scoreboard':
      return `${content.home} ${content.homeScore ?? ''}–${content.awayScore ?? ''} ${content.away}`;
    case 'image':
      return content.caption || (content.image ?? '');
    case 'custom':
      return String(
        Object.entries(content.fields).find(([name]) => namesIn(content.html).includes(name))?.[1] ?? '',
      );
    default:
      return 'title' in content ? content.title : '';
  }
}

function settingsIn(command: object): string {
  const keys = Object.keys(command).filter((key) => !['type', 'graphic', 'kind'].includes(key));
  return keys.length === 1
    ? keys.join('').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    : 'settings';
}

/** A command as a short phrase, such as "reset Break", for Undo and for the steps of a cue. */
export function describe(command: Command, show: Show): string {
  const graphic = 'graphic' in command ? show.graphics.find(({ id }) => id === command.graphic) : undefined;
  const name = graphic ? graphicName(graphic) : 'graphic' in command ? command.graphic : '';
  const cue =
    'cue' in command && command.cue ? show.cues.find(({ id }) => id === command.cue) : nextCue(show);
  const cueTitle = quoted(cue ? nameOf(cue) : '');
  const item =
    'item' in command && graphic?.kind === 'ticker'
      ? graphic.items.find(({ id }) => id === command.item)
      : undefined;
  const itemTitle = item?.text ? quoted(item.text) : 'an item';
  const [, verb = ''] = command.type.split('.');

  switch (command.type) {
    case 'graphic.show':
    case 'graphic.hide':
    case 'graphic.remove':
    case 'ticker.start':
    case 'ticker.stop':
    case 'ticker.pause':
    case 'ticker.resume':
    case 'timer.start':
    case 'timer.pause':
    case 'timer.reset':
      return `${verb} ${name}`;
    case 'graphic.toggle':
      return `${graphic?.onAir ? 'hide' : 'show'} ${name}`;
    case 'ticker.put':
    case 'timer.put':
    case 'content.put':
      return graphic ? `replace ${name}` : `create ${command.name || name}`;
    case 'ticker.update':
    case 'timer.update':
    case 'content.update':
      return `change ${settingsIn(command)} of ${name}`;
    case 'timer.add':
      return command.by < 0 ? `take ${time(command.by)} off ${name}` : `add ${time(command.by)} to ${name}`;
    case 'timer.set':
      return `set ${name} to ${time(command.value)}`;
    case 'content.set':
      return gistOf(command.content) ? `set ${name} to ${quoted(gistOf(command.content))}` : `change ${name}`;
    case 'content.next':
      return `step ${name} on`;
    case 'content.score':
      return `${command.side} ${command.by < 0 ? '' : '+'}${command.by} on ${name}`;
    case 'item.add':
      return `add ${command.text ? quoted(command.text) : 'a picture'} to ${name}`;
    case 'item.update':
      return `edit ${itemTitle}`;
    case 'item.move':
      return `move ${itemTitle}`;
    case 'item.remove':
    case 'item.removeNow':
      return `remove ${itemTitle}`;
    case 'items.add':
      return `add ${counted(command.items.length)} to ${name}`;
    case 'items.update':
      return `edit ${counted(command.ids.length)}`;
    case 'items.remove':
      return `remove ${counted(command.ids.length)}`;
    case 'items.replace':
      return `replace the items of ${name}`;
    case 'variables.set':
      return `set ${Object.keys(command.values).slice(0, 3).join(', ') || 'variables'}`;
    case 'variable.add':
      return `add ${command.by} to ${command.name}`;
    case 'asset.put':
      return `upload ${command.asset.id}`;
    case 'asset.remove':
      return `remove ${command.asset}`;
    case 'cue.put':
    case 'cue.update':
      return cue ? `edit cue ${cueTitle}` : `create cue ${quoted(command.name || command.cue)}`;
    case 'cue.remove':
    case 'cue.move':
      return `${verb} cue ${cueTitle}`;
    case 'cue.take':
    case 'rundown.take':
    case 'rundown.pick':
      return `${verb} ${cueTitle}`;
    case 'rundown.hold':
    case 'rundown.rewind':
      return `${verb} the rundown`;
    case 'rule.put':
    case 'rule.update':
    case 'rule.remove': {
      const rule = show.rules.find(({ id }) => id === command.rule);
      const title = rule ? nameOf(rule) : ('name' in command && command.name) || command.rule;
      return `${verb === 'remove' ? verb : rule ? 'edit' : 'add'} rule ${quoted(title)}`;
    }
    case 'source.put':
    case 'source.update':
      return `${show.sources.some(({ id }) => id === command.source) ? 'edit' : 'add'} source ${command.source}`;
    case 'source.remove':
      return `remove source ${command.source}`;
    case 'source.approve':
    case 'source.reject':
    case 'source.restore':
      return `${verb} items of ${command.source}`;
    case 'show.update':
      return `change ${settingsIn(command)} of the show`;
    case 'show.clear':
      return 'clear all';
    case 'source.deliver':
    case 'source.fail':
    case 'obs.report':
    case 'show.advance':
    case 'show.bin':
    case 'show.undo':
    case 'show.redo':
      return verb;
  }
}

export function describeAll(commands: Command[], show: Show): string {
  const phrases = commands.slice(0, 2).map((command) => describe(command, show));
  return commands.length > 2 ? `${phrases[0]} and ${commands.length - 1} more` : phrases.join(', ');
}

/** For a button, whose commands will meet the show as it is later, not as it is now. */
export function labelOf(commands: Command[], show: Show): string {
  const [only, other] = commands;
  if (only?.type === 'rundown.take' && !only.cue && !other) return 'take the next cue';
  if (only?.type === 'graphic.toggle' && !other) return describe(only, show).replace(/^\w+/, 'toggle');
  return describeAll(commands, show);
}
