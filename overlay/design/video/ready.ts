/**
 * Videos that wait for their take. An output holds each one's whole file, so that it plays on while the server is away, and
 * one element that stands at its first frame. An element airs once, so it can never show a frame of an earlier take.
 */
import { videosToKeep } from '../../../core/design/videos';
import { equal } from '../../../core/equal';
import { allLayers } from '../../../schemas/plain/design';
import type { Show } from '../../../schemas/state';
import { nodes } from '../../link/nodes';
import { packageFaults } from '../../package-faults.svelte';
import { failureOf } from './failure';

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
  /** Why the newest of its elements that has failed did so, until another has its first frame. */
  error?: MediaError | null;
  /** The designs for which that has been reported. */
  blamed: Use[];
}

interface Use {
  template: string;
  upload: string;
}

const kept = new Map<string, Kept>();
let latest: Pick<Show, 'templates' | 'assets'> = { templates: [], assets: [] };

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

function usesOf(hash: string): Use[] {
  const uploads = latest.assets.filter((asset) => asset.hash === hash).map(({ id }) => id);
  return latest.templates.flatMap((template) => {
    const layers = template.drawing === 'design' ? allLayers(template.design.layers) : [];
    const upload = uploads.find((id) => layers.some((layer) => layer.type === 'video' && layer.video === id));
    return upload ? { template: template.id, upload } : [];
  });
}

/** So that the panel knows before the take, and still does when a stinger has left. */
function report(hash: string, video: Kept, error: MediaError | null): void {
  const uses = error ? usesOf(hash) : [];
  video.error = error;
  if (equal(uses, video.blamed)) return;
  for (const use of video.blamed) packageFaults.set(use, undefined);
  video.blamed = uses;
  if (!error) return;
  for (const use of uses) {
    const reason = failureOf(use.upload, error);
    packageFaults.set(use, { graphic: null, template: use.template, reason, stopped: true });
  }
}

function newSpare(hash: string, video: Kept): HTMLVideoElement {
  const element = elementFor(hash);
  const { signal } = video.loading;
  for (const type of ['error', 'loadeddata'])
    element.addEventListener(type, () => report(hash, video, element.error), { signal });
  return element;
}

function stock(hash: string, video: Kept): void {
  if (video.spare?.error) video.spare = void discard(video.spare);
  // Only a seek to another time reaches the decoder. Both of these lie in the first frame.
  if (video.spare) video.spare.currentTime = video.spare.currentTime > 0 ? 0 : 0.001;
  video.spare ??= newSpare(hash, video);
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
  latest = show;
  for (const [hash, video] of kept) {
    const { loading, address, spare, timer, error = null } = video;
    report(hash, video, wanted.includes(hash) ? error : null);
    if (wanted.includes(hash)) continue;
    kept.delete(hash);
    loading.abort();
    clearTimeout(timer);
    if (spare) discard(spare);
    if (address) URL.revokeObjectURL(address);
  }
  for (const hash of wanted.filter((one) => !kept.has(one))) {
    const video = { loading: new AbortController(), blamed: [] };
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
