/**
 * The uploaded fonts that are in memory. Each is there only while someone holds it. HarfBuzz frees its copy when the
 * objects that stand for it are collected, so `dropped` must let go of every one.
 */
import { toSfnt } from '../assets/font';
import type { Store } from '../store/store';

interface Listener {
  loaded: (hash: string, sfnt: Uint8Array) => void;
  dropped: (hash: string) => void;
}

export class UploadedFonts {
  readonly #fonts = new Map<string, Uint8Array>();
  readonly #holders = new Map<string | symbol, { hashes: string[]; fresh: boolean }>();

  constructor(
    private readonly files: Store['files'],
    private readonly listener: Listener,
  ) {}

  /** These take the place of what the holder had. Hashes of other files are passed over. */
  async hold(holder: string | symbol, hashes: string[]): Promise<void> {
    if (hashes.length === 0 && !this.#holders.has(holder)) return;
    const found = new Map<string, Uint8Array | undefined>();
    for (const hash of hashes) found.set(hash, this.#fonts.get(hash) ?? (await this.#read(hash)));
    // Nothing waits from here on, so no other holder can drop a font between its loading and its use.
    for (const [hash, sfnt] of found) {
      if (!sfnt || this.#fonts.has(hash)) continue;
      this.#fonts.set(hash, sfnt);
      this.listener.loaded(hash, sfnt);
    }
    this.#holders.set(holder, { hashes, fresh: true });
    this.#dropUnheld();
  }

  /** Holds fonts for as long as some work takes. They stay loaded until the next look for those that nobody holds. */
  async during<Result>(hashes: string[], work: () => Promise<Result>): Promise<Result> {
    const holder = Symbol();
    await this.hold(holder, hashes);
    try {
      return await work();
    } finally {
      this.#holders.delete(holder);
    }
  }

  /** Lets go for each named holder that has not asked since the last call, unless it is one to keep. */
  forgetIdle(keeps: (holder: string) => boolean): void {
    for (const [holder, held] of this.#holders) {
      if (typeof holder === 'string' && !held.fresh && !keeps(holder)) this.#holders.delete(holder);
      held.fresh = false;
    }
    this.#dropUnheld();
  }

  async #read(hash: string): Promise<Uint8Array | undefined> {
    const file = await this.files.get(hash);
    return file?.mediaType.startsWith('font/') ? toSfnt(file.bytes) : undefined;
  }

  #dropUnheld(): void {
    const held = new Set([...this.#holders.values()].flatMap(({ hashes }) => hashes));
    for (const hash of this.#fonts.keys()) {
      if (held.has(hash)) continue;
      this.#fonts.delete(hash);
      this.listener.dropped(hash);
    }
  }
}
