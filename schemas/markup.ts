import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';

const ELEMENTS = new Set(
  `div span p h1 h2 h3 h4 h5 h6 header footer main section article aside figure figcaption blockquote
   ul ol li dl dt dd table caption colgroup col thead tbody tfoot tr th td
   b i u s em strong small sub sup mark time bdi br hr img style
   svg g defs path rect circle ellipse line polyline polygon text tspan
   linearGradient radialGradient stop clipPath mask`.split(/\s+/),
);

const LOCAL_IMAGE = /^(?:asset:[\w-]+|asset:\{\{[^{}]+\}\}|data:image\/.*)$/s;
const DEEPEST = 64;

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
    }
    const fault = faultIn(node, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

/** Why a designer's HTML is refused, as the end of a sentence; undefined when it is fine. */
export const markupFault = (html: string): string | undefined =>
  styleFault(html) ?? faultIn(parseFragment(html), 0);

/** An overlay calls no other host, so a style sheet that does would silently look wrong on air. */
export const styleFault = (css: string): string | undefined =>
  /@import|url\(\s*["']?\s*(?:https?:)?\/\//i.test(css)
    ? 'may not load from another address: upload the file and write url(asset:ID)'
    : undefined;
