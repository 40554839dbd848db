/** Finds the animations in an upload: JSON alone, a `.lottie`, or a zip of Bodymovin's JSON with its images folder. */
import { posix } from 'node:path';
import { limits, megabytes } from '../../../../schemas/plain/limits';
import { unzip, type Files } from '../../../data/unzip';
import { bufferOf } from '../../../encoding/bytes';
import { BadLottie, isNode, type Node } from './values';

export interface Found {
  /** Its file's name in a zip, without the ending. */
  name?: string;
  json: Node;
  /** The bytes of a picture that it names by a path. */
  pictureAt: (path: string) => Uint8Array | undefined;
}

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** Undefined for JSON that is no animation. */
function animationIn(bytes: Uint8Array): Node | undefined {
  if (bytes.length > limits.uploadBytes)
    throw new BadLottie(`its JSON is over ${megabytes(limits.uploadBytes)}`);
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new BadLottie('its JSON is cut off or damaged');
  }
  return isNode(json) && Array.isArray(json.layers) && 'fr' in json ? json : undefined;
}

const mayBeAnimation = ([path, bytes]: Files[number]): boolean =>
  /\.json$/i.test(path) && !/(?:^|\/)(?:__MACOSX\/|\._)/.test(path) && bufferOf(bytes).includes('"layers"');

export function animationsAmong(files: Files): Found[] {
  const byPath = new Map(files.map(([path, bytes]) => [path.toLowerCase(), bytes]));
  return files.filter(mayBeAnimation).flatMap(([path, bytes]) => {
    const json = animationIn(bytes);
    const pictureAt = (named: string) => {
      const base = posix.basename(named);
      // Beside the JSON, or in the folders of the two versions of `.lottie`.
      const places = [named, `images/${base}`, base, `../images/${base}`, `../i/${base}`];
      return places.map((to) => byPath.get(posix.join(posix.dirname(path), to).toLowerCase())).find(Boolean);
    };
    return json ? [{ name: posix.basename(path).slice(0, -'.json'.length), json, pictureAt }] : [];
  });
}

export async function animationsIn(bytes: Uint8Array): Promise<Found[]> {
  if (isZip(bytes)) return animationsAmong(await unzip(bytes, limits.packageBytes));
  const json = animationIn(bytes);
  return json ? [{ json, pictureAt: () => undefined }] : [];
}
