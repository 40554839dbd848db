import { limits } from '../../schemas/plain/limits';
import type { Source, Story } from '../../schemas/state';
import type { Reach } from '../outbound/policy';
import type { Store } from '../store/store';
import { download } from './download';

const AT_ONCE = 4;
const EACH_MS = 5_000;
/** After this long the headlines go ahead, without the pictures that are still to come. */
const ALL_MS = 8_000;

interface ThumbnailRequest {
  show: string;
  source: Source;
  /** What a relative address is relative to. */
  base: string;
  reach: Reach;
  store: Store;
  signal: AbortSignal;
}

/** Fetches, checks and stores the pictures of new stories. One that fails leaves its story without. */
export async function withThumbnails(
  stories: Story[],
  { show, source, base, reach, store, signal }: ThumbnailRequest,
): Promise<Story[]> {
  const pictures = new Map<string, Pick<Story, 'image' | 'aspect'>>();
  for (const {
    story: { imageUrl, image, aspect },
  } of source.entries) {
    if (imageUrl) pictures.set(imageUrl, image ? { image, aspect } : {});
  }
  const addresses = [...new Set(stories.flatMap(({ imageUrl }) => imageUrl ?? []))].slice(
    0,
    limits.thumbnails,
  );
  const wanted = addresses.filter((address) => !pictures.has(address));
  const deadline = performance.now() + ALL_MS;

  async function work(): Promise<void> {
    for (let address; performance.now() < deadline && (address = wanted.shift());) {
      pictures.set(address, {});
      try {
        const { bytes = new Uint8Array() } = await download({
          url: new URL(address, base).href,
          reach,
          mostBytes: limits.thumbnailBytes,
          timeoutMs: EACH_MS,
          signal,
        });
        const { inspect } = await import('../assets/inspect');
        const { kind, hash, mediaType, aspect } = await inspect('thumbnail', 'thumbnail', Buffer.from(bytes));
        if (kind !== 'image') continue;
        await store.files.putThumbnail(show, hash, { mediaType, bytes });
        pictures.set(address, { image: hash, aspect });
      } catch {
        // The story airs without it.
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  // A picture that was not tried loses its address, so that it is tried when the feed next changes.
  return stories.map(({ imageUrl, ...story }) =>
    imageUrl && pictures.has(imageUrl) ? { ...story, imageUrl, ...pictures.get(imageUrl) } : story,
  );
}
