/** Whether two names are of the same guest or team. People correct and shorten names, and nothing else tells. */
import { folded } from '../../text/folded';

/** Nobody has been named yet. */
const isUnnamed = (name: string): boolean => ['', 'home', 'away', 'name'].includes(folded(name));

/** "Team 1" and "Team 2", or "Otters A" and "Otters B", are two teams. */
const marksIn = (name: string) => name.match(/\d+|(?<!\S)\S(?!\S)/g)?.join();

/** Whether a name is a correction of one: "Rovers" of "Rovrs", or "Manchester United" of "Man Utd". */
function isRespelling(old: string, name: string): boolean {
  const [a = '', b = ''] = [old, name].map(folded).sort((x, y) => x.length - y.length);
  if (a.length < 3 || marksIn(a) !== marksIn(b)) return false;
  let [head, tail] = [0, 0];
  while (head < a.length && a[head] === b[head]) head++;
  while (tail < a.length - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return head + tail === a.length || (a.length > 4 && (head >= 3 || b.length - head - tail <= 2));
}

/** Whether new names are those of the same match. Two that both change are another, as Niger v Mali and Nigeria v Malawi. */
export function areSameTeams(old: string[], names: string[]): boolean {
  const changed = old.flatMap((was, side): [string, string][] =>
    isUnnamed(was) || folded(was) === folded(names[side] ?? '') ? [] : [[was, names[side] ?? '']],
  );
  return changed.length <= 1 && changed.every(([was, name]) => isRespelling(was, name));
}

/** Whether a name could stand for another at all, as "MUN" can for "Man Utd" and "Dr Ada King" for "Ada". */
export function mayStandFor(name: string, other: string): boolean {
  const [a = [], b = []] = [name, other].map((text) => folded(text).split(' '));
  return isUnnamed(name) || isUnnamed(other) || a.some((word) => b.some((own) => own[0] === word[0]));
}
