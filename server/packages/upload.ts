/** From an uploaded file to the bytes to store and the command that adds them. It is run in a worker. */
import { Refusal } from '../../core/refusal';
import { parseCommand, type CommandOf } from '../../schemas/commands/table';
import type { Asset } from '../../schemas/state';
import { receiveLottie } from '../assets/lottie';
import { hashOf } from '../encoding/bytes';
import { readPackage } from './read';
import { unusable, type ReadPackage, type ReadTemplate } from './read/result';

export interface Upload {
  bytes: Uint8Array;
  /** The file's, for messages and for a graphic that has no name of its own. */
  name: string | undefined;
  id: string;
}

const LONGEST_ID = 64;

async function assetOf({ kind, bytes }: ReadPackage, name: string | undefined): Promise<Asset> {
  const hash = hashOf(bytes);
  // Named by its bytes, so that replacing one template's package never changes another's.
  const id = `${kind}-${hash.slice(0, 12)}`;
  const asset: Asset =
    kind === 'lottie'
      ? (await receiveLottie({ id, name: name ?? id, bytes })).asset
      : { id, kind, hash, mediaType: 'application/zip', bytes: bytes.length };
  return { ...asset, ...(name && { name }) };
}

/** One that would be too long ends in a digest, which keeps it apart from its neighbours at every upload. */
function idAmongOthers(id: string, slug: string): string {
  const whole = `${id}-${slug}`;
  return whole.length <= LONGEST_ID
    ? whole
    : `${whole.slice(0, LONGEST_ID - 7)}-${hashOf(whole).slice(0, 6)}`;
}

/** What a reader found is held to the same schema as what a caller writes, so that the show can always be exported. */
function puttingOf(
  template: string,
  { slug: _, ...read }: ReadTemplate,
  upload: { asset: string; under?: string },
) {
  const checked = parseCommand({
    type: 'template.put',
    template,
    ...read,
    package: { ...read.package, ...upload, givenName: read.name },
  });
  if (checked.fault) throw unusable(`in "${read.name}", ${checked.fault.detail}`);
  return checked.value as CommandOf<'template.put'>;
}

export async function readUpload({ bytes, name, id }: Upload) {
  const read = await readPackage(bytes, name ?? id);
  const asset = await assetOf(read, name);
  const templates = read.templates.map((one) =>
    read.templates.length > 1
      ? puttingOf(idAmongOthers(id, one.slug), one, { asset: asset.id, under: id })
      : puttingOf(id, one, { asset: asset.id }),
  );
  const command: CommandOf<'package.put'> = { type: 'package.put', template: id, asset, templates };
  return { bytes: read.bytes, command };
}

/** A package in an exported show, which anyone may have edited, is checked and rewritten as it was at first. */
export async function readExported({ bytes, name, id }: Upload) {
  try {
    const read = await readPackage(bytes, name ?? id);
    if (read.kind !== 'package') throw unusable('it holds no page or module');
    return { bytes: read.bytes, asset: { ...(await assetOf(read, name)), id } };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.reason, `${name ?? id}: ${error.message}`);
  }
}
