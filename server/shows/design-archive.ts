/** A design as one file: a zip of `design.json` and, in `assets/`, the pictures and fonts that it names, with those fonts' families. */
import { equal } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import { puttingOf } from '../../core/templates/edit';
import type { Command } from '../../schemas/commands/table';
import { limits, megabytes } from '../../schemas/plain/limits';
import type { Asset, Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import type { DesignTemplate } from '../../templates/declaration';
import { uploadsOfTemplate, withUploadsRenamed } from '../../templates/uploads';
import type { Files } from '../data/unzip';
import type { Services } from '../services';
import { inspectListed, listedIn } from './archive';
import { DESIGN_FORMAT, DESIGN_JSON } from './design-file';

function isUsedBy(template: DesignTemplate, assets: Asset[]): (asset: Asset) => boolean {
  const named = new Set(uploadsOfTemplate(template).map(({ id }) => id));
  const families = new Set(assets.flatMap(({ id, face }) => (face && named.has(id) ? face.family : [])));
  return ({ id, face }) => named.has(id) || (!!face && families.has(face.family));
}

export async function exportDesign(
  template: DesignTemplate,
  show: Show,
  { store, runLongJob }: Services,
): Promise<Uint8Array> {
  const used = show.assets.filter(isUsedBy(template, show.assets));
  const manifest = { strapline: DESIGN_FORMAT, id: template.id, assets: used.map(listedIn), template };
  const json = Buffer.from(JSON.stringify(manifest, null, 1));
  if (used.reduce((sum, { bytes }) => sum + bytes + 300, json.length) > limits.archiveBytes)
    throw new Refusal('conflict', `A design's file holds at most ${megabytes(limits.archiveBytes)}`);
  const files: Files = [[DESIGN_JSON, json]];
  for (const asset of used)
    files.push([listedIn(asset).file, (await store.files.get(asset.hash))?.bytes ?? new Uint8Array()]);
  return runLongJob('pack', files);
}

/** The first of `id`, `id-2`, `id-3` and so on that will do. */
function firstId(id: string, willDo: (candidate: string) => boolean): string {
  let candidate = id;
  for (let number = 2; !willDo(candidate); number++) candidate = `${id.slice(0, 59)}-${number}`;
  return candidate;
}

export interface DesignImport {
  id: string;
  commands: Command[];
  /** Refuses a show in which something else has taken one of the chosen ids meanwhile. */
  precondition: (show: Show) => void;
}

/** Stores the file's uploads, and gives the commands that add it all. Only a template under `wantedId` is ever replaced. */
export async function importDesign(
  zip: Uint8Array,
  wantedId: string | undefined,
  show: Show,
  { store, runLongJob }: Services,
): Promise<DesignImport> {
  const read = await runLongJob('readDesignFile', zip);
  const suits = (assets: Asset[], id: string, { hash, face }: Asset) =>
    assets.every((other) => other.id !== id || (other.hash === hash && !other.face === !face));
  const found: { asset: Asset; bytes: Uint8Array }[] = [];
  for (const upload of read.uploads) found.push(await inspectListed(upload, upload.bytes, runLongJob));
  const isUsed = isUsedBy(
    read.template,
    found.map(({ asset }) => asset),
  );
  const assets: Asset[] = [];
  const renamed = new Map<string, string>();
  for (const { asset, bytes } of found.filter(({ asset }) => isUsed(asset))) {
    const id = firstId(asset.id, (candidate) => suits([...show.assets, ...assets], candidate, asset));
    await store.files.put(show.id, asset.hash, { mediaType: asset.mediaType, bytes });
    assets.push({ ...asset, id });
    renamed.set(asset.id, id);
  }
  const template = withUploadsRenamed(read.template, renamed);
  const isFree = (present: Show, id: string) =>
    templatesOf(present).every(
      (other) => other.id !== id || present.templates.some((own) => equal(own, { ...template, id })),
    );
  const id = wantedId ?? firstId(template.id, (candidate) => isFree(show, candidate));
  return {
    id,
    commands: [
      ...assets.map((asset): Command => ({ type: 'asset.put', asset })),
      puttingOf({ ...template, id }) as Command,
    ],
    precondition(present) {
      if ((wantedId || isFree(present, id)) && assets.every((own) => suits(present.assets, own.id, own)))
        return;
      throw new Refusal('conflict', 'The show changed while the design was read; import it again');
    },
  };
}
