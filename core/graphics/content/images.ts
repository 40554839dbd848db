import type { Content } from '../../../schemas/templates';
import { PLACEHOLDER } from '../../text/placeholders';

/** How a designer's HTML and CSS name an uploaded image: `src="asset:logo"` and `url(asset:logo)`. */
export const ASSET_ADDRESS = /(?<=src=["']?|url\(\s{0,8}["']?)asset:([\w-]+)/g;

/** No more of a field is needed to find the image that it names, however often a template repeats it. */
const LONGEST_ADDRESS = 80;

export const assetsNamedIn = (code: string): string[] =>
  [...code.matchAll(ASSET_ADDRESS)].map(([, id = '']) => id);

/** The uploaded images that a content shows, and the field that names each. */
export function imagesIn(content: Content): { id: string; field: string }[] {
  if (content.template === 'custom') {
    const { fields } = content;
    const filled = (source: string) =>
      source.replace(PLACEHOLDER, (_, name: string) =>
        Object.hasOwn(fields, name) ? String(fields[name]).slice(0, LONGEST_ADDRESS) : '',
      );
    return (['html', 'css'] as const).flatMap((field) =>
      assetsNamedIn(filled(content[field])).map((id) => ({ id, field })),
    );
  }
  return Object.entries(content).flatMap(([field, id]) =>
    /^image$|Logo$/.test(field) && typeof id === 'string' ? [{ id, field }] : [],
  );
}
