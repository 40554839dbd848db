/** How users' text names a variable or a field, and how their HTML and CSS name an upload. */

export const PLACEHOLDER = /\{\{\s*([A-Za-z][\w.-]*)\s*\}\}/g;

/** As in `src="asset:logo"` and `url(asset:logo)`. */
export const ASSET_ADDRESS = /(?<=src=["']?|url\(\s{0,8}["']?)asset:([\w-]+)/g;

export const hasPlaceholder = (text: string): boolean => text.includes('{{');

export const namesIn = (text: string): string[] =>
  [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name);

export const assetsNamedIn = (code: string): string[] =>
  [...code.matchAll(ASSET_ADDRESS)].map(([, id = '']) => id);
