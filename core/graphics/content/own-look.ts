/** A playlist does not record which of its entries' looks came from cells, so a package's own look is worked out. */
import type { Content } from '../../../templates/declaration';
import { namingFields } from '../../../templates/fields';
import { lookUnderCells } from '../../../templates/packages';
import { templateOf, type Templates } from '../../../templates/registry';

const alike = ({ template }: Content, playlist: readonly Content[]): Content[] =>
  playlist.filter((entry) => entry.template === template);

/** The defaults of the fields whose look may be one entry's, and not the graphic's. Undefined if there are none. */
export function defaultsUnderEntries(
  up: Content,
  playlist: readonly Content[],
  templates: Templates,
): Record<string, unknown> | undefined {
  const template = templateOf(up, templates);
  const look = lookUnderCells(template);
  const entries = alike(up, playlist);
  const doubtful = template.fields.filter(({ name }) => {
    const sharing = entries.filter((entry) => entry[name] === up[name]).length;
    return look.includes(name) && (sharing === 1 || (sharing > 1 && sharing < entries.length));
  });
  return doubtful.length > 0
    ? Object.fromEntries(doubtful.map((field) => [field.name, field.default]))
    : undefined;
}

/** `rows` are a new sheet's entries, read with the defaults that `defaultsUnderEntries` gives. */
export function withLookBeforeEntries(
  up: Content,
  playlist: readonly Content[],
  rows: readonly Content[],
  templates: Templates,
): Content {
  const naming = namingFields(up, templates);
  const nameOf = (content: Content) => JSON.stringify(naming.map((name) => content[name]));
  const entries = alike(up, playlist);
  const ownOf = (name: string, standard: unknown): unknown => {
    const stated = new Set(rows.map((row) => row[name]).filter((value) => value !== standard));
    if (stated.size === 0) return up[name];
    const empty = new Set(rows.filter((row) => row[name] === standard).map(nameOf));
    const known = entries.filter((entry) => empty.has(nameOf(entry))).map((entry) => entry[name]);
    if (known.includes(up[name])) return up[name];
    const pool =
      known.length > 0 ? known : entries.map((entry) => entry[name]).filter((value) => !stated.has(value));
    if (pool.filter((value) => value === up[name]).length > pool.length / 2) return up[name];
    return new Set(pool).size === 1 ? pool[0] : standard;
  };
  const doubtful = Object.entries(defaultsUnderEntries(up, playlist, templates) ?? {});
  return { ...up, ...Object.fromEntries(doubtful.map(([name, standard]) => [name, ownOf(name, standard)])) };
}
