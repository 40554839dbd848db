/** Which of a show's packages a file may be a new edition of. */
import { strFromU8, unzipSync } from 'fflate';
import { limits } from '../../schemas/plain/limits';
import type { Show } from '../../schemas/state';
import type { PackageTemplate } from '../../templates/declaration';
import { fileOf, packagesOf } from './show-packages';

const LONGEST_MANIFEST = 1_000_000;

/** A manifest with comments or last commas is taken too, and its own id comes before its actions'. */
function idIn(manifest: string): unknown {
  try {
    return (JSON.parse(manifest) as { id?: unknown }).id;
  } catch {
    return /"id"\s*:\s*"([^"]*)"/.exec(manifest)?.[1];
  }
}

/** A file that cannot be read has none, and the server says what is wrong with it. */
async function ografIdsIn(file: File): Promise<unknown[]> {
  if (file.size > limits.packageBytes) return [];
  let room: number = limits.templates;
  try {
    const manifests = unzipSync(new Uint8Array(await file.arrayBuffer()), {
      filter: ({ name, originalSize }) =>
        /^(?!__MACOSX).*\.ograf(?:\.json)?$/i.test(name) && originalSize <= LONGEST_MANIFEST && room-- > 0,
    });
    return Object.values(manifests).map((bytes) => idIn(strFromU8(bytes)));
  } catch {
    return [];
  }
}

/** Those that came in the file that it would replace. It goes to the last of them. */
export async function earlierEdition(show: Show, file: File): Promise<PackageTemplate[]> {
  const all = packagesOf(show);
  const named = all.filter((own) => fileOf(show, own) === file.name);
  const identified = all.filter(({ package: own }) => own.format === 'ograf' && own.id);
  const ids = identified.length > 0 ? await ografIdsIn(file) : [];
  // A zip of several can take only the place of another such zip.
  const same = identified.filter(
    ({ package: own }) => 'id' in own && ids.includes(own.id) && (ids.length === 1 || own.under),
  );
  const both = same.filter((own) => named.includes(own));
  const last = [both, named, same].find(({ length }) => length > 0)?.at(-1);
  if (!last) return [];
  const isWhole = ids.length !== 1 && last.package.under !== undefined;
  return [...all.filter((own) => isWhole && own !== last && own.package.under === last.package.under), last];
}
