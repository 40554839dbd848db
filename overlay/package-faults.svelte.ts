/** Why packages on this page have failed. An output reports these, and the panel lists those of its own monitors. */
import type { PackageFault } from '../schemas/plain/package-page';

// eslint-disable-next-line svelte/prefer-svelte-reactivity -- those who write it must not come to depend on it
const byOwner = new Map<object, PackageFault>();
let all = $state.raw<PackageFault[]>([]);

export const packageFaults = {
  get current(): PackageFault[] {
    return all;
  },
  /** Each owner has one at most. */
  set(owner: object, fault: PackageFault | undefined): void {
    if (fault) byOwner.set(owner, fault);
    if (fault ?? byOwner.delete(owner)) all = [...byOwner.values()];
  },
};
