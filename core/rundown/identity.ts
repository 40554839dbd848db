/** Which cue a sheet's row is, so that reading the sheet again keeps the place, and the triggers and rules that name it. */
import type { Cue, CueRow } from '../../schemas/state';
import { titleOf } from '../../templates/title';
import { folded } from '../text/folded';

type Known = Omit<Cue, 'followAfter'>;
type Key = (cue: Omit<CueRow, 'id'>) => string | undefined;

const steps: Key = ({ commands }) => (commands.length > 0 ? JSON.stringify(commands) : undefined);
const name: Key = (cue) => folded(cue.name) || undefined;

/** What the first content says, which is usually who speaks. */
const subject: Key = ({ commands }) => {
  const step = commands.find((candidate) => 'graphic' in candidate);
  return step?.type === 'content.set' ? titleOf(step.content) || undefined : undefined;
};

const both =
  (first: Key, second: Key): Key =>
  (cue) => {
    const parts = [first(cue), second(cue)];
    return parts.includes(undefined) ? undefined : JSON.stringify(parts);
  };

const start: Key = (cue) => cue.start;

/** From the surest. A day has several breaks of one name, which their times tell apart, or else their order. */
const KEYS = [both(both(name, start), steps), both(name, steps), both(name, start), name, subject, start];

/** The same for two cues that have the same name and steps. */
export const gistOf = (cue: Omit<CueRow, 'id'>): string => JSON.stringify([cue.name, cue.commands]);

/** A row that has changed altogether is still the one that stood between the same two neighbours. */
function pairByPlace(ids: (string | undefined)[], rows: CueRow[], known: Known[]): void {
  const taken = new Set(ids);
  const places = new Map(known.map(({ id }, index) => [id, index]));
  for (const [index, row] of rows.entries()) {
    const above = index === 0 ? -1 : places.get(ids[index - 1] ?? '');
    if (ids[index] !== undefined || row.id !== undefined || above === undefined) continue;
    const [cue, below] = [known[above + 1], known[above + 2]];
    const isBetween = index === rows.length - 1 ? !below : below && ids[index + 1] === below.id;
    if (cue && isBetween && !taken.has(cue.id) && rows.length > 1) taken.add((ids[index] = cue.id));
  }
}

/** For each row, the id of the known cue that it is. A row that gives its own id is that cue and no other. */
function knownIds(rows: CueRow[], known: Known[]): (string | undefined)[] {
  const present = new Set(known.map(({ id }) => id));
  const ids = rows.map(({ id }) => (id !== undefined && present.delete(id) ? id : undefined));
  for (const keyOf of KEYS) {
    const waiting = new Map<string | undefined, string[]>();
    for (const cue of known.filter(({ id }) => present.has(id)).reverse()) {
      const key = keyOf(cue);
      if (key !== undefined && !waiting.get(key)?.push(cue.id)) waiting.set(key, [cue.id]);
    }
    for (const [index, row] of rows.entries()) {
      if (ids[index] !== undefined || row.id !== undefined) continue;
      ids[index] = waiting.get(keyOf(row))?.pop();
      present.delete(ids[index] ?? '');
    }
  }
  pairByPlace(ids, rows, known);
  return ids;
}

const stemOf = ({ name: words }: CueRow): string =>
  folded(words)
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 40)
    .replace(/^-|-$/g, '') || 'cue';

/** The rows, each with the id of the `known` cue that it is, or else a new one that none of `others` has. */
export function identified(rows: CueRow[], known: Known[], others: Known[]): (CueRow & { id: string })[] {
  const ids = knownIds(rows, known);
  const taken = new Set([...known, ...others].map(({ id }) => id));
  for (const [index, { id }] of rows.entries())
    if (ids[index] === undefined && id !== undefined && !taken.has(id)) taken.add((ids[index] = id));
  const counts = new Map<string, number>();
  return rows.map((row, index) => {
    const stem = row.id?.slice(0, 58) ?? stemOf(row);
    let id = ids[index];
    for (let count = counts.get(stem) ?? 1; id === undefined; counts.set(stem, ++count)) {
      const candidate = count === 1 ? stem : `${stem}-${count}`;
      if (!taken.has(candidate)) taken.add((id = candidate));
    }
    return { ...row, id };
  });
}
