import { Refusal } from '../../../core/refusal';
import type { Field, Package, PackageTemplate } from '../../../templates/declaration';

type WithoutAsset<Own> = Own extends Package ? Omit<Own, 'asset'> : never;

/** A template but for what only the show can give it: its id, and its upload's. */
export interface ReadTemplate {
  name: string;
  /** Tells it from the others of its file, in lower-case letters, digits and hyphens. */
  slug: string;
  fields: Field[];
  preset?: PackageTemplate['preset'];
  package: WithoutAsset<Package>;
}

export interface ReadPackage {
  kind: 'package' | 'lottie';
  /** What to store. */
  bytes: Uint8Array;
  templates: ReadTemplate[];
}

export const unusable = (cause: string): Refusal =>
  new Refusal('invalid', `This package cannot be used: ${cause}`);
