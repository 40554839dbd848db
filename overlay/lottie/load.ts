/** Fetches the player and the files, ahead of the take that needs them. */
import { chooseFont } from '../../core/lottie/fonts';
import { lottiesInUse } from '../../core/lottie/uses';
import type { Show } from '../../schemas/state';
import { loadFonts } from '../fonts.svelte';
import { nodes } from '../link/nodes';
import { importPatiently } from '../patient-import';
import type { Animation } from './player';

const RETRY_MS = 1_000;
const MOST_KEPT = 32;

let player: Promise<typeof import('./player')> | undefined;
const known = new Map<string, Promise<Animation>>();

/** Keeps trying while the server is away. */
async function download(hash: string): Promise<string> {
  for (;;) {
    const response = await fetch(`${nodes.current}/files/${hash}`).catch(() => undefined);
    if (response?.status === 404) throw new Error('its file is missing');
    const json = response?.ok && (await response.text().catch(() => undefined));
    if (json) return json;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

export function loadLottie(hash: string): Promise<Animation> {
  player ??= importPatiently(() => import('./player'));
  const animation =
    known.get(hash) ?? Promise.all([player, download(hash)]).then(([{ open }, json]) => open(json));
  known.delete(hash);
  known.set(hash, animation);
  for (const oldest of [...known.keys()].slice(0, -MOST_KEPT)) known.delete(oldest);
  return animation;
}

/** `files` must have arrived before any text is written. */
export function fontsFor({ fonts, scripts }: Animation, look: Pick<Show, 'settings' | 'assets'>) {
  const chosen = new Map(fonts.map((font) => [font.fName, chooseFont(font, look)]));
  return { chosen, files: [...scripts, ...[...chosen.values()].map(({ font }) => font)] };
}

export function keepLottiesReady(show: Show): void {
  for (const hash of lottiesInUse(show).slice(0, MOST_KEPT))
    loadLottie(hash).then(
      (animation) => loadFonts(fontsFor(animation, show).files),
      // It is reported when it is drawn.
      () => known.delete(hash),
    );
}
