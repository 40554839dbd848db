/** A custom template's fields are the placeholders in its HTML and CSS. */
import { isRecord } from '../../core/equal';
import type { Sources } from '../../core/text/placeholders';
import { namesIn } from '../../schemas/plain/placeholders';
import { plainSpec, type Spec, type Values } from './spec';
import { readsTimer, unknownNames } from './unknown-names';

const UNSET = 'No variable has this name, so it airs as nothing until it is filled in';

const isSet = (name: string, { fields }: Values): boolean => isRecord(fields) && Object.hasOwn(fields, name);

/** A name that follows a variable or a timer needs no field, unless it has been given a value of its own. */
export function customFields(content: Values, show: Sources): Spec[] {
  const source = `${String(content.html ?? '')} ${String(content.css ?? '')}`;
  const unknown = unknownNames(source, show);
  return [...new Set(namesIn(source))]
    .filter((name) => isSet(name, content) || (unknown.includes(name) && !readsTimer(name)))
    .map((name) => ({
      ...plainSpec(name, name, source.includes(`asset:{{${name}}}`) ? 'image' : 'text'),
      description: isSet(name, content) ? undefined : UNSET,
    }));
}

/** A picture that is set to None is null, which a field cannot be. */
export const withoutNullFields = (content: Values): Values =>
  isRecord(content.fields)
    ? {
        ...content,
        fields: Object.fromEntries(Object.entries(content.fields).filter(([, value]) => value !== null)),
      }
    : content;
