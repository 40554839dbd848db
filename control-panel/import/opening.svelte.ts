/** Which import is open. Any list can open the dialog through this, without loading it. */
import type { SourceSettings } from '../../schemas/sources';
import type { List } from './lists';

export interface Opening {
  list: List;
  files?: File[];
  text?: string;
  /** A source that is about to be linked. */
  link?: Partial<SourceSettings> & { url: string; headers?: Record<string, unknown> };
}

let opening = $state.raw<Opening>();

export const openedImport = (): Opening | undefined => opening;
export const openImport = (next: Opening): void => void (opening = next);
export const closeImport = (): void => (opening = undefined);
