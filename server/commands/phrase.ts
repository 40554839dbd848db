/**
 * Reads a command from a few words, for OSC and the command line: `break add 30s`, `cues guest take`. The words are
 * those of the command's REST address, with `graphics` left out if one likes, and then its values.
 */
import type { z } from 'zod';
import { Refusal } from '../../core/refusal';
import { commands, commandTypes, type CommandType } from '../../schemas/commands/table';
import type { Kind } from '../../schemas/graphics/registry';
import { plainContent } from '../../templates/registry';
import { kindOf, noSuchAction } from './actions';

export type Word = string | number | boolean;
type Graphics = { id: string; kind: Kind }[];

export interface Phrase {
  type: CommandType;
  /** What the address names. */
  fields: Record<string, string>;
  /** The words that follow the action. */
  values: string[];
}

const ACTIONS = commandTypes
  .filter((type) => commands[type].route.method === 'POST')
  .map((type) => ({ type, parts: commands[type].route.path.split('/').slice(1) }))
  .sort((a, b) => b.parts.length - a.parts.length);

function match(words: string[], graphics: Graphics): Phrase | undefined {
  const kind = graphics.find(({ id }) => id === words[1])?.kind;
  const action = ACTIONS.find(
    ({ type, parts }) =>
      parts.every((part, index) => (part.startsWith(':') ? index < words.length : part === words[index])) &&
      [undefined, kind].includes(kindOf(type)),
  );
  if (!action) return undefined;
  const named = action.parts.flatMap((part, index) =>
    part.startsWith(':') ? [[part.slice(1), words[index]]] : [],
  );
  return { type: action.type, fields: Object.fromEntries(named), values: words.slice(action.parts.length) };
}

export function readPhrase(words: string[], graphics: Graphics): Phrase {
  const [first = '', name] = words;
  const short = graphics.some(({ id }) => id === first) ? match(['graphics', ...words], graphics) : undefined;
  const phrase = short ?? match(words, graphics);
  if (phrase) return phrase;
  if (first === 'variables' && name)
    return { type: 'variables.set', fields: { name }, values: words.slice(2) };

  const [id = '', action = ''] = first === 'graphics' ? words.slice(1) : words;
  const graphic = graphics.find((candidate) => candidate.id === id);
  if (graphic) throw noSuchAction(graphic, action);
  throw new Refusal(
    'missing',
    `"${words.join(' ').slice(0, 100)}" is not a graphic of this show and its action, nor "cues CUE take", "rundown take", "variables NAME VALUE", "clear" or "undo"`,
  );
}

const shapeOf = (type: CommandType) => commands[type].input.shape as Record<string, z.ZodType>;

/** Whether the next value that names no field would be an amount. */
export function wantsAmount({ type, values }: Phrase): boolean {
  const field = commands[type].unnamed?.[values.length];
  return field !== undefined && shapeOf(type)[field]?.safeParse(1).success === true;
}

function asJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Text stays text wherever the field takes it. */
function valueFor(schema: z.ZodType | undefined, word: Word): unknown {
  // Text may begin with a {{placeholder}}, and JSON with a slip in it must not be aired as text.
  if (schema?.meta()?.control === 'content' && !/^\s*\{(?!\{)/.test(String(word)))
    return plainContent(String(word));
  return typeof word !== 'string' || schema?.safeParse(word).success ? word : asJson(word);
}

/** The command as a caller would write it. A value may also name its field, as in `tag=Sport`. */
export function commandOf({ type, fields, values }: Phrase, more: Word[] = []): Record<string, unknown> {
  const words = [...values, ...more];
  if (type === 'variables.set') {
    const [word] = words;
    if (word === undefined || words.length > 1)
      throw new Refusal('invalid', `"${fields.name}" takes one value`);
    // "007" and "1.50" stay text, since a number would not air as they were written.
    const isText =
      typeof word === 'string' && (String(Number(word)) !== word || !Number.isFinite(Number(word)));
    return { type, values: { [fields.name ?? '']: isText ? word : Number(word) } };
  }
  const shape = shapeOf(type);
  const command: Record<string, unknown> = { type, ...fields };
  for (const word of words) {
    const [, key = '', given = ''] = /^(\w+)=(.*)$/s.exec(String(word)) ?? [];
    const isNamed = Object.hasOwn(shape, key) && !Object.hasOwn(fields, key);
    const open = commands[type].unnamed?.find((field) => !Object.hasOwn(command, field));
    const field = isNamed ? key : open;
    if (!field)
      throw new Refusal(
        'invalid',
        `"${String(word).slice(0, 60)}" is one value more than ${type} takes; text with spaces goes in quotes`,
      );
    command[field] = valueFor(shape[field], isNamed ? given : word);
  }
  return command;
}
