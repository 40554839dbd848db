/** A Lottie file as an upload. It is run in a worker. */
import type { Asset } from '../../schemas/state';
import { hashOf } from '../encoding/bytes';
import { readLottie } from '../packages/read/lottie';

export interface Received {
  asset: Asset;
  /** What to store. */
  bytes: Uint8Array;
}

export async function receiveLottie(upload: {
  id: string;
  name: string;
  bytes: Uint8Array;
}): Promise<Received> {
  const { bytes, facts, warnings } = await readLottie(upload);
  const [first, end] = facts.frames;
  const asset: Asset = {
    id: upload.id,
    kind: 'lottie',
    mediaType: 'application/json',
    bytes: bytes.length,
    hash: hashOf(bytes),
    aspect: facts.width / facts.height,
    seconds: (end - first) / facts.frameRate,
    lottie: facts,
    ...(warnings.length > 0 && { warnings }),
  };
  return { asset, bytes };
}
