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
    ...(field.type === 'lines' && { code: field.code, longest: field.longest }),
    ...(field.type === 'rows' && { most: field.most, fields: field.fields.map(viewField) }),
  };
}

/** A template as the API lists it. `own` are the show's. */
export const viewTemplate = (template: Template, own: readonly Template[]): object => ({
  id: template.id,
  name: template.name,
  drawing: template.drawing,
  builtIn: !own.includes(template),
  fields: template.fields.map(viewField),
  ...(template.drawing === 'package' && { warnings: template.package.warnings }),
});
