import type { Channel } from '../../schemas/plain/output-query';
import { channelStyle } from './channels';

/** JSON that cannot end the script element that holds it. */
export const scriptJson = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/**
 * A page to keep on the streaming computer. OBS never retries a source that failed to load, so this
 * stays transparent until a server answers and only then goes to the overlay. The probe is an image
 * because that needs no permission to cross origins, and a proxy's error page does not pass for one.
 */
export const launcherPage = (overlays: URL[], channel?: Channel): string => `<!doctype html>
<meta charset="utf-8">
<title>Strapline launcher</title>${channelStyle(channel)}
<script>
  const overlays = ${scriptJson(overlays.map(({ href }) => href))};
  let leaving = false;
  setInterval(() => {
    for (const overlay of overlays) {
      const probe = new Image();
      probe.onload = () => {
        if (!leaving) location.replace(overlay);
        leaving = true;
      };
      probe.src = new URL('/icon.svg?' + Date.now(), overlay);
      setTimeout(() => probe.removeAttribute('src'), 3000);
    }
  }, 500);
</script>
`;

/** The overlay's address on each node. `nodes` in the query names the others, and each is told of all. */
export function overlaysAt(origin: string, show: string, search: string): URL[] {
  const others = (new URLSearchParams(search).get('nodes') ?? '')
    .split(',')
    .filter((given) => /^https?:/i.test(given) && URL.canParse(given));
  const origins = [...new Set([origin, ...others].map((given) => new URL(given).origin))];
  return origins.map((node) => {
    const overlay = new URL(`/overlay/${show}${search}`, node);
    if (origins.length > 1) overlay.searchParams.set('nodes', origins.join());
    return overlay;
  });
}
