/**
 * A show as one file: a zip of `show.json`, which holds the commands that build it, and `assets/`. An import is
 * checked as those commands and uploads would be, and stays readable for as long as the API keeps its promises.
 */
import { Refusal } from '../../core/refusal';
import { rebuild } from '../../core/show/rebuild';
import type { Command } from '../../schemas/commands/table';
import { limits, megabytes } from '../../schemas/plain/limits';
import type { Asset, Show } from '../../schemas/state';
import type { Received } from '../assets/lottie';
import { receive } from '../assets/receive';
import { accepted } from '../commands/intake';
import { notAShow } from '../data/table';
import { bufferOf } from '../encoding/bytes';
import { isLarge } from '../encoding/large-json';
import type { Services } from '../services';
import { letTakesPass } from '../time/slices';
import { MOST, tooLong, type ListedUpload } from './manifest';

/** An upload as a file's manifest lists it. */
export const listedIn = ({ id, name, mediaType, face }: Asset): ListedUpload => ({
  id,
  name,
  inFamily: face && true,
  file: `assets/${id}.${/\/(\w+)/.exec(mediaType)?.[1]}`,
});

/** The upload that a manifest lists, checked as any other is. */
export async function inspectListed(
  { id, name, file, inFamily }: ListedUpload,
  given: Uint8Array,
  runLongJob: Services['runLongJob'],
): Promise<Received> {
  const { asset: found, bytes } = await receive(id, file.slice(0, 100), bufferOf(given), runLongJob);
  const { face, ...asset } = found;
  return { asset: { ...asset, ...(inFamily && face && { face }), ...(name && { name }) }, bytes };
}

export async function exportShow(show: Show, { store, runLongJob, clock }: Services): Promise<Uint8Array> {
  const assets = show.assets.map(listedIn);
  const commands = rebuild(show, clock());
  if (isLarge(commands, MOST.bytes)) throw tooLong('conflict');
  await letTakesPass();
  const json = await runLongJob('writeManifest', { id: show.id, assets, commands });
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

/** The ids of imports under way. A second one that failed would drop the uploads of the first. */
const arriving = new Set<string>();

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
  const read = await runLongJob('readManifest', fileAt('show.json'));
  await letTakesPass();
  const id = wantedId ?? read.id;
  if (await shows.open(id)) throw await shows.taken(id);
  if (arriving.has(id)) throw new Refusal('conflict', `A show "${id}" is being imported already`, 'id');

  const commands = read.commands.map((command) => accepted(command));
  const uploads: Command[] = [];
  arriving.add(id);
  try {
    for (const listed of read.assets) {
      const { file } = listed;
      const content = fileAt(file);
      if (!content) throw notAShow(`${file.slice(0, 100)} is missing`);
      const { asset, bytes } = file.endsWith('.zip')
        ? await runLongJob('readExportedPackage', { bytes: content, name: listed.name, id: listed.id })
        : await inspectListed(listed, content, runLongJob);
      await store.files.put(id, asset.hash, { mediaType: asset.mediaType, bytes });
      uploads.push({ type: 'asset.put', asset });
    }
    return await shows.create(id, [...uploads, ...commands]);
  } catch (error) {
    await store.files.dropUnowned(id).catch(services.report);
    throw error;
  } finally {
    arriving.delete(id);
  }
}
