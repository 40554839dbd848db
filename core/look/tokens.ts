import type { Show } from '../../schemas/state';
import { inkOn } from './contrast';
import { fontStack, textScaleOf, themes, typefaceOf, unitOf } from './themes';

/** Prefixed, so that a font of the same name on the computer is never taken for it. */
export const familyOf = (font: string): string => `strapline-${font}`;

/** The CSS custom properties that set a show's look. docs/look.md lists them for designers. */
export function tokensOf(show: Pick<Show, 'settings' | 'assets'>): Record<string, string | number> {
  const { theme, canvas } = show.settings;
  const base = themes[theme.name];
  const accent = theme.accent ?? base.accent;
  const surface = theme.surface ?? base.surface;
  return {
    '--accent': accent,
    '--on-accent': inkOn(accent),
    '--surface': surface,
    '--on-surface': inkOn(surface),
    '--radius': `${(theme.radius ?? base.radius) * unitOf(canvas)}px`,
    '--scale': textScaleOf(show),
    '--font': [...fontStack(typefaceOf(show)).map(familyOf), 'sans-serif'].join(', '),
  };
}

/** The greens and blues that mixers key by default. */
const KEY_COLOURS: Record<string, string> = { green: '#00ff00', blue: '#0000ff', black: '#000000' };

/** Undefined for what is no background. An address may leave out the `#`. */
export function backgroundColour(name: string): string | undefined {
  if (name === 'transparent') return name;
  if (Object.hasOwn(KEY_COLOURS, name)) return KEY_COLOURS[name];
  return /^#?[\da-f]{6}$/i.test(name) ? `#${name.slice(-6)}` : undefined;
}
