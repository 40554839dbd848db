import type { Step } from '../../core/history/step';
import type { Patch, ShowSummary } from '../../schemas/events';
import type { Instant, LogEntry, Show } from '../../schemas/state';

export interface Commit {
  /** The show after the last patch. */
  show: Show;
  /** Consecutive revisions, the first of which follows the stored one. */
  patches: Patch[];
  entries: LogEntry[];
  /** New undo steps, by id. */
  steps: Map<number, Step>;
  droppedSteps: number[];
  dueAt: Instant | null;
}

export interface StoredShow extends ShowSummary {
  /** When time alone next changes it, so that the scheduler need not load it before. */
  dueAt: Instant | null;
  /** Whether it has sources to poll. */
  polls: boolean;
}

export interface StoredFile {
  mediaType: string;
  bytes: Uint8Array;
}

export interface LogPage {
  limit: number;
  /** Only entries with a lower `id`. */
  before?: number;
}

/** A write resolves only once it is on disk, and is whole or absent after a crash. */
export interface Store {
  list(): Promise<StoredShow[]>;
  load(id: string): Promise<Show | undefined>;
  /** False when the id is taken. */
  create(commit: Pick<Commit, 'show' | 'entries' | 'dueAt'>): Promise<boolean>;
  /** Removes a show with its history and log, for good. */
  erase(id: string): Promise<void>;
  /** False, with nothing written, when the stored revision is not the one that the patches follow. */
  commit(commit: Commit): Promise<boolean>;
  step(show: string, id: number): Promise<Step | undefined>;
  /** The newest entries of a page, oldest first. */
  log(show: string, page: LogPage): Promise<(LogEntry & { id: number })[]>;
  putFile(hash: string, file: StoredFile): Promise<void>;
  /** A picture that a source fetched, kept only while a show uses it. */
  putThumbnail(show: string, hash: string, file: StoredFile): Promise<void>;
  /** Drops a show's thumbnails that were unused at the last sweep too; one just fetched is not in use yet. */
  sweepThumbnails(show: string, inUse: string[]): Promise<void>;
  /** An upload or a thumbnail. */
  getFile(hash: string): Promise<StoredFile | undefined>;
  close(): Promise<void>;
}
