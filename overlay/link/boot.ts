import type { Boot } from '../../schemas/events';

export const boot = JSON.parse(document.getElementById('boot')?.textContent ?? '{}') as Boot;

/** Reloads when the server has other pages than this one, and only once, whatever a cache in between serves. */
export function followBuild(build: string): boolean {
  if (build === boot.build || history.state === build) return false;
  history.replaceState(build, '');
  location.reload();
  return true;
}
