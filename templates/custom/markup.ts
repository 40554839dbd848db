import { withOwnDirection } from '../../core/text/direction';
import { fileUrl, withFileUrls } from '../../overlay/file-urls';
import { namesIn, PLACEHOLDER } from '../../schemas/plain/placeholders';
import type { Show } from '../../schemas/state';

type Fill = (valueOf: (name: string) => string, show: Pick<Show, 'assets'>) => void;

interface Parsed {
  fragment: DocumentFragment;
  /** The placeholders that it holds. */
  names: string[];
  fill: Fill;
}

/** Colours, lengths and plain words pass; anything that could end a declaration or a string is escaped. */
const inCss = (value: string): string =>
  /^[\w\s#.,%+-]*(?:\([\w\s.,%+-]*\))?$/.test(value) ? value : CSS.escape(value);

function fillerFor(node: Text | Attr, owner: Element | null): Fill {
  const source = node.nodeValue ?? '';
  const css = node instanceof Attr ? node.name === 'style' : owner?.localName === 'style';
  const written = css ? inCss : node instanceof Attr ? String : withOwnDirection;
  return (valueOf, show) => {
    let value = source.replace(PLACEHOLDER, (_, name: string) => written(valueOf(name)));
    if (css) value = withFileUrls(value, show);
    if (node instanceof Attr && node.name === 'src' && !value.startsWith('data:image/')) {
      value = fileUrl(show, value.replace(/^asset:/, '')) ?? '';
    }
    if (node.nodeValue !== value) node.nodeValue = value;
  };
}

/**
 * Parses a designer's HTML first and fills in values afterwards, as the text of nodes and attributes,
 * so that no value can become markup. The server has refused any HTML that could run a script.
 */
export function parseCustom(html: string, css: string): Parsed {
  const template = document.createElement('template');
  template.innerHTML = html;
  const { content: fragment } = template;
  fragment.prepend(Object.assign(document.createElement('style'), { textContent: css }));

  const nodes: (Text | Attr)[] = [];
  const walker = document.createTreeWalker(fragment, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Element) nodes.push(...Array.from(node.attributes));
    else nodes.push(node as Text);
    // A broken-image icon must never air.
    if (node instanceof HTMLImageElement) node.alt = '';
  }
  const open = nodes.filter(({ nodeValue }) => /\{\{|asset:/.test(nodeValue ?? ''));
  const fillers = open.map((node) =>
    fillerFor(node, node instanceof Attr ? node.ownerElement : node.parentElement),
  );
  return {
    fragment,
    names: [...new Set(open.flatMap(({ nodeValue }) => namesIn(nodeValue ?? '')))],
    fill: (valueOf, show) => fillers.forEach((fill) => fill(valueOf, show)),
  };
}
