import type { Field, Template } from './declaration';

function viewField(field: Field): object {
  const { name, label, type, default: initial, help, columns } = field;
  return {
    name,
    label,
    type,
    default: initial,
    help,
    columns,
    ...(field.type === 'choice' && { options: field.options }),
    ...(field.type === 'number' && {
      min: field.min,
      max: field.max,
      whole: field.whole ?? false,
      takesText: field.orText !== undefined,
    }),
    ...(field.type === 'lines' && { code: field.code }),
    ...(field.type === 'rows' && { most: field.most, fields: field.fields.map(viewField) }),
  };
}

/** A template as the API lists it. */
export const viewTemplate = ({ id, name, fields }: Template): object => ({
  id,
  name,
  fields: fields.map(viewField),
});
