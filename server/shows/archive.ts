/**
 * A show as one file: a zip of `show.json`, which holds the commands that build it, and `assets/`. An import is
 * checked as those commands and uploads would be, and stays readable for as long as the API keeps its promises.
 */
import { z } from 'zod';
import { Refusal } from '../../core/refusal';
import { rebuild } from '../../core/show/rebuild';
import { parseCommand, type Command } from '../../schemas/commands/table';
import { check } from '../../schemas/explain';
import { id as anId, list } from '../../schemas/fields';
import { grouped, limits, megabytes } from '../../schemas/plain/limits';
import type { Show } from '../../schemas/state';
import { inspect } from '../assets/inspect';
import { accepted, requireShallow } from '../commands/intake';
import { valuesIn } from '../data/json-size';
import { notAShow } from '../data/table';
import { decodeText } from '../encoding/decode-text';
import type { Services } from '../services';

const FORMAT = 1;

/** Of show.json, so that it can be read in a small heap. */
const MOST = { bytes: 64 * 1024 * 1024, values: 1_000_000 };

const manifest = z.object({
  strapline: z.int('a whole number'),
  id: anId,
  assets: list(z.object({ id: anId, file: z.string('text') }, 'an object'), limits.assets),
  commands: list(z.unknown(), 2 + limits.graphics + limits.cues + limits.sources + limits.rules),
});

function requireReadable(json: Uint8Array, reason: Refusal['reason']): string {
  const text = json.length <= MOST.bytes && decodeText(json);
  if (text !== false && valuesIn(text) <= MOST.values) return text;
  const most = `${grouped(MOST.values)} values and ${megabytes(MOST.bytes)} of text`;
  throw new Refusal(reason, `A show's file holds at most ${most}; use a backup for a larger show`);
}

export async function exportShow(show: Show, { store, runLongJob }: Services): Promise<Uint8Array> {
  const assets = show.assets.map(({ id, mediaType }) => ({
    id,
    file: `assets/${id}.${/\/(\w+)/.exec(mediaType)?.[1]}`,
  }));
  const text = JSON.stringify({ strapline: FORMAT, id: show.id, assets, commands: rebuild(show) }, null, 1);
  const json = Buffer.from(text);
  requireReadable(json, 'conflict');
  const files: [string, Uint8Array][] = [['show.json', json]];
  const size = show.assets.reduce((sum, { bytes }) => sum + bytes + 300, json.length);
  if (size > limits.archiveBytes)
    throw new Refusal(
      'conflict',
      `A show's file holds at most ${megabytes(limits.archiveBytes)}; remove some uploads, or use a backup`,
    );
  for (const [index, { hash }] of show.assets.entries())
    files.push([assets[index]?.file ?? '', (await store.files.get(hash))?.bytes ?? new Uint8Array()]);
  return runLongJob('pack', files);
}

function readManifest(bytes: Uint8Array | undefined): z.output<typeof manifest> {
  if (!bytes) throw notAShow('it has no show.json');
  let given: unknown;
  try {
    given = JSON.parse(requireReadable(bytes, 'too-large'));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw notAShow(`its show.json is not JSON (${(error as Error).message})`);
  }
  requireShallow(given, -1);
  if (Number((given as { strapline?: unknown } | null)?.strapline) > FORMAT)
    throw new Refusal('invalid', 'This show was exported by a newer Strapline; upgrade to open it');
  const checked = check(manifest, given);
  if (checked.fault) throw notAShow(`in its show.json, ${checked.fault.detail}`);
  return checked.value;
}

export async function importShow(
  bytes: Uint8Array,
  wantedId: string | undefined,
  services: Services,
): Promise<Show> {
  const { shows, store, runLongJob } = services;
  const unpacked = await runLongJob('unpack', bytes);
  // A file that was unzipped and zipped again has gained a folder.
  const folder = unpacked
    .find(([name]) => /^(?:[^/]+\/)?show\.json$/.test(name))?.[0]
    .slice(0, -'show.json'.length);
  const fileAt = (path: string) => unpacked.find(([name]) => name === folder + path)?.[1];
  const read = readManifest(fileAt('show.json'));
  const id = wantedId ?? read.id;
  if (await shows.open(id)) throw await shows.taken(id);

  const commands = read.commands.map((command) => accepted(parseCommand(command)));
  const uploads: Command[] = [];
  try {
    for (const { id: assetId, file } of read.assets) {
      const content = fileAt(file);
      if (!content) throw notAShow(`${file.slice(0, 100)} is missing`);
      if (content.length > limits.uploadBytes)
        throw new Refusal('too-large', `"${assetId}" is over the limit of ${megabytes(limits.uploadBytes)}`);
      const asset = await inspect(assetId, file.slice(0, 100), Buffer.from(content));
      await store.files.put(id, asset.hash, { mediaType: asset.mediaType, bytes: content });
      uploads.push({ type: 'asset.put', asset });
    }
    return await shows.create(id, [...uploads, ...commands]);
  } catch (error) {
    await store.files.dropUnowned(id).catch(services.report);
    throw error;
  }
}
