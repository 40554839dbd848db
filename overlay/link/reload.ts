import { boot } from './boot';
import { nodes } from './nodes';

/** Loads the page again from the node that is known to answer, since the one that served it may be gone. */
export function reload(): void {
  if (nodes.current === location.origin) return location.reload();
  const address = new URL(location.pathname + location.search, nodes.current);
  address.searchParams.set('nodes', nodes.origins.join());
  location.replace(address);
}

/** Reloads when the server has other pages than this one, and only once, whatever a cache in between serves. */
export function followBuild(build: string): boolean {
  if (build === boot.build || history.state === build) return false;
  history.replaceState(build, '');
  reload();
  return true;
}
