/** Reads an upload as templates: a zip of OGraf, CasparCG or SPX graphics, a lone HTML page, or a Lottie file. */
import { Refusal } from '../../../core/refusal';
import { limits, megabytes } from '../../../schemas/plain/limits';
import { bufferOf } from '../../encoding/bytes';
import { entriesOf, filesOf, stemOf, type PackageFiles } from './files';
import { nothingIn, slugOf, templatesIn } from './graphics';
import { shortened, someOf } from './loose';
import { readLotties, type ReadLottie } from './lottie';
import { unusable, type ReadPackage, type ReadTemplate } from './result';

/** By how each begins. */
const OTHER_ARCHIVES = { RAR: 'Rar!', '7z': '7z\xbc\xaf', gzip: '\x1f\x8b' };

function ofLotties([lottie, ...others]: ReadLottie[], fileName: string): ReadPackage | undefined {
  if (!lottie) return undefined;
  if (others.length > 0) {
    const names = someOf([lottie, ...others].map(({ name = '' }) => name));
    throw unusable(`it holds ${others.length + 1} Lottie animations (${names}); upload each by itself`);
  }
  const { bytes, fields, warnings, facts } = lottie;
  const { width, height, frameRate, marks } = facts;
  const name = shortened(stemOf(fileName), 80);
  const own = { format: 'lottie' as const, width, height, frameRate, marks, keys: {}, warnings };
  return { kind: 'lottie', bytes, templates: [{ name, slug: slugOf(name), fields, package: own }] };
}

const ofFiles = (files: PackageFiles, templates: ReadTemplate[]): ReadPackage => ({
  kind: 'package',
  bytes: files.zipped(),
  templates,
});

async function readZip(bytes: Uint8Array, name: string): Promise<ReadPackage> {
  const entries = await entriesOf(bytes);
  const files = await filesOf(entries);
  const { templates, isGuess } = templatesIn(files, name);
  // Bodymovin puts a page beside its JSON, which only plays that.
  const lottie = isGuess ? ofLotties(await readLotties(entries, name), name) : undefined;
  if (lottie) return lottie;
  if (templates.length === 0) throw nothingIn(files);
  return ofFiles(files, templates);
}

/** `name` is the file's, or the id that it is uploaded under. It throws a Refusal that names the cause. */
export async function readPackage(bytes: Uint8Array, name: string): Promise<ReadPackage> {
  if (bytes.length === 0) throw unusable('the file is empty');
  if (bytes.length > limits.packageBytes)
    throw new Refusal('too-large', `A package may be at most ${megabytes(limits.packageBytes)}`);
  const head = bufferOf(bytes).toString('latin1', 0, 4_000);
  if (head.startsWith('PK')) return readZip(bytes, name);

  // Without its byte-order mark, and without the zeros of UTF-16.
  const start = head
    .replaceAll('\0', '')
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, '')
    .trimStart();
  if (
    start.startsWith('<') &&
    /<(?:!doctype html|html|head|body|script|div|!--)/i.test(start) &&
    !/^(?:<\?xml[^>]*>\s*)?<svg/i.test(start)
  ) {
    const files = await filesOf([['index.html', bytes]]);
    return ofFiles(files, templatesIn(files, name).templates);
  }
  if (start.startsWith('{')) {
    if (/"(?:main|supportsRealTime)"\s*:/.test(start) && !start.includes('"fr"'))
      throw unusable('an OGraf manifest needs the files beside it; zip its whole folder');
    const lottie = ofLotties(await readLotties(bytes, name), name);
    if (lottie) return lottie;
  }
  const archive = Object.entries(OTHER_ARCHIVES).find(([, mark]) => head.startsWith(mark))?.[0];
  throw unusable(
    archive
      ? `it is a ${archive} archive; unpack it, and zip its folder`
      : 'it is not a zip, an HTML page or a Lottie file',
  );
}
