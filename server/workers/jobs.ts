/** The work that is done in a worker, so that no file can delay a take. */
import { Refusal } from '../../core/refusal';
import type * as Lottie from '../assets/lottie';
import type * as Cues from '../data/cues/read-cues';
import type * as CueSource from '../data/cues/read-source';
import type * as Board from '../data/match/read-board';
import type * as Squad from '../data/match/read-squad';
import type * as Packages from '../packages/upload';
import type * as Design from '../shows/design-file';
import type * as Manifest from '../shows/manifest';
import type * as Backups from '../store/sqlite/backups';

export { previewSource } from '../data/preview-source';
export { readEntries } from '../data/read-entries';
export { readImport } from '../data/read-import';
export { readSource } from '../data/read-source';
export { pack, unpack } from '../data/zip';

// Loaded when needed, since the commands' schemas would slow the start of every worker.
export const readManifest: typeof Manifest.readManifest = async (bytes) =>
  (await import('../shows/manifest')).readManifest(bytes);
export const readDesignFile: typeof Design.readDesignFile = async (zip) =>
  (await import('../shows/design-file')).readDesignFile(zip);
export const readPackageUpload: typeof Packages.readUpload = async (upload) =>
  (await import('../packages/upload')).readUpload(upload);
export const readExportedPackage: typeof Packages.readExported = async (upload) =>
  (await import('../packages/upload')).readExported(upload);
export const readCues: typeof Cues.readCues = async (job) =>
  (await import('../data/cues/read-cues')).readCues(job);
export const readCueSource: typeof CueSource.readCueSource = async (job) =>
  (await import('../data/cues/read-source')).readCueSource(job);
export const readBoard: typeof Board.readBoard = async (job) =>
  (await import('../data/match/read-board')).readBoard(job);
export const readSquad: typeof Squad.readSquad = async (job) =>
  (await import('../data/match/read-squad')).readSquad(job);
export const receiveLottie: typeof Lottie.receiveLottie = async (upload) =>
  (await import('../assets/lottie')).receiveLottie(upload);
export const writeManifest: typeof Manifest.writeManifest = async (contents) =>
  (await import('../shows/manifest')).writeManifest(contents);

export async function backUp(input: Parameters<typeof Backups.backUp>[0]): Promise<string> {
  const backups = await import('../store/sqlite/backups');
  try {
    return backups.backUp(input);
  } catch (error) {
    throw new Refusal('unavailable', (error as Error).message);
  }
}
