/** A package's maker gives no other names for its fields' columns, so those go by what each field is called. */
import { keyOf } from '../../core/sources/column-names';
import type { Field } from '../../templates/declaration';
import { isWords } from '../../templates/fields';
import { isLook } from '../../templates/packages';
import { means } from './meanings';

const PERSON = ['name', 'fullname', 'speaker', 'speakername', 'guest', 'guestname', 'person'];
const ROLE = ['role', 'jobtitle', 'position', 'function', 'title', 'subtitle'];

const keysOf = ({ name, label }: Field): string[] => [label, name].map(keyOf);

/** The field that is called by the earliest of some words, or else by a synonym or a translation of the first. */
const calledBy = (fields: readonly Field[], words: string[]): Field | undefined =>
  words.flatMap((word) => fields.filter((field) => keysOf(field).includes(word)))[0] ??
  fields.find(({ name, label }) => [label, name].some((own) => means(own, ...words.slice(0, 1))));

/** The fields in which a package takes a person and their role, if its maker's words for them say so. */
export function speakerFieldsIn(fields: readonly Field[]): [person: Field, role?: Field] | undefined {
  const lines = fields.filter((field) => field.type === 'line' && !isLook(field));
  const person = calledBy(lines, PERSON);
  const rest = lines.filter((field) => field !== person);
  return person && [person, calledBy(rest, ROLE)];
}

/** No field is given a word by which another is called. */
export function withUsualColumns(fields: readonly Field[]): Field[] {
  const [person, role] = speakerFieldsIn(fields) ?? [];
  const facts = fields.filter((field) => !isLook(field));
  const texts = facts.filter(isWords);
  const pictures = facts.filter(({ type }) => type === 'picture');
  const usual: [Field | undefined, string[]][] = [
    [person, ['name']],
    // Beside a name, a Title is a job title.
    [role, ['role', 'title', 'subtitle']],
    [calledBy(texts, ['headline']), ['headline']],
    [calledBy(texts, ['text']), ['text']],
    [calledBy(pictures, ['picture']), ['picture']],
  ];
  const taken = new Set(fields.flatMap(keysOf));
  return fields.map((field) => {
    const words = usual.find(([own]) => own === field)?.[1].filter((word) => !taken.has(word));
    return words ? { ...field, columns: [...(field.columns ?? []), keyOf(field.label), ...words] } : field;
  });
}
