/**
 * Keeps the marks above and below a line on its plate, which is the nearest element with `data-plate`. A line that
 * reaches past it is moved, and made smaller if that is not enough; a plate marked `grows` is first made taller. Any
 * other line is left as it is.
 */
import { createContext } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import { held } from '../frozen';
import { baselineOf, inkOf, isEuropean, isPlain, topOf } from './ink';

/** Gives a new value whenever a graphic's plates or font may have changed. */
const [getLook, setLook] = createContext<() => unknown>();
export { setLook };

/** In ems: how near a mark may come to the edge of its plate, and how far from it one that came nearer is put. */
const NEAREST = 0.06;
const MARGIN = 0.11;

/** Only some themes paint a plate behind a breaking item. */
const isUnpainted = (plate: HTMLElement): boolean =>
  plate.dataset.plate === 'grows' && getComputedStyle(plate).backgroundColor === 'rgba(0, 0, 0, 0)';

function plateOf(element: Element): HTMLElement | null | undefined {
  const plate = element.parentElement?.closest<HTMLElement>('[data-plate]');
  return plate && isUnpainted(plate) ? plateOf(plate) : plate;
}

/** A plate may reach past a ticker's band, which then cuts it off. */
function roomAround(element: Element): { top: number; bottom: number } {
  const plate = plateOf(element);
  if (!plate) return { top: -Infinity, bottom: Infinity };
  const outer = roomAround(plate);
  const top = topOf(plate);
  return { top: Math.max(top, outer.top), bottom: Math.min(top + plate.offsetHeight, outer.bottom) };
}

/** Gives the function that takes its changes back. */
function fit(line: HTMLElement, text: string): (() => void) | undefined {
  const plate = plateOf(line);
  if (!plate?.offsetHeight) return undefined;
  const size = parseFloat(getComputedStyle(line).fontSize);
  const ink = inkOf(text, line);
  const [above, below, margin] = [ink.above * size, ink.below * size, MARGIN * size];
  const place = () => ({ ...roomAround(line), baseline: baselineOf(line) });

  let { top, bottom, baseline } = place();
  // A theme gives this, in ems, where the top of a plate is no edge that can be seen.
  const headroom = Number(getComputedStyle(plate).getPropertyValue('--headroom')) * size;
  const clearance = Math.min(
    baseline - above - top + (isEuropean(text) ? headroom : 0),
    bottom - baseline - below,
  );
  if (clearance >= (isEuropean(text) ? 0 : NEAREST * size)) return undefined;

  if (plate.dataset.plate === 'grows') {
    const band = roomAround(plate);
    const spare = (band.bottom - band.top - plate.offsetHeight) / 2 - NEAREST * size;
    const growth = Math.max(0, Math.min(margin - clearance, spare));
    plate.style.cssText = `box-sizing: content-box; padding-block: ${growth}px`;
    ({ top, bottom, baseline } = place());
  }
  const scale = Math.min(1, (bottom - top) / (above + below + 2 * margin));
  const highest = top + (above + margin) * scale;
  const lowest = bottom - (below + margin) * scale;
  const shift = Math.max(highest, Math.min(lowest, baseline)) - baseline;
  line.style.cssText = `position: relative; top: ${shift}px; font-size: ${scale}em`;
  return () => (line.style.cssText = plate.style.paddingBlock = plate.style.boxSizing = '');
}

export function fitMarks(text: () => string): Attachment<HTMLElement> {
  // Digits are all of one height, so a ticking timer does not call for a new fit.
  const shape = $derived(isPlain(text()) ? '' : text().replace(/\d/g, '0'));
  const look = $derived.by(held(getLook()));
  return (line) => {
    if (!shape) return undefined;
    void look;
    return fit(line, shape);
  };
}
