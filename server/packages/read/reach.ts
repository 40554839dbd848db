/** Follows a graphic's references through its package, to find what it will not be able to load. */
import type { PackageFiles } from './files';
import { someOf } from './loose';
import { isPage, sourceOf, type Source } from './source';

export interface Reach {
  /** By path, with the graphic's own file first. */
  sources: Map<string, Source>;
  hosts: Set<string>;
  missing: Set<string>;
}

/** A made-up place for the package, deep enough that a reference which leaves it can be told. */
const ROOT = new URL('https://package.invalid/root/');

function urlOf(address: string, from: string): URL | undefined {
  try {
    return new URL(address, new URL(from.split('/').map(encodeURIComponent).join('/'), ROOT));
  } catch {
    return undefined;
  }
}

function pathOf({ pathname }: URL): string | undefined {
  if (!pathname.startsWith(ROOT.pathname)) return undefined;
  const path = pathname.slice(ROOT.pathname.length);
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The path in the package that an address in the file `from` means, whether or not a file is there. */
export function pathMeant(address: string, from: string): string | undefined {
  const url = urlOf(address, from);
  return url?.origin === ROOT.origin ? pathOf(url) : undefined;
}

export function otherHostOf(address: string): string | undefined {
  const url = urlOf(address, '');
  return url && /^(?:http|ws)s?:$/.test(url.protocol) && url.host !== ROOT.host ? url.host : undefined;
}

interface Links {
  source: Source;
  found: Set<string>;
  hosts: Set<string>;
  missing: Set<string>;
}

function linksOf(files: PackageFiles, path: string): Links {
  const source = sourceOf(path, () => files.text(path));
  const links: Links = { source, found: new Set(), hosts: new Set(), missing: new Set() };
  for (const address of new Set([...source.loads, ...source.mentions])) {
    const host = otherHostOf(address);
    const meant = pathMeant(address, path);
    const found = meant && files.find(meant);
    const isNoFile =
      /^\s*(?:data:|blob:|about:|javascript:|#|%23|var$|http:\/\/www\.w3\.org\/)/i.test(address) ||
      meant === '' ||
      meant?.endsWith('/');
    if (isNoFile) continue;
    if (host) links.hosts.add(host);
    else if (found) links.found.add(found);
    // A warning names a few and counts the rest, so more would only cost time for each graphic that shares the file.
    else if (links.missing.size < 1_000) links.missing.add(meant ?? address);
  }
  return links;
}

/** Each file is parsed once, however many graphics of a pack share it. */
export function reachIn(files: PackageFiles): (entry: string) => Reach {
  const known = new Map<string, Links>();
  return (entry) => {
    const reach: Reach = { sources: new Map(), hosts: new Set(), missing: new Set() };
    const paths = new Set([entry]);
    for (const path of paths) {
      const links = known.get(path) ?? linksOf(files, path);
      known.set(path, links);
      reach.sources.set(path, links.source);
      for (const host of links.hosts) reach.hosts.add(host);
      for (const missing of links.missing) reach.missing.add(missing);
      // Another page has scripts and functions of its own.
      if (path === entry || !isPage(path)) for (const found of links.found) paths.add(found);
    }
    return reach;
  };
}

const remembered = (pattern: RegExp) => {
  const known = new WeakMap<Source, boolean>();
  return ({ sources }: Reach): boolean =>
    [...sources.values()].some((source) => {
      if (!known.has(source)) known.set(source, pattern.test(source.code));
      return known.get(source);
    });
};

export const writesHtml = remembered(
  /innerHTML|outerHTML|insertAdjacentHTML|\.html\(|document\.write|createContextualFragment|unsafeHTML/,
);
export const decodesHtml = remembered(/\bhtmlDecode\s*\(/);
const asksServer = remembered(/["'`]\/api\/\w/);
const entersFrame = remembered(/\.contentDocument\b|\.contentWindow\??\.(?!postMessage\b)/);

/** The pages of the package that a graphic puts in a frame and reaches into, which a sandbox forbids. */
export function nestedPages(reach: Reach): string[] {
  const pages = [...reach.sources.keys()].slice(1).filter(isPage);
  return pages.length > 0 && entersFrame(reach) ? pages : [];
}

export function warningsOf(reach: Reach): string[] {
  const { hosts, missing, sources } = reach;
  const faults = [...sources].flatMap(([path, { fault }]) => (fault ? `${path}: ${fault}` : []));
  return [
    hosts.size > 0 &&
      `It uses ${someOf(hosts)}, and a package cannot reach other hosts. Put the fonts, scripts and pictures that it needs in the zip.`,
    missing.size > 0 && `It asks for files that the package lacks: ${someOf(missing)}.`,
    asksServer(reach) &&
      'It asks its playout server, such as SPX, for data under /api/, and will get none here.',
    faults.length > 0 && `A script is not valid JavaScript, and will not run. ${someOf(faults)}.`,
  ].filter((warning) => warning !== false);
}

export const NESTED = 'reaches into a nested frame, which needs an origin of its own and is not supported';
