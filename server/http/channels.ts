import type { Channel } from '../../schemas/plain/output-query';

/**
 * The key turns every colour white and keeps its alpha, so over black it is the alpha as luminance. These functions work
 * on the encoded values, where an SVG filter would work in linear light and may not touch a package's frame. The fill's
 * filter changes nothing, and has it drawn by the same path as the key.
 */
const FILTERS: Record<Channel, string> = { fill: 'opacity(1)', key: 'brightness(0) invert(1)' };

/**
 * Written into the page, so that it is black from its first paint: a white key would cover the whole programme. What is
 * important in the first layer outranks all that a show's or OBS's custom CSS can say. A filter makes the body
 * the box of all that is fixed, so it must be the window's.
 */
export const channelStyle = (channel: Channel | undefined): string =>
  channel
    ? `<style>@layer channel {
  html { background: #000 !important; filter: none !important; opacity: 1 !important }
  body { position: fixed !important; inset: 0 !important; margin: 0 !important; width: auto !important; height: auto !important }
  body, html::before, html::after { filter: ${FILTERS[channel]} !important }
}</style>`
    : '';
