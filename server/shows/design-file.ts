/** Reading a design that was exported, which is done in a worker. */
import { z } from 'zod';
import { Refusal } from '../../core/refusal';
import { check } from '../../schemas/explain';
import { id as anId } from '../../schemas/fields';
import { limits, megabytes } from '../../schemas/plain/limits';
import { templateFrom, templateInput } from '../../schemas/template';
import type { DesignTemplate } from '../../templates/declaration';
import { uploadsOfTemplate } from '../../templates/uploads';
import { accepted, requireShallow } from '../commands/intake';
import { BadZip, unzip, type Files } from '../data/unzip';
import { decodeText } from '../encoding/decode-text';
import { listedUploads, type ListedUpload } from './manifest';

export const DESIGN_JSON = 'design.json';
export const DESIGN_FORMAT = 1;

const manifest = z.object({
  strapline: z.int('a whole number'),
  id: anId,
  assets: listedUploads,
  template: z.unknown(),
});

export interface DesignFile {
  template: DesignTemplate;
  /** Those that the template names, and fonts that may be of their families. */
  uploads: (ListedUpload & { bytes: Uint8Array })[];
}

const notADesign = (cause: string) => new Refusal('invalid', `This is not an exported design: ${cause}`);

async function filesIn(zip: Uint8Array): Promise<Files> {
  try {
    return await unzip(zip, limits.archiveBytes);
  } catch (error) {
    throw error instanceof BadZip ? notADesign(error.message) : error;
  }
}

function manifestIn(json: Uint8Array): z.output<typeof manifest> {
  if (json.length > limits.bodyBytes)
    throw new Refusal('too-large', `A design holds at most ${megabytes(limits.bodyBytes)} of JSON`);
  let given: unknown;
  try {
    given = JSON.parse(decodeText(json));
  } catch (error) {
    throw notADesign(`its ${DESIGN_JSON} is not JSON (${(error as Error).message})`);
  }
  requireShallow(given, 0);
  if (Number((given as { strapline?: unknown } | null)?.strapline) > DESIGN_FORMAT)
    throw new Refusal('invalid', 'This design was exported by a newer Strapline; upgrade to open it');
  const checked = check(manifest, given);
  if (checked.fault) throw notADesign(`in its ${DESIGN_JSON}, ${checked.fault.detail}`);
  return checked.value;
}

export async function readDesignFile(zip: Uint8Array): Promise<DesignFile> {
  const files = await filesIn(zip);
  // A file that was unzipped and zipped again has gained a folder.
  const [path, json] = files.find(([name]) => /^(?:[^/]+\/)?design\.json$/.test(name)) ?? [];
  if (path === undefined || !json) {
    const isShow = files.some(([name]) => name.endsWith('show.json'));
    throw notADesign(isShow ? 'it holds a whole show' : `it has no ${DESIGN_JSON}`);
  }
  const read = manifestIn(json);
  const template = templateFrom(read.id, accepted(check(templateInput, read.template)));
  if (template.drawing !== 'design')
    throw new Refusal(
      'invalid',
      "The file holds a package's template, not a design; upload the package itself",
    );
  const named = new Set(uploadsOfTemplate(template).map(({ id }) => id));
  const seen = new Set<string>();
  const uploads = read.assets
    .filter(({ id, inFamily }) => (named.has(id) || inFamily) && !seen.has(id) && seen.add(id))
    .map((asset) => {
      const bytes = files.find(([name]) => name === path.slice(0, -DESIGN_JSON.length) + asset.file)?.[1];
      if (!bytes) throw notADesign(`${asset.file.slice(0, 100)} is missing`);
      return { ...asset, bytes };
    });
  return { template, uploads };
}
