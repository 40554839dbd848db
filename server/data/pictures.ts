/** Which upload a cell means by a file's name. */
import { folded } from '../../core/text/folded';
import type { Asset } from '../../schemas/state';
import { shortened } from './plain-text';
import type { Table } from './table';

export type Picture = Pick<Asset, 'id' | 'name' | 'hash'>;

/** An empty cell has no picture and no warning. */
interface FoundPicture {
  id: string | null;
  warning?: string;
}

export type PictureFinder = (cell: string) => FoundPicture;

/** As much of a show's uploads as a worker needs. */
export const picturesOf = ({ assets }: { assets: Asset[] }): Picture[] =>
  assets.flatMap(({ id, kind, name, hash }) => (kind === 'image' ? { id, name, hash } : []));

const ENDING = /\.(?:a?png|jpe?g|jfif|webp|gif|svg|heic|avif|tiff?|bmp)$/i;
const WEB_ADDRESS = /^(?:https?:|data:|\/\/|www\.)/i;
const NOTHING = /^(?:|-|–|—|n\/a|na|null|none)$/i;

export const isPictureFile = (cell: string): boolean => ENDING.test(cell.replace(/"$/, ''));

/** Whether a column that may be of pictures is shown to be, by one file's name or one upload among its cells. */
export const namesPictures = (cells: string[], find: PictureFinder): boolean =>
  cells.some((cell) => isPictureFile(cell) || find(cell).id !== null);

/** Windows puts quotes round a path that is copied, and macOS stores accents apart from their letters. */
const fileIn = (path: string): string =>
  (path.slice(-400).replace(/^"|"$/g, '').split(/[\\/]/).pop() ?? '').trim().normalize('NFC');

const stemOf = (file: string): string => file.replace(ENDING, '').toLowerCase();
const spaced = (stem: string): string => stem.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim();

/** Ways to spell a file's name, from the strictest. */
const SPELLINGS = [
  (file: string) => file,
  (file: string) => file.toLowerCase(),
  stemOf,
  (file: string) => spaced(stemOf(file)),
];

/** An id is often a file's name in ASCII. */
const asId = (file: string): string => spaced(folded(stemOf(file)));

/** An id that was made from the file's name says less than the name does, and may end in a count. */
const hasOwnId = ({ id, name }: Picture): boolean =>
  name === undefined || !asId(id).startsWith(asId(fileIn(name)));

function indexOf(pictures: Picture[], keyOf: (picture: Picture) => string): Map<string, Picture[]> {
  const index = new Map<string, Picture[]>();
  for (const picture of pictures) {
    const key = keyOf(picture);
    if (key) index.set(key, [...(index.get(key) ?? []), picture]);
  }
  return index;
}

/** A feed's pictures are addresses on its own site, which nobody means as an upload or expects to be told about. */
export const finderFor = ({ format }: Table, pictures: Picture[] = []): PictureFinder =>
  format === 'feed' ? () => ({ id: null }) : pictureFinder(pictures);

/** The strictest spelling that fits any upload decides. Where it fits two different pictures, neither is taken. */
export function pictureFinder(pictures: Picture[]): PictureFinder {
  const ids = new Set(pictures.map(({ id }) => id));
  const lookUps = [
    ...SPELLINGS.map((spell) => ({
      spell,
      index: indexOf(pictures, ({ name = '' }) => spell(fileIn(name))),
    })),
    { spell: asId, index: indexOf(pictures.filter(hasOwnId), ({ id }) => asId(id)) },
  ];
  return (cell) => {
    if (ids.has(cell)) return { id: cell };
    if (WEB_ADDRESS.test(cell))
      return { id: null, warning: 'The picture is a web address. Upload it, and give its file name' };
    const file = fileIn(cell);
    const isNothing = NOTHING.test(cell);
    const [first, ...others] = isNothing
      ? []
      : (lookUps.map(({ spell, index }) => index.get(spell(file))).find(Boolean) ?? []);
    const named = `"${shortened(file || cell, 80)}"`;
    if (!first)
      return isNothing ? { id: null } : { id: null, warning: `The picture ${named} is not uploaded` };
    const other = others.find(({ hash }) => hash !== first.hash);
    return other
      ? {
          id: null,
          warning: `The picture ${named} could be "${first.id}" or "${other.id}". Give one of those ids`,
        }
      : { id: first.id };
  };
}
