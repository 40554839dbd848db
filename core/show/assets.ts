import { limits } from '../../schemas/plain/limits';
import { bundledFonts, type AssetKind } from '../../schemas/plain/names';
import type { Asset, Graphic, Show } from '../../schemas/state';
import type { Content } from '../../schemas/templates';
import { assetsNamedIn, imagesIn } from '../graphics/content/images';
import { withEntry, findIn } from '../lists';
import { Refusal, requireRoom } from '../refusal';

export function requireAsset(show: Show, id: string, kind: AssetKind, field: string): Asset {
  const asset = show.assets.find((candidate) => candidate.id === id && candidate.kind === kind);
  if (asset) return asset;
  const bundled = kind === 'font' ? `${bundledFonts.join(', ')} or ` : '';
  throw new Refusal(
    'invalid',
    `"${field}" takes ${bundled}the id of an uploaded ${kind}; there is no ${kind} "${id}"`,
    field,
  );
}

interface Use {
  id: string | null;
  kind: AssetKind;
  field: string;
}

/** The uploads that a graphic's settings name. */
function usesOf(graphic: Graphic): Use[] {
  switch (graphic.kind) {
    case 'ticker':
      return [{ id: graphic.settings.separatorImage, kind: 'image', field: 'separatorImage' }];
    case 'timer':
      return [{ id: graphic.settings.sound, kind: 'sound', field: 'sound' }];
    case 'content': {
      const { content, playlist } = graphic.settings;
      return [content, ...playlist].flatMap((entry, index) =>
        imagesIn(entry).map(({ id, field }): Use => {
          return { id, kind: 'image', field: `${index ? `playlist[${index - 1}]` : 'content'}.${field}` };
        }),
      );
    }
  }
}

export function requireAssetsOf(graphic: Graphic, show: Show): void {
  for (const { id, kind, field } of usesOf(graphic)) if (id !== null) requireAsset(show, id, kind, field);
}

export function requireAssetsOfCss(show: Show): void {
  for (const id of assetsNamedIn(show.settings.css)) requireAsset(show, id, 'image', 'css');
}

/** Whether an upload is named anywhere in a cue's commands. */
function names(value: unknown, id: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if ('template' in value) return imagesIn(value as Content).some((image) => image.id === id);
  return Object.entries(value).some(([key, inner]) =>
    /^(?:image|separatorImage|sound|font)$/.test(key) ? inner === id : key !== 'values' && names(inner, id),
  );
}

/** The id of a graphic or cue that needs an upload, or "theme". */
export function assetUser(show: Show, { id, kind }: Asset): string | undefined {
  const uses = (graphic: Graphic) =>
    usesOf(graphic).some((use) => use.id === id) ||
    (graphic.kind === 'ticker' && graphic.items.some(({ image }) => image === id));
  if (kind === 'font' ? show.settings.theme.font === id : assetsNamedIn(show.settings.css).includes(id))
    return 'theme';
  return (show.graphics.find(uses) ?? show.cues.find(({ commands }) => names(commands, id)))?.id;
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
  return { ...show, assets: withEntry(show.assets, asset) };
}

export function removeAsset(show: Show, id: string): Show {
  const asset = findIn(show, show.assets, 'uploaded file', id, 'asset');
  requireUnused(show, asset);
  return { ...show, assets: show.assets.filter((other) => other !== asset) };
}
