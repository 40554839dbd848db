/** A show's browser sources in OBS: their tally, and what is wrong with them. */
import { layoutOf, MAIN_LAYOUT } from '../../core/layouts/view';
import type { ObsSource, Tally } from '../../schemas/obs';
import type { Show } from '../../schemas/state';
import { readPageAddress, withToken, type PageAddress } from './page-address';
import { holdersOf, type BrowserInput, type Size, type Survey } from './survey';
import type { WayBack } from './way-back';

/** What a source is held against. */
export interface Standard {
  show: Show;
  way: WayBack;
  /** Whether a token lets a page draw the show. */
  opens: (token: string) => Promise<boolean>;
  overlayLink: () => Promise<string>;
}

export interface Examined {
  input: BrowserInput;
  address: PageAddress;
  /** Set if it should have another size. */
  size: Size | undefined;
  /** Set if its address does not work. */
  stale: string | undefined;
  /** Set if it has nothing to draw. */
  missing: string | undefined;
}

/** Undefined for a layout that the show lacks. */
export const canvasOf = (show: Show, layout: string | undefined): Size | undefined =>
  layout === undefined || layout === MAIN_LAYOUT ? show.settings.canvas : layoutOf(show, layout)?.canvas;

async function staleness({ url, token }: PageAddress, { way, opens }: Standard): Promise<string | undefined> {
  if (!way.leadsHere(url))
    return `It looks for Strapline at ${url.origin}, which is not this server's address`;
  if (!way.needsToken(url)) return undefined;
  if (!token) return 'Its address has no token, and this server wants one';
  return (await opens(token)) ? undefined : 'The token in its address is wrong, or has been revoked';
}

function missingFrom(show: Show, { page, layout, only }: PageAddress): string | undefined {
  if (page !== 'overlay') return undefined;
  if (!canvasOf(show, layout)) return `It draws the layout "${layout}", which the show does not have`;
  if (only.length === 0 || show.graphics.some(({ id }) => only.includes(id))) return undefined;
  return `It draws only ${only.map((id) => `"${id}"`).join(', ')}, which the show does not have`;
}

export async function examine({ browsers }: Survey, standard: Standard): Promise<Examined[]> {
  const examined: Examined[] = [];
  for (const input of browsers) {
    const address = readPageAddress(input.url);
    if (!address) continue;
    // A stage page fills any size.
    const canvas = address.page === 'overlay' ? canvasOf(standard.show, address.layout) : undefined;
    const size =
      canvas && (canvas.width !== input.width || canvas.height !== input.height) ? canvas : undefined;
    const missing = missingFrom(standard.show, address);
    examined.push({ input, address, size, missing, stale: await staleness(address, standard) });
  }
  return examined;
}

/**
 * OBS's own word for preview, "showing", also holds for whatever a multiview, a projector or a dialog shows. So the
 * preview's scene is followed down instead.
 */
function tallyOf({ name, active }: BrowserInput, { items, preview }: Survey): Tally {
  if (active) return 'program';
  const shown = items.filter(({ enabled }) => enabled);
  return preview !== null && holdersOf(name, shown).has(preview) ? 'preview' : 'off';
}

export function viewSource({ input, address, size, stale, missing }: Examined, survey: Survey): ObsSource {
  const { name, width, height } = input;
  const holders = holdersOf(name, survey.items);
  const faults: ObsSource['faults'] = [];
  if (stale) faults.push({ kind: 'address', detail: stale });
  if (missing) faults.push({ kind: 'missing', detail: missing });
  if (size)
    faults.push({
      kind: 'size',
      detail: `It is ${width} × ${height}, and the canvas is ${size.width} × ${size.height}`,
    });
  const { origin, pathname, search } = withToken(address.url, undefined);
  return {
    name,
    url: origin + pathname + search,
    width,
    height,
    scenes: survey.scenes.filter((scene) => holders.has(scene)),
    tally: tallyOf(input, survey),
    faults,
  };
}
