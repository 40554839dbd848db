/** A CasparCG page's fields as its user names them, and the way back into its template. */
import type { Field, PackageTemplate } from '../../templates/declaration';

export const FIELD_TYPES = {
  line: 'Text',
  lines: 'Lines',
  number: 'Number',
  flag: 'Tick',
  colour: 'Colour',
  picture: 'Picture',
};

export interface PageField {
  /** What the page's own code calls it. */
  key: string;
  label: string;
  type: Field['type'];
  /** Left out of a new one. */
  saved?: Field;
}

export const pageFieldsOf = ({ fields, package: { keys } }: PackageTemplate): PageField[] =>
  fields.map((saved) => ({
    key: keys[saved.name]?.[0] ?? saved.name,
    label: saved.label,
    type: saved.type,
    saved,
  }));

/** Named as CasparCG's own client names them. */
export function newPageField(others: PageField[]): PageField {
  let number = 0;
  while (others.some(({ key }) => key === `f${number}`)) number++;
  return { key: `f${number}`, label: '', type: 'line' };
}

export function pageFieldsFault(fields: PageField[]): string | undefined {
  const keys = fields.map(({ key }) => key.trim());
  if (keys.includes('')) return 'Each field needs the name that the page knows it by';
  const twice = keys.find((key, index) => keys.indexOf(key) !== index);
  return twice && `Two fields have the name "${twice}" in the page`;
}

/** A saved field keeps its name whatever its key becomes, so that its graphics, cues and sources keep their values. */
export function withPageFields(template: PackageTemplate, given: PageField[]) {
  const taken = new Set(['template', ...template.fields.map(({ name }) => name.toLowerCase())]);
  function nameFor(key: string): string {
    const stem = /^[A-Za-z][\w-]{0,59}$/.test(key) ? key : 'field';
    let name = stem;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}-${number}`;
    taken.add(name.toLowerCase());
    return name;
  }

  const rows = given.map(({ key: typed, label, type, saved }) => {
    const key = typed.trim();
    const name = saved?.name ?? nameFor(key);
    const isKept = saved?.type === type;
    return {
      key,
      name,
      isKept,
      field: { ...(isKept && saved), name, type, label: label.trim() || key.slice(0, 80) },
    };
  });
  const kept = rows.flatMap(({ name, isKept }) => (isKept ? name : []));
  const ofKept = <Value>(all: Record<string, Value> | undefined) =>
    all &&
    Object.fromEntries(Object.entries(all).filter(([path]) => kept.includes(path.split('.')[0] ?? '')));
  const { titles, preset, package: own } = template;
  const isSame = kept.length === rows.length && kept.length === template.fields.length;
  const keys = { ...ofKept(own.keys) };
  for (const { name, key } of rows) if (key !== (keys[name]?.[0] ?? name)) keys[name] = [key];
  return {
    ...template,
    fields: rows.map(({ field }) => field),
    // Left out, they are made from the fields.
    titles: isSame ? titles : undefined,
    preset: { ...preset, values: ofKept(preset.values), sample: ofKept(preset.sample) },
    package: { ...own, keys, sends: ofKept(own.sends) },
  };
}
