/** Adding, replacing and removing a show's uploads. One that is in use cannot be taken away. */
import type { CueCommand } from '../../schemas/commands/cue-steps';
import { commands } from '../../schemas/commands/table';
import type { Graphic } from '../../schemas/graphics/registry';
import { limits } from '../../schemas/plain/limits';
import { assetsNamedIn } from '../../schemas/plain/placeholders';
import { uploadsIn, type UploadUse } from '../../schemas/references';
import type { Asset, Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import { fieldsOfType } from '../../templates/fields';
import { templateOf } from '../../templates/registry';
import { uploadsOfTemplate } from '../../templates/uploads';
import { behaviourOf } from '../graphics/registry';
import { findIn, withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { uploadsOf } from './assets';

/** The uploads that a cue's step names, also those that it holds for the cue before it to announce. */
export function uploadsOfStep(step: CueCommand, show: Show): UploadUse[] {
  const uses = (own: CueCommand) => uploadsIn(commands[own.type].input, own, templatesOf(show));
  if (step.type !== 'content.set' || !step.next) return uses(step);
  const pictures = fieldsOfType(templateOf(step.content, templatesOf(show)), 'picture');
  const held = step.next.flatMap(({ field, own }): UploadUse[] =>
    typeof own === 'string' && pictures.some(({ name }) => name === field)
      ? [{ id: own, kind: 'image', field: `content.${field}` }]
      : [],
  );
  return [...uses(step), ...held];
}

/** The id of a template, graphic or cue that needs an upload, or "theme". */
export function assetUser(show: Show, { id, kind }: Asset): string | undefined {
  const isIt = (use: UploadUse) => use.id === id;
  const usesIt = (graphic: Graphic) =>
    uploadsOf(graphic, show).some(isIt) || behaviourOf(graphic).parts?.usesUpload(graphic, id);
  const namesIt = (step: CueCommand) => uploadsOfStep(step, show).some(isIt);
  if (kind === 'font' ? show.settings.theme.font === id : assetsNamedIn(show.settings.css).includes(id))
    return 'theme';
  const template = show.templates.find((own) => uploadsOfTemplate(own).some(isIt));
  return (template ?? show.graphics.find(usesIt) ?? show.cues.find((cue) => cue.commands.some(namesIt)))?.id;
}

function requireUnused(show: Show, asset: Asset): void {
  const { id, kind } = asset;
  const user = assetUser(show, asset);
  if (user !== undefined)
    throw new Refusal('conflict', `The ${kind} "${id}" is in use by "${user}"; remove it there first`);
}

export function putAsset(show: Show, asset: Asset): Show {
  const old = show.assets.find(({ id }) => id === asset.id);
  if (!old) requireRoom('show', show.assets.length + 1, limits.assets, 'uploaded files');
  if (old && old.kind !== asset.kind) requireUnused(show, old);
  if (old?.hash === asset.hash) return show;
  const next = { ...show, assets: withEntry(show.assets, asset) };
  if (!old) return next;
  const graphics = show.graphics.map(
    (graphic) => behaviourOf(graphic).parts?.uploadReplaced?.(graphic, old, asset, next) ?? graphic,
  );
  return graphics.every((graphic, index) => graphic === show.graphics[index]) ? next : { ...next, graphics };
}

export function removeAsset(show: Show, id: string): Show {
  const asset = findIn(show, show.assets, 'uploaded file', id, 'asset');
  requireUnused(show, asset);
  return { ...show, assets: show.assets.filter((other) => other !== asset) };
}
