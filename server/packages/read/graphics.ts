/** Finds the graphics among a package's files. */
import anyAscii from 'any-ascii';
import { Refusal } from '../../../core/refusal';
import { limits } from '../../../schemas/plain/limits';
import { isTemplatePage, readCaspar } from './caspar';
import { stemOf, type PackageFiles } from './files';
import { ownNameOf, type Found, type Opened } from './graphic';
import { shortened, someOf } from './loose';
import { manifestsIn, readOgraf } from './ograf';
import { reachIn } from './reach';
import { unusable, type ReadTemplate } from './result';
import { isPage } from './source';

function fewEnough(paths: string[]): string[] {
  if (paths.length <= limits.templates) return paths;
  throw new Refusal(
    'too-large',
    `A show holds at most ${limits.templates} templates, and this package has ${paths.length}`,
  );
}

/** A page beside an OGraf graphic is its preview, unless it has a definition or there is no such graphic to play. */
function graphicsIn(opened: Opened): { found: Found[]; isGuess: boolean } {
  const { files, reachOf } = opened;
  const ograf = fewEnough(manifestsIn(files)).map((path) => readOgraf(opened, path));
  const nested = new Set(ograf.flatMap((found) => ('fault' in found ? (found.pages ?? []) : [])));
  const pages = files.paths.filter(
    (path) => isPage(path) && !nested.has(path) && !path.includes('node_modules/'),
  );
  const plays = ograf.some((found) => 'template' in found);
  const templates = pages.filter((page) =>
    plays ? reachOf(page).sources.get(page)?.definition : isTemplatePage(reachOf(page)),
  );
  const likely = pages.length === 1 ? pages : pages.filter((page) => /^index\.html?$/i.test(page));
  const isGuess = templates.length + ograf.length === 0;
  const caspar = fewEnough(isGuess ? likely : templates).map((page) => readCaspar(opened, page));
  return { found: [...ograf, ...caspar], isGuess };
}

export function nothingIn({ paths }: PackageFiles): Refusal {
  const some = (ending: RegExp) => paths.filter((path) => ending.test(path));
  const [zips, pages] = [some(/\.(?:zip|lottie)$/i), paths.filter(isPage)];
  if (paths.length === 0) return unusable('the zip is empty');
  if (pages.length > 0)
    return unusable(`none of its pages has CasparCG's play or update function: ${someOf(pages)}`);
  if (zips.length > 0) return unusable(`it holds other packages; unzip it, and upload ${someOf(zips)}`);
  if (some(/\.(?:ft|swf)$/i).length > 0)
    return unusable('it holds Flash templates, and only HTML ones can be played');
  if (some(/\.(?:aep|mogrt)$/i).length > 0)
    return unusable('it holds an After Effects project; export that as Lottie, or as WebM with alpha');
  return unusable(`it has no OGraf manifest (*.ograf.json) and no HTML page, only ${someOf(paths)}`);
}

export const slugOf = (name: string): string =>
  anyAscii(name)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 40)
    .replace(/^-|-$/g, '') || 'graphic';

/** `name` is the upload's, for a graphic that has none. `isGuess` says that nothing showed itself to be a template. */
export function templatesIn(
  files: PackageFiles,
  name: string,
): { templates: ReadTemplate[]; isGuess: boolean } {
  const { found, isGuess } = graphicsIn({ files, reachOf: reachIn(files) });
  const faults = new Map<string, string[]>();
  for (const one of found)
    if ('fault' in one) faults.set(one.fault, [...(faults.get(one.fault) ?? []), one.path]);
  const causes = [...faults]
    .slice(0, 10)
    .map(
      ([fault, [first = '', ...more]]) =>
        `${shortened(first, 100)}${more.length > 0 ? ` (like ${someOf(more)})` : ''} ${fault}`,
    );
  const playable = found.filter((one) => 'template' in one);
  if (playable.length === 0 && causes[0]) throw unusable(causes[0]);

  const slugs = new Set<string>();
  const owns = playable.map(({ path, template }) => slugOf(ownNameOf(path) || template.name));
  const templates = playable.map(({ path, template }, index) => {
    const own = owns[index] ?? '';
    // The folder tells namesakes apart, and does so the same way when the pack has grown.
    const isShared = owns.indexOf(own) !== owns.lastIndexOf(own);
    const stem = isShared ? slugOf(`${path.split('/').at(-2) ?? ''}-${own}`) : own;
    let slug = stem;
    for (let count = 2; slugs.has(slug); count++) slug = `${stem}-${count}`;
    slugs.add(slug);
    if (index === 0)
      template.package.warnings.push(...causes.map((cause) => shortened(`Left out: ${cause}.`, 1_000)));
    return { ...template, name: template.name || shortened(stemOf(name), 80), slug };
  });
  return { templates, isGuess };
}
