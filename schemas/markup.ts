import { defaultTreeAdapter, parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { grouped } from './plain/limits';

const ELEMENTS = new Set(
  `div span p h1 h2 h3 h4 h5 h6 header footer main section article aside figure figcaption blockquote
   ul ol li dl dt dd table caption colgroup col thead tbody tfoot tr th td
   b i u s em strong small sub sup mark time bdi br hr img style
   svg g defs path rect circle ellipse line polyline polygon text tspan
   linearGradient radialGradient stop clipPath mask`.split(/\s+/),
);

const LOCAL_IMAGE = /^(?:asset:[\w-]+|asset:\{\{[^{}]+\}\}|data:image\/.*)$/s;
const DEEPEST = 64;

/** More than the longest template can spell out. */
const MOST_ELEMENTS = 20_000;

const SCRIPTED = 'may not hold a javascript: address: templates only draw, and run no script';

/** A browser skips spaces and control characters before an address, and tabs and line breaks within it. */
const isScript = (address: string): boolean => /^javascript:/i.test(address.replace(/[\p{Cc} ]/gu, ''));

/** The parser reopens every unclosed <b> or <i> in each later paragraph, so a short text can make millions. */
function parseWithinBounds(html: string): Tree.DocumentFragment | undefined {
  let count = 0;
  const createElement: typeof defaultTreeAdapter.createElement = (...parts) => {
    if (++count > MOST_ELEMENTS) throw new RangeError('Too many elements');
    return defaultTreeAdapter.createElement(...parts);
  };
  try {
    return parseFragment(html, { treeAdapter: { ...defaultTreeAdapter, createElement } });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function faultIn(parent: Tree.ParentNode, depth: number): string | undefined {
  if (depth > DEEPEST) return `may nest at most ${DEEPEST} elements deep`;
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue;
    if (!ELEMENTS.has(node.tagName))
      return `may not hold <${node.tagName}>: templates only draw, and run no script`;
    for (const { name, value } of node.attrs) {
      if (/^(?:on|href$|srcset$|background$|is$)/.test(name)) return `may not hold the attribute "${name}"`;
      if (name === 'src' && !LOCAL_IMAGE.test(value))
        return 'shows uploaded images only: write src="asset:ID"';
      // Entities are decoded by now, which the check of the whole source cannot see through.
      const fault = isScript(value) ? SCRIPTED : styleFault(value);
      if (fault) return fault;
    }
    const fault = faultIn(node, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

/** Why a designer's HTML is refused, as the end of a sentence; undefined when it is fine. */
export function markupFault(html: string): string | undefined {
  const fragment = parseWithinBounds(html);
  if (!fragment) return `makes more than ${grouped(MOST_ELEMENTS)} elements: close each tag that it opens`;
  return styleFault(html) ?? faultIn(fragment, 0);
}

/** An overlay calls no other host, so a style sheet that does would silently look wrong on air. */
export function styleFault(css: string): string | undefined {
  if (/url\([\s"']*javascript:/i.test(css)) return SCRIPTED;
  return /@import|url\([\s"']*(?:https?:)?\/\//i.test(css)
    ? 'may not load from another address: upload the file and write url(asset:ID)'
    : undefined;
}
