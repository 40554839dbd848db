/** Reads OSC packets as commands. An address is `/strapline/SHOW/` and a phrase, with `/TOKEN` before it where one is needed. */
import type { OscMessageOutput } from 'osc-min';
import { Refusal } from '../../core/refusal';
import type { Show } from '../../schemas/state';
import { commandOf, readPhrase, wantsAmount, type Word } from '../commands/phrase';
import { messagesIn } from './packet';

export const ROOT = 'strapline';

export interface Message {
  token: string | undefined;
  show: string;
  words: string[];
  args: Word[];
}

function wordOf(arg: OscMessageOutput['args'][number]): Word[] {
  if (arg.type === 'bang' || arg.type === 'null') return [];
  // A 32-bit 0.1 arrives as 0.10000000149.
  if (arg.type === 'float') return [Number(arg.value.toPrecision(7))];
  if (arg.type === 'bigint') return [Number(arg.value)];
  if (typeof arg.value === 'object')
    throw new Refusal('invalid', `An OSC argument is a number or text, not a ${arg.type}`);
  return [arg.value];
}

/** A token that --token gives may hold slashes. */
const ADDRESS = new RegExp(`^(?:/(.+?))??/${ROOT}/(.*)$`, 's');

/** Messages for other programs, and Strapline's own feedback where a controller echoes it, are passed over. */
export const readPacket = (bytes: Buffer): Message[] =>
  messagesIn(bytes).flatMap(({ address, args }) => {
    const [, token, path = ''] = ADDRESS.exec(address) ?? [];
    const [show, ...words] = path.split('/').filter(Boolean);
    if (!show || words.length === 0 || words[0] === 'status') return [];
    return { token, show, words, args: args.flatMap(wordOf) };
  });

/**
 * A button sends 1, or its velocity, when it is pressed and 0 when it is let go. So a lone 0 is no command, and
 * any other lone number is a value only where the action still wants an amount. Undefined for a release.
 */
export function commandIn({ words, args }: Message, { graphics }: Show): object | undefined {
  const phrase = readPhrase(words, graphics);
  const [state] = args;
  const setsVariable = phrase.type === 'variables.set' && phrase.values.length === 0;
  if (args.length !== 1 || typeof state === 'string' || setsVariable) return commandOf(phrase, args);
  if (!state) return undefined;
  return commandOf(phrase, typeof state === 'number' && wantsAmount(phrase) ? args : []);
}
