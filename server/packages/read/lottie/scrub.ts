/**
 * Copies a part of a Lottie file with its numbers and flags, and without its texts. The player writes values into attributes
 * and styles of our own page, so a text is kept only where it is one of the few words that the format defines.
 */
import { grouped, limits } from '../../../../schemas/plain/limits';
import { BadLottie, isNode, nodeOf, numberOf, type Node } from './values';

/** A shape's type, a mask's mode, a dash's part and a solid's colour. */
const WORDS = new Map([
  ['ty', /^[a-z]{2}$/],
  ['mode', /^[a-z]$/],
  ['n', /^[dgo]$/],
  ['sc', /^#[\da-f]{3,8}$/i],
]);

/** All of the format's keys are such. The player keeps notes of its own under others. */
const KEY = /^(?:[a-z]{1,4}|[a-z]\d|mode|closed|parent|shapes|hasMask|masksProperties)$/;

/** Names, ids and classes, effects and styles, and what refers to another part of the file. */
const DROPPED = new Set(['nm', 'mn', 'ln', 'ef', 'sid', 'xt']);

const DEEPEST = 100;

export interface Scrubbing {
  /** Values that several properties share, by their ids. */
  slots: Node;
  /** Counts what has been copied, since a slot can be named any number of times. */
  copied: number;
  onExpression: (owner: string, property: string) => void;
}

export function scrubbed(given: Node, scrubbing: Scrubbing): Node {
  function copy(value: unknown, key: string, owner: string, depth: number): unknown {
    if (depth > DEEPEST) throw new BadLottie(`it nests more than ${DEEPEST} levels deep`);
    if (++scrubbing.copied > limits.lottieValues)
      throw new BadLottie(`it holds more than ${grouped(limits.lottieValues)} values`);
    if (typeof value === 'boolean') return value;
    if (typeof value === 'string' && WORDS.get(key)?.test(value)) return value;
    if (typeof value === 'number') return numberOf(value, 0);
    if (Array.isArray(value))
      return value.map((one) => copy(one, '', owner, depth + 1)).filter((one) => one !== undefined);
    if (!isNode(value)) return undefined;

    const { sid } = value;
    const slot = typeof sid === 'string' && Object.hasOwn(scrubbing.slots, sid) && scrubbing.slots[sid];
    const node = slot ? { ...value, ...nodeOf(nodeOf(slot).p) } : value;
    const named = depth > 0 && typeof node.nm === 'string' ? node.nm : owner;
    if (typeof node.x === 'string' && node.x.trim()) scrubbing.onExpression(named, key);
    const made: Node = {};
    for (const inner in node) {
      // An old mask says with `cl` that it is closed. Anywhere else it is a class.
      if (!KEY.test(inner) || DROPPED.has(inner) || (inner === 'cl' && !('pt' in node))) continue;
      const kept = copy(node[inner], inner, named, depth + 1);
      if (kept !== undefined) made[inner] = kept;
    }
    return made;
  }
  return copy(given, '', '', 0) as Node;
}
