/** Reads Lottie files, for a template or for a design's layer. */
import { Refusal } from '../../../../core/refusal';
import { limits } from '../../../../schemas/plain/limits';
import type { LottieFacts } from '../../../../schemas/plain/package';
import type { Field } from '../../../../templates/declaration';
import { BadZip, type Files } from '../../../data/unzip';
import { cleaned, tooLarge } from './clean';
import { markerLosses, marksOf } from './marks';
import { fontLosses, nameTexts } from './texts';
import { animationsAmong, animationsIn, type Found } from './unpack';
import { BadLottie } from './values';

export interface ReadLottie {
  /** Of its JSON in a zip. */
  name?: string | undefined;
  /** Plain JSON with its pictures inside, which is what is stored. */
  bytes: Uint8Array;
  facts: LottieFacts;
  fields: Field[];
  warnings: string[];
}

/** Past this, a list of warnings is not read. */
const MOST_WARNINGS = limits.packageWarnings - 1;

function read(found: Found): ReadLottie {
  const { file, warnings: lost } = cleaned(found);
  const { texts, warnings: unnamed } = nameTexts(file);
  const bytes = Buffer.from(JSON.stringify(file));
  if (bytes.length > limits.uploadBytes) throw tooLarge();
  const all = [...fontLosses(file), ...markerLosses(file), ...unnamed, ...lost];
  const more = all.length - MOST_WARNINGS;
  const { w: width, h: height, fr: frameRate, ip: first, op: end } = file;
  return {
    name: found.name,
    bytes,
    facts: { width, height, frameRate, frames: [first, end], marks: marksOf(file, texts.length > 0), texts },
    fields: texts.map(({ name, label, text, lines }) => ({
      name,
      label,
      type: lines ? 'lines' : 'line',
      default: text,
    })),
    warnings: more > 1 ? [...all.slice(0, MOST_WARNINGS), `${more} more things will not draw`] : all,
  };
}

/** Every animation in an upload, or among the files of a zip. None, if it holds no Lottie file. */
export async function readLotties(upload: Uint8Array | Files, name: string): Promise<ReadLottie[]> {
  try {
    const found = Array.isArray(upload) ? animationsAmong(upload) : await animationsIn(upload);
    if (found.length > limits.templates)
      throw new BadLottie(`it holds more than ${limits.templates} animations`);
    return found.map(read);
  } catch (error) {
    if (!(error instanceof BadLottie || error instanceof BadZip)) throw error;
    throw new Refusal('invalid', `"${name}" is not a usable Lottie file: ${error.message}`);
  }
}

/** For a layer, which plays one animation. */
export async function readLottie({ bytes, name }: { bytes: Uint8Array; name: string }): Promise<ReadLottie> {
  const [one, ...others] = await readLotties(bytes, name);
  if (one && others.length === 0) return one;
  throw new Refusal(
    'invalid',
    one
      ? `"${name}" holds ${others.length + 1} animations; upload one for a layer, or all of them as templates`
      : `"${name}" holds no Lottie animation`,
  );
}
