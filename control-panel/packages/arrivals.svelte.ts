/** The files that are to become graphics, in turn. Anything can hand one over through this, without loading the dialog. */
import type { PackageTemplate } from '../../templates/declaration';
import { importDesigns } from '../designer/design-files';
import type { Desk } from '../state/desk.svelte';
import { sortOf, type Sort } from './recognise';

export interface Arrival {
  file: File;
  sort: 'package' | 'lottie' | 'video';
  /** The template whose file it is to replace. */
  replaces?: PackageTemplate;
}

const GRAPHIC_ENDINGS = '.zip,.html,.htm,.json,.lottie';
export const endingsFor = (replaces?: PackageTemplate): string =>
  replaces ? GRAPHIC_ENDINGS : `${GRAPHIC_ENDINGS},.webm`;

let waiting = $state.raw<Arrival[]>([]);

export const nextArrival = (): Arrival | undefined => waiting[0];
export const endArrival = (ended: Arrival): void => void (waiting = waiting.filter((one) => one !== ended));
export const endArrivals = (): void => void (waiting = []);

const NOT_ADMIN: Partial<Record<Sort, string>> = {
  package: 'is a package, which holds code, so only an admin can add it',
  lottie: 'is a Lottie animation, which only an admin can make into a graphic',
  video: 'is a video, which only an admin can make into a graphic',
  design: 'is an exported design, which only an admin can import',
};

/** Why a file of this sort cannot be taken now. */
function obstacle(desk: Desk, sort: Sort): string | undefined {
  if (sort === 'show')
    return desk.ownsServer
      ? 'is an exported show. It goes in with Import a show, under Shows'
      : 'is an exported show, which only an admin of all shows can import';
  if (!desk.loaded) return 'needs a show to go into. Open one first';
  return desk.can('template.put') ? undefined : NOT_ADMIN[sort];
}

/** Takes the packages, animations, videos and designs among some files, or says why not. Gives the other files back. */
export async function takeGraphics(desk: Desk, files: File[], replaces?: PackageTemplate): Promise<File[]> {
  const sorted: { file: File; sort: Sort }[] = [];
  for (const file of files) sorted.push({ file, sort: await sortOf(file) });

  const hasPage = sorted.some(({ file, sort }) => sort === 'package' && /\.html?$/i.test(file.name));
  const hasParts = files.some(({ name }) => /\.(?:m?js|css)$/i.test(name));
  if ((hasPage && hasParts) || sorted.some(({ sort }) => sort === 'part')) {
    desk.say('A graphic of several files goes in whole. Zip its folder, and drop the zip.', 'warning');
    return [];
  }

  const others: File[] = [];
  const designs: File[] = [];
  for (const { file, sort } of sorted) {
    const why = obstacle(desk, sort);
    if (sort === 'other' || sort === 'part' || (replaces && sort !== 'package' && sort !== 'lottie'))
      others.push(file);
    else if (why) desk.say(`"${file.name}" ${why}.`, 'warning');
    else if (sort === 'design') designs.push(file);
    else if (sort !== 'show') waiting = [...waiting, { file, sort, replaces }];
  }
  await importDesigns(desk, designs);
  return others;
}

/** For files that were chosen as graphics, and so have nowhere else to go. */
export async function takeChosen(desk: Desk, files: File[], replaces?: PackageTemplate): Promise<void> {
  const [other] = await takeGraphics(desk, files, replaces);
  const kinds = replaces
    ? 'a package or a Lottie file'
    : 'a package, a Lottie file, a WebM or an exported design';
  if (other) desk.say(`"${other.name}" is not ${kinds}.`, 'warning');
}
