/** Designs are drawn by a script of their own, which keeps the first one small. */
import type { Show } from '../schemas/state';
import { components, type Templates } from '../templates/registry';
import { nodes } from './link/nodes';
import { reload } from './link/reload';
import { importPatiently } from './patient-import';

type Designs = typeof import('./design');

/** After this long, the other graphics are drawn without it. */
const PATIENCE_MS = 3_000;

let loaded = $state.raw<Designs>();
let late = $state(false);
let loading: Promise<Designs> | undefined;

function load(): Promise<Designs> {
  const giveUpWaiting = () => (late = true);
  setTimeout(giveUpWaiting, PATIENCE_MS);
  return importPatiently(() => import('./design'), giveUpWaiting);
}

export const designs = {
  /** Undefined until it has arrived. */
  get current(): Designs | undefined {
    return loaded;
  },
  get late(): boolean {
    return late;
  },
  load: (): Promise<Designs> => (loading ??= load().then((arrived) => (loaded = arrived))),
  /** A page takes scripts only from the node that served it. If that has gone, it must be served by another. */
  rescue(): void {
    if (late && !loaded && nodes.current !== location.origin) reload();
  },
};

/** The library comes with that script. Until then, a stage draws no graphic that has a design. */
export const templatesDrawn = (show: Show): Templates => loaded?.templatesOf(show) ?? components;
