/** Adding, replacing and removing a show's own templates. */
import type { CommandInput, CommandOf } from '../../schemas/commands/table';
import { limits } from '../../schemas/plain/limits';
import type { Show } from '../../schemas/state';
import { templateFrom } from '../../schemas/template';
import { builtInTemplates, templatesOf } from '../../templates/catalogue';
import type { OwnTemplate, Template } from '../../templates/declaration';
import { uploadsOfTemplate } from '../../templates/uploads';
import type { Context } from '../context';
import { equal } from '../equal';
import { behaviourOf } from '../graphics/registry';
import { findIn, withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { requireAsset } from '../show/assets';
import { graphicName } from '../show/graphics';
import { assetUser } from '../show/uploads';
import { aligned } from './align';
import { templateUser } from './stored-contents';

export const findTemplate = (show: Show, id: string): Template =>
  findIn(show, [...templatesOf(show)], 'template', id);

function requireOwnId(id: string, remedy: string): void {
  if (builtInTemplates.some((other) => other.id === id))
    throw new Refusal('conflict', `The template "${id}" is built in; ${remedy}`, 'template');
}

function requireUploads(show: Show, template: Template): void {
  for (const { id, kind, field, layer } of uploadsOfTemplate(template)) {
    try {
      requireAsset(show, id, kind, layer ? field.replace(/.*\./, '') : field);
    } catch (error) {
      if (!layer || !(error instanceof Refusal)) throw error;
      throw new Refusal(error.reason, `In the layer "${layer}", ${error.message}`, field);
    }
  }
}

/** A package's upload goes with the last template that it draws. An undo brings both back. */
function withoutPackageOf(gone: OwnTemplate | undefined, show: Show): Show {
  const asset = gone?.drawing === 'package' && show.assets.find(({ id }) => id === gone.package.asset);
  if (!asset || assetUser(show, asset) !== undefined) return show;
  return { ...show, assets: show.assets.filter((other) => other !== asset) };
}

function requireNoDesignWanted(show: Show, id: string): void {
  const graphic = show.graphics.find((one) => behaviourOf(one).designs?.(one).includes(id));
  if (graphic)
    throw new Refusal(
      'conflict',
      `The graphic "${graphicName(graphic)}" needs "${id}" to be a design; give the package another id`,
      'template',
    );
}

export function putTemplate(command: CommandOf<'template.put'>, { show }: Context): Show {
  requireOwnId(command.template, 'save a copy under another id');
  const template = templateFrom(command.template, command);
  const old = show.templates.find(({ id }) => id === template.id);
  if (!old) requireRoom('show', show.templates.length + 1, limits.templates, 'templates of its own');
  requireUploads(show, template);
  if (template.drawing === 'package') requireNoDesignWanted(show, template.id);
  if (equal(old, template)) return show;
  const next = aligned({ ...show, templates: withEntry(show.templates, template) }, show.templates);
  return withoutPackageOf(old, next);
}

/** The command that makes a template. */
export const puttingOf = ({ id, drawing: _, ...template }: OwnTemplate) =>
  ({ type: 'template.put', template: id, ...template }) as CommandInput;

export function removeTemplate(show: Show, id: string): Show {
  requireOwnId(id, 'it cannot be removed');
  const template = findIn(show, show.templates, 'template', id);
  const user = templateUser(show, id);
  if (user)
    throw new Refusal(
      'conflict',
      `The template "${id}" is in use by ${user}; change or remove that first`,
      'template',
    );
  return withoutPackageOf(template, {
    ...show,
    templates: show.templates.filter((other) => other !== template),
  });
}
