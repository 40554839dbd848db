/** RSS 0.9x, 1.0 and 2.0, Atom and JSON Feed, read as forgivingly as a feed reader does. */
import { isUtf8 } from 'node:buffer';
import { DomHandler, DomUtils, parseDocument, Parser } from 'htmlparser2';
import { oneLine } from '../../schemas/plain/one-line';
import { plainText, shortened } from './plain-text';
import { unreadable, WebPage, type Table } from './table';

type Element = NonNullable<ReturnType<typeof DomUtils.findOne>>;

const COLUMNS = ['title', 'id', 'published', 'thumbnail', 'section', 'summary', 'link'] as const;
type Story = Record<(typeof COLUMNS)[number], string>;

/** A post without a title is given the start of its text. */
const UNTITLED_LENGTH = 280;

/** Most telling first. Atom 0.3 has `issued`, `created` and `modified`. */
// prettier-ignore
const DATES = [
  'pubdate', 'published', 'issued', 'dcterms:issued', 'dc:date', 'dcterms:date', 'updated', 'modified',
  'dcterms:modified', 'created', 'dcterms:created',
];

/** Which says what its dates mean by IST, or by a month's name. */
function languageIn(head: string): string | undefined {
  const [, tag] =
    /(?:<(?:dc:)?language>\s*|\sxml:lang=["'])([a-z]{2,3}(?:[-_][a-z]{2})?)\b/i.exec(head) ?? [];
  return tag?.replace('_', '-').toLowerCase();
}

function tableOf(stories: Story[]): Table {
  const rows = stories.map((story, index) => {
    const title = story.title || shortened(story.summary, UNTITLED_LENGTH);
    const whole: Story = { ...story, title, id: story.id || story.link };
    return { place: `Item ${index + 1}`, cells: COLUMNS.map((column) => whole[column]) };
  });
  return { format: 'feed', columns: [...COLUMNS], named: true, rows };
}

const localName = ({ name }: Element): string => name.replace(/^(?:atom|rss|rdf|a\d*):/, '');

/** Atom 0.3 may pack any text so. */
function fromBase64(element: Element): string {
  const bytes = Buffer.from(DomUtils.textContent(element), 'base64');
  if (!isUtf8(bytes)) return '';
  return /html/.test(element.attribs.type ?? '') ? plainText(bytes.toString()) : oneLine(bytes.toString());
}

/** Markup that was left unescaped in a field counts as part of its text. */
function wordsOf(element: Element | undefined): string {
  if (!element) return '';
  if (element.attribs.mode === 'base64') return fromBase64(element);
  // A field that was never closed has swallowed the ones after it.
  const source = element.children
    .filter(
      (node) =>
        !(
          'name' in node && /^(?:link|guid|description|pubdate|category|summary|id|updated)$/.test(node.name)
        ),
    )
    .map((node) =>
      'name' in node ? DomUtils.getOuterHTML(node, { encodeEntities: 'utf8' }) : DomUtils.textContent(node),
    )
    .join('');
  return element.attribs.type === 'text' && !DomUtils.findOne(() => true, element.children)
    ? oneLine(source)
    : plainText(source);
}

function storyOf(item: Element): Story {
  const children = item.children.filter((node) => 'attribs' in node);
  const child = (...names: string[]) =>
    names.flatMap((name) => children.filter((element) => localName(element) === name));
  const raw = (...names: string[]) =>
    child(...names)
      .map((element) => DomUtils.textContent(element).trim())
      .find(Boolean) ?? '';
  const words = (...names: string[]) =>
    child(...names)
      .map(wordsOf)
      .find(Boolean) ?? '';
  const isPicture = ({ name, attribs: { type = '', medium = '', url = '' } }: Element) =>
    name === 'media:thumbnail' ||
    (/^(?:media:content|enclosure|link)$/.test(name) &&
      /^image|\.(?:jpe?g|png|webp|gif)\b/i.test(type || medium || url));
  const picture = DomUtils.findOne(isPicture, item.children);
  return {
    title: words('title', 'dc:title'),
    id: raw('guid', 'id') || (item.attribs['rdf:about'] ?? ''),
    published: raw(...DATES),
    thumbnail: picture?.attribs.url ?? picture?.attribs.href ?? '',
    section: words('category', 'dc:subject') || (child('category')[0]?.attribs.term ?? ''),
    summary: shortened(words('description', 'summary', 'content', 'content:encoded'), 2_000),
    link:
      raw('link') ||
      (child('link').find(({ attribs }) => (attribs.rel ?? 'alternate') === 'alternate')?.attribs.href ?? ''),
  };
}

function advertisedFeed(html: string): string | undefined {
  const isFeed = ({ name, attribs: { rel = '', type = '' } }: Element) =>
    name === 'link' &&
    /\balternate\b/i.test(rel) &&
    /^application\/(?:rss\+xml|atom\+xml|rdf\+xml|feed\+json)/i.test(type);
  return DomUtils.findOne(isFeed, parseDocument(html).children)?.attribs.href;
}

const DEEPEST = 500;

/** The prefix by which each namespace is known here, whichever one a feed gives it. */
const NAMESPACES: [address: RegExp, prefix: string][] = [
  [/purl\.org\/dc\/elements/, 'dc:'],
  [/purl\.org\/dc\/terms/, 'dcterms:'],
  [/purl\.org\/rss\/1\.0\/modules\/content/, 'content:'],
  [/search\.yahoo\.com\/mrss/, 'media:'],
  [/w3\.org\/2005\/atom|purl\.org\/atom\/ns/i, 'atom:'],
  [/purl\.org\/rss\/1\.0\/?$|userland\.com\/rss|netscape\.com\/rdf|w3\.org\/1999\/xhtml/, ''],
];

class FeedTree extends DomHandler {
  private readonly prefixes = new Map<string, string>();

  override onopentag(name: string, attribs: Record<string, string>): void {
    // Each item is searched to its full depth, so items that nest without end would take quadratic time.
    if (this.tagStack.length > DEEPEST)
      throw unreadable(`The feed nests more than ${DEEPEST} elements deep; its tags may not be closed`);
    for (const [attribute, address] of Object.entries(attribs)) {
      const known = attribute.startsWith('xmlns:') && NAMESPACES.find(([pattern]) => pattern.test(address));
      if (known) this.prefixes.set(`${attribute.slice('xmlns:'.length).toLowerCase()}:`, known[1]);
    }
    const prefix = name.slice(0, name.indexOf(':') + 1);
    // The root's own prefix is the feed's, whatever address it stands for.
    if (/:(?:rss|feed)$/.test(name) && this.tagStack.length === 1) this.prefixes.set(prefix, '');
    super.onopentag(`${this.prefixes.get(prefix) ?? prefix}${name.slice(prefix.length)}`, attribs);
  }
}

/** Undefined for text that only begins with a `<`. */
export function readMarkup(text: string): Table | undefined {
  const head = text.slice(0, 8_192).replace(/<!--.*?-->/gs, '');
  const root = /<((?:[\w.-]+:)?(?:rss|feed|RDF))[\s>]/i.exec(head);
  if (!root || /<html[\s>]/i.test(head.slice(0, root.index))) {
    if (/<(?:!doctype html|html|head|body|title|h1|script|meta|form|div)[\s>]/i.test(head))
      throw new WebPage(advertisedFeed(text));
    if (/^\s*<\?xml|^\s*<(\w+)[\s>].*<\/\1>\s*$/s.test(text))
      throw unreadable('This is XML, but not an RSS or Atom feed');
    return undefined;
  }
  // The parser would close whatever is open, and half a feed would then take the other half off the air.
  if (!new RegExp(`</${root[1]}\\s*>`, 'i').test(text.slice(-8_192)))
    throw unreadable('The feed is cut off before its end');
  const options = { xmlMode: true, lowerCaseTags: true };
  const tree = new FeedTree(undefined, options);
  new Parser(tree, options).end(text);
  const { children } = tree.root;
  const items = DomUtils.findAll((element) => /^(?:item|entry)$/.test(localName(element)), children);
  return { ...tableOf(items.map(storyOf)), language: languageIn(head) };
}

export function readJsonFeed(items: Record<string, unknown>[]): Table {
  const text = (...values: unknown[]) =>
    String(values.find((value) => (typeof value === 'string' && value) || typeof value === 'number') ?? '');
  return tableOf(
    items.map((item) => ({
      title: plainText(text(item.title)),
      id: text(item.id),
      published: text(item.date_published, item.date_modified),
      thumbnail: text(item.image, item.banner_image),
      section: text(Array.isArray(item.tags) && item.tags[0]),
      summary: shortened(plainText(text(item.summary, item.content_text, item.content_html)), 2_000),
      link: text(item.url),
    })),
  );
}
