/** Why packages on this page have failed. An output reports these, and the panel lists those of its own monitors. */
import { untrack } from 'svelte';
import type { PackageFault } from '../schemas/plain/package-page';

let known = $state.raw<[owner: object, fault: PackageFault][]>([]);

export const packageFaults = {
  get current(): PackageFault[] {
    return known.map(([, fault]) => fault);
  },
  /** Each owner has one at most. */
  set(owner: object, fault: PackageFault | undefined): void {
    const before = untrack(() => known);
    const others = before.filter(([one]) => one !== owner);
    if (fault || others.length < before.length) known = fault ? [...others, [owner, fault]] : others;
  },
};
