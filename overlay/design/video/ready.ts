/**
 * Videos that wait for their take. An output holds each one's whole file, so that it plays on while the server is away, and
 * one element that stands at its first frame. An element airs once, so it can never show a frame of an earlier take.
 */
import { videosToKeep } from '../../../core/design/videos';
import type { Show } from '../../../schemas/state';
import { nodes } from '../../link/nodes';

const RETRY_MS = 2_000;

/** After a take, so that the next element's loading does not slow the start of this one. */
const RESTOCK_MS = 200;

/** Chromium takes the decoder from a player that has stood for 15 s. */
const WAKE_MS = 8_000;

interface Kept {
  loading: AbortController;
  /** The whole file, once it has come. */
  address?: string;
  spare?: HTMLVideoElement | undefined;
  timer?: ReturnType<typeof setTimeout>;
}

const kept = new Map<string, Kept>();

const addressOf = (hash: string): string => kept.get(hash)?.address ?? `${nodes.current}/files/${hash}`;

function elementFor(hash: string): HTMLVideoElement {
  const settings = { preload: 'auto', muted: true, playsInline: true, disableRemotePlayback: true };
  return Object.assign(document.createElement('video'), settings, { src: addressOf(hash) });
}

/** Frees its decoder and its connection at once. */
export function discard(element: HTMLVideoElement): void {
  element.remove();
  element.removeAttribute('src');
  element.load();
}

function stock(hash: string, video: Kept): void {
  // Only a seek to another time reaches the decoder. Both of these lie in the first frame.
  if (video.spare) video.spare.currentTime = video.spare.currentTime > 0 ? 0 : 0.001;
  video.spare ??= elementFor(hash);
  video.timer = setTimeout(stock, WAKE_MS, hash, video);
}

async function load(hash: string, video: Kept): Promise<void> {
  const { signal } = video.loading;
  const file = await fetch(addressOf(hash), { signal })
    .then((answer) => (answer.ok ? answer.blob() : undefined))
    .catch(() => undefined);
  if (signal.aborted) return;
  if (!file) return void (video.timer = setTimeout(() => void load(hash, video), RETRY_MS));
  video.address = URL.createObjectURL(file);
  stock(hash, video);
}

export function keepVideosReady(show: Show, only: string[] | undefined): void {
  const wanted = videosToKeep(show, only);
  for (const [hash, { loading, address, spare, timer }] of kept) {
    if (wanted.includes(hash)) continue;
    kept.delete(hash);
    loading.abort();
    clearTimeout(timer);
    if (spare) discard(spare);
    if (address) URL.revokeObjectURL(address);
  }
  for (const hash of wanted.filter((one) => !kept.has(one))) {
    const video = { loading: new AbortController() };
    kept.set(hash, video);
    void load(hash, video);
  }
}

/** The element that was waiting, or else a new one, which reads the file by ranges until the whole has come. */
export function takeElement(hash: string): HTMLVideoElement {
  const video = kept.get(hash);
  const spare = video?.spare;
  if (!spare) return elementFor(hash);
  video.spare = undefined;
  clearTimeout(video.timer);
  video.timer = setTimeout(stock, RESTOCK_MS, hash, video);
  return spare;
}
