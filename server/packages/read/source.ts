/** What one page, style sheet or script plainly shows of itself. It is parsed, and never run. */
import { parse, type AnyNode, type Program } from 'acorn';
import { full } from 'acorn-walk';
import { Parser } from 'htmlparser2';
import { literalOf } from './literal';

export interface Source {
  /** Addresses that it loads, as written, which are relative to itself. */
  loads: string[];
  /** Addresses on other hosts that its code holds. */
  mentions: string[];
  /** CasparCG's functions that it gives the page, and whether each does anything. */
  functions: Map<string, boolean>;
  /** The names f0, f1… in it, each with the text that stands there. */
  numbered: Map<string, string>;
  definition?: { value: unknown; hasCode: boolean };
  /** Its scripts. */
  code: string;
  /** Why a script could not be parsed. */
  fault?: string;
}

/** A longer script is a library or a film in text, and would take seconds and a gigabyte to parse. */
const LONGEST_SCRIPT = 3_000_000;

/** Each tag costs the parser as much as those that are open around it. */
const DEEPEST_TAG = 1_000;

const NUMBERED = /^f\d{1,3}$/;
const FUNCTIONS = ['update', 'play', 'next', 'stop'];
const DEFINITION = 'SPXGCTemplateDefinition';
const IN_CSS =
  /(?:url\(\s{0,20}|@import\s{0,20}(?=["']))(?:"([^"\n]{1,2000})"|'([^'\n]{1,2000})'|([^\s"'()]{1,2000}))/gi;
const IN_TAG = /(?:\ssrc|<link\b[^<>]{0,200}\shref)=["']([^"'\s]{1,2000})/gi;
const ELSEWHERE = /^(?:https?:|wss?:)?\/\/(?!www\.w3\.org\/)[\w-]+(?:\.[\w-]+|:\d)\S*$/i;

const matches = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, ...groups]) => groups.join(''));

const emptySource = (): Source => ({
  loads: [],
  mentions: [],
  functions: new Map(),
  numbered: new Map(),
  code: '',
});

function addStyles(source: Source, css: string): void {
  for (const address of matches(css.replace(/\/\*[^]*?(?:\*\/|$)/g, ''), IN_CSS)) source.loads.push(address);
}

function programOf(code: string): Program {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'script' });
  }
}

const textOf = (node: AnyNode | null | undefined): string | undefined => {
  const value =
    node?.type === 'Literal' || node?.type === 'TemplateLiteral' ? literalOf(node, () => {}) : undefined;
  return typeof value === 'string' ? value : undefined;
};

function propertyOf(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  return !node.computed && node.property.type === 'Identifier' ? node.property.name : textOf(node.property);
}

const isWindow = (node: AnyNode): boolean =>
  node.type === 'Identifier' && ['window', 'globalThis', 'self'].includes(node.name);

const isImportMeta = (node: AnyNode | undefined, property: string): boolean =>
  node?.type === 'MemberExpression' && node.object.type === 'MetaProperty' && propertyOf(node) === property;

function loadedBy(node: AnyNode): string | undefined {
  if ('source' in node) return textOf(node.source);
  if (node.type === 'CallExpression' && isImportMeta(node.callee, 'resolve'))
    return textOf(node.arguments[0]);
  if (node.type === 'NewExpression' && isImportMeta(node.arguments[1], 'url'))
    return textOf(node.arguments[0]);
  return undefined;
}

function define(source: Source, name: string | undefined, value: AnyNode | null | undefined): void {
  if (!name || !value) return;
  const isEmpty = 'params' in value && value.body.type === 'BlockStatement' && value.body.body.length === 0;
  if (FUNCTIONS.includes(name)) source.functions.set(name, !isEmpty);
  if (name !== DEFINITION) return;
  const definition: NonNullable<Source['definition']> = { value: undefined, hasCode: false };
  definition.value = literalOf(value, () => (definition.hasCode = true));
  source.definition = definition;
}

