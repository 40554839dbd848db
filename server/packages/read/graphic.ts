/** What the readers of a zip's formats have in common. */
import { posix } from 'node:path';
import type { Field } from '../../../templates/declaration';
import { stemOf, type PackageFiles } from './files';
import { otherHostOf, type Reach } from './reach';
import type { ReadTemplate } from './result';

export interface Opened {
  files: PackageFiles;
  reachOf: (entry: string) => Reach;
}

/** A graphic that was found at `path`, or why it cannot be played. */
export type Found = { path: string } & (
  | { template: Omit<ReadTemplate, 'slug'> }
  /** `pages` are its own, and no graphics beside it. */
  | { fault: string; pages?: string[] }
);

export const FULL_HD = { width: 1_920, height: 1_080 };

/** Its file's name, or its folder's where that says nothing. At the zip's top that may leave it none. */
export function ownNameOf(path: string): string {
  const stem = stemOf(path);
  return /^(?:index|manifest|graphic|template|)$/i.test(stem)
    ? posix.basename(posix.dirname(`/${path}`))
    : stem;
}

/** A default that is an address is as far out of reach as one in the code. */
export function withHostsOf(fields: Field[], reach: Reach): Reach {
  const hosts = fields.flatMap(({ default: value }) =>
    typeof value === 'string' && /^https?:\/\/\S+\.\w{2,5}$/.test(value) && value.split('/').length > 3
      ? (otherHostOf(value) ?? [])
      : [],
  );
  return { ...reach, hosts: new Set([...reach.hosts, ...hosts]) };
}
