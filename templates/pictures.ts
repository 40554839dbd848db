import { assetsNamedIn, PLACEHOLDER } from '../schemas/plain/placeholders';
import type { Content, Field } from './declaration';
import { isCode, pairsIn } from './fields';
import { templateOf } from './registry';

export interface PictureUse {
  /** An upload's id. */
  id: string;
  /** The path to the field that names it. */
  field: string;
}

/** No more of a value is needed to find the image that it names, however often a designer's code repeats it. */
const LONGEST_ADDRESS = 80;

function usesIn(fields: readonly Field[], values: Record<string, unknown>, content: Content): PictureUse[] {
  return fields.flatMap((field): PictureUse[] => {
    const value = values[field.name];
    if (field.type === 'rows' && Array.isArray(value))
      return value.flatMap((row: Record<string, unknown>, index) =>
        usesIn(field.fields, row, content).map((use) => ({
          ...use,
          field: `${field.name}[${index}].${use.field}`,
        })),
      );
    if (typeof value !== 'string') return [];
    if (field.type === 'picture') return [{ id: value, field: field.name }];
    if (!isCode(field)) return [];
    const pairs = pairsIn(content);
    const filled = value.replace(PLACEHOLDER, (_, name: string) =>
      Object.hasOwn(pairs, name) ? String(pairs[name]).slice(0, LONGEST_ADDRESS) : '',
    );
    return assetsNamedIn(filled).map((id) => ({ id, field: field.name }));
  });
}

/** Searching a designer's code is slow, and a playlist is searched again at each of its graphic's changes. */
const known = new WeakMap<Content, PictureUse[]>();

/** The uploaded images that a content shows. */
export function imagesIn(content: Content): PictureUse[] {
  const uses = known.get(content) ?? usesIn(templateOf(content).fields, content, content);
  known.set(content, uses);
  return uses;
}
