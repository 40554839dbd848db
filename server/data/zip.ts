import { zipSync } from 'fflate';
import { limits } from '../../schemas/plain/limits';
import { notAShow } from './table';
import { BadZip, unzip, type Files } from './unzip';

/** Pictures, fonts and sounds are packed already. */
export const pack = async (files: Files): Promise<Uint8Array> =>
  zipSync(
    Object.fromEntries(
      files.map(([name, bytes]) => [name, [bytes, { level: name.endsWith('.json') ? 6 : 0 }]]),
    ),
  );

export async function unpack(bytes: Uint8Array): Promise<Files> {
  try {
    return await unzip(bytes, limits.archiveBytes);
  } catch (error) {
    throw error instanceof BadZip ? notAShow(error.message) : error;
  }
}