function addText(source: Source, text: string, isLibrary: boolean): void {
  if (NUMBERED.test(text) && !source.numbered.has(text)) source.numbered.set(text, '');
  // A library names hosts in its messages and credits.
  const found = [...matches(text, IN_CSS), ...matches(text, IN_TAG), ...(isLibrary ? [] : [text])];
  for (const address of found) if (ELSEWHERE.test(address.slice(0, 2_000))) source.mentions.push(address);
}

function addProgram(source: Source, program: Program, isLibrary: boolean): void {
  const constants = new Map<string, AnyNode>();
  for (const node of program.body) {
    if (node.type === 'FunctionDeclaration') define(source, node.id.name, node);
    if (node.type === 'VariableDeclaration')
      for (const { id, init } of node.declarations) {
        if (id.type !== 'Identifier' || !init) continue;
        constants.set(id.name, init);
        define(source, id.name, init);
      }
    if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      const { left, right } = node.expression;
      if (left.type === 'Identifier') define(source, left.name, right);
    }
  }
  full(program, (node) => {
    const loaded = loadedBy(node);
    if (loaded) source.loads.push(loaded);
    if (
      node.type === 'AssignmentExpression' &&
      node.left.type === 'MemberExpression' &&
      isWindow(node.left.object)
    )
      define(
        source,
        propertyOf(node.left),
        (node.right.type === 'Identifier' && constants.get(node.right.name)) || node.right,
      );
    const text = node.type === 'TemplateElement' ? node.value.cooked : (textOf(node) ?? propertyOf(node));
    if (text) addText(source, text, isLibrary);
  });
}

function addScript(source: Source, code: string, isLibrary: boolean): void {
  source.code += `${code}\n`;
  if (code.length > LONGEST_SCRIPT) return;
  try {
    addProgram(source, programOf(code), isLibrary);
  } catch (error) {
    // A browser's stack may be deeper than ours.
    const { message } = error as Error;
    if (!/\bstack\b/.test(message)) source.fault ??= message;
  }
}

function loadedByTag(
  tag: string,
  { src, href, rel = '', poster }: Record<string, string>,
): (string | undefined)[] {
  if (tag === 'link') return /stylesheet/i.test(rel) ? [href] : [];
  return tag === 'image' ? [href] : [src, poster];
}

function addPage(source: Source, html: string): void {
  let open: { read: (text: string) => void; text: string } | undefined;
  const readerOf = (tag: string, { type = '', id = '' }: Record<string, string>) => {
    if (tag === 'style') return (css: string) => addStyles(source, css);
    if (tag === 'script' && /^$|script|module/i.test(type))
      return (code: string) => addScript(source, code, false);
    return NUMBERED.test(id) ? (text: string) => void source.numbered.set(id, text) : undefined;
  };
  const close = () => {
    open?.read(open.text);
    open = undefined;
  };
  let depth = 0;
  const parser = new Parser({
    onopentag(tag, attributes) {
      if (++depth > DEEPEST_TAG) parser.pause();
      close();
      for (const address of loadedByTag(tag, attributes)) if (address) source.loads.push(address);
      if (attributes.style) addStyles(source, attributes.style);
      const read = readerOf(tag, attributes);
      open = read && { read, text: '' };
    },
    ontext(text) {
      if (open) open.text += text;
    },
    onclosetag() {
      depth--;
      close();
    },
  });
  parser.end(html);
}

export const isPage = (path: string): boolean => /\.html?$/i.test(path);
export const isScript = (path: string): boolean => /\.[cm]?js$/i.test(path);

export function sourceOf(path: string, read: () => string): Source {
  const source = emptySource();
  if (isPage(path)) addPage(source, read());
  else if (/\.css$/i.test(path)) addStyles(source, read());
  else if (isScript(path))
    addScript(source, read(), /\.min\.|(?:^|\/)(?:libs?|vendor|node_modules)\//i.test(path));
  return source;
}
