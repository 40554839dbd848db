/** The uploads that a template names itself, whatever its contents hold. */
import { placedLayers } from '../schemas/plain/design';
import { bundledFonts, type AssetKind } from '../schemas/plain/names';
import { hasPlaceholder } from '../schemas/plain/placeholders';
import type { DesignTemplate, Field, PackageTemplate, Template } from './declaration';

export interface TemplateUpload {
  id: string;
  kind: AssetKind;
  /** The path to where the template names it. */
  field: string;
  /** The id of the layer that draws it, unless it is a field's default or a value of the preset. */
  layer?: string;
}

const image = (id: unknown, field: string): TemplateUpload[] =>
  typeof id === 'string' ? [{ id, kind: 'image', field }] : [];

const ofDefaults = (fields: readonly Field[], path: string): TemplateUpload[] =>
  fields.flatMap((field, index) => {
    if (field.type === 'rows') return ofDefaults(field.fields, `${path}[${index}].fields`);
    return field.type === 'picture' ? image(field.default, `${path}[${index}].default`) : [];
  });

export const picturesAmong = (
  fields: readonly Field[],
  values: Record<string, unknown>,
  path: string,
): TemplateUpload[] =>
  fields.flatMap((field) => {
    const [value, at] = [values[field.name], `${path}.${field.name}`];
    if (field.type !== 'rows') return field.type === 'picture' ? image(value, at) : [];
    const rows = (value ?? []) as Record<string, unknown>[];
    return rows.flatMap((row, index) => picturesAmong(field.fields, row, `${at}[${index}]`));
  });

const ofLayers = ({ design }: DesignTemplate): TemplateUpload[] =>
  placedLayers(design.layers, 'design.layers').flatMap(({ layer, path }): TemplateUpload[] => {
    if (layer.type === 'picture' && !hasPlaceholder(layer.picture))
      return [{ id: layer.picture, kind: 'image', field: `${path}.picture`, layer: layer.id }];
    if (layer.type === 'lottie')
      return [{ id: layer.lottie, kind: 'lottie', field: `${path}.lottie`, layer: layer.id }];
    if (layer.type === 'video')
      return [{ id: layer.video, kind: 'video', field: `${path}.video`, layer: layer.id }];
    if (layer.type !== 'text' || !layer.font || bundledFonts.some((name) => name === layer.font)) return [];
    return [{ id: layer.font, kind: 'font', field: `${path}.font`, layer: layer.id }];
  });

const ofPackage = ({ package: { asset, format } }: PackageTemplate): TemplateUpload[] => [
  { id: asset, kind: format === 'lottie' ? 'lottie' : 'package', field: 'package.asset' },
];

const known = new WeakMap<Template, TemplateUpload[]>();

export function uploadsOfTemplate(template: Template): TemplateUpload[] {
  if (template.drawing === 'component') return [];
  const { fields, preset } = template;
  const uses = known.get(template) ?? [
    ...(template.drawing === 'design' ? ofLayers(template) : ofPackage(template)),
    ...ofDefaults(fields, 'fields'),
    ...picturesAmong(fields, preset.values ?? {}, 'preset.values'),
    ...picturesAmong(fields, preset.sample ?? {}, 'preset.sample'),
  ];
  known.set(template, uses);
  return uses;
}

/** `names` gives the new id of each upload that has one. */
export function withUploadsRenamed(template: DesignTemplate, names: Map<string, string>): DesignTemplate {
  const copy = structuredClone(template);
  for (const { id, field } of uploadsOfTemplate(template)) {
    const keys = field.match(/[\w-]+/g) ?? [];
    const last = keys.pop() ?? '';
    type Holder = Record<string, unknown>;
    keys.reduce((inner, key) => inner[key] as Holder, copy as unknown as Holder)[last] = names.get(id) ?? id;
  }
  return copy;
}
