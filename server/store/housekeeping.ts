/** What keeps memory and the database from growing without end, and the rolling backups. */
import { statSync } from 'node:fs';
import { DAY, MINUTE, SECOND, type Milliseconds } from '../../schemas/plain/duration';
import { UploadSweeper } from '../assets/sweeper';
import type { Options } from '../cli/options';
import type { Services } from '../services';
import { Repeater } from '../time/repeat';
import { backupsIn } from './sqlite/backups';
import { databaseIn } from './sqlite/file';

const KEEP_RECEIPTS_MS = DAY;
const IDLE_MS = 15 * SECOND;

async function prune({ store, shows }: Services, { keepLogMs }: Options): Promise<void> {
  for (const { id } of await store.shows.list()) await store.log.prune(id, shows.now() - keepLogMs);
  await store.receipts.prune(shows.now() - KEEP_RECEIPTS_MS);
  await store.deliveries.prune();
}

async function backUp(
  { runLongJob, log }: Services,
  { data: folder, backupEveryMs }: Options,
): Promise<void> {
  const newest = backupsIn(folder).find(({ kind }) => kind === 'auto')?.at ?? 0;
  const changedAt = Math.max(
    ...['', '-wal'].map(
      (ending) => statSync(databaseIn(folder) + ending, { throwIfNoEntry: false })?.mtimeMs ?? 0,
    ),
  );
  const at = Date.now();
  if (Math.abs(at - newest) < backupEveryMs || (changedAt < newest && newest < at)) return;
  const path = await runLongJob('backUp', { folder, kind: 'auto', at }).catch((error: Error) => {
    throw new Error(`No backup was made: ${error.message}`);
  });
  log.info({ path }, 'A backup was made');
}

/** The returned function stops the housekeeping. */
export function startHousekeeping(services: Services, options: Options): () => void {
  const repeater = new Repeater();
  const every = (ms: Milliseconds, work: () => unknown) => repeater.every(ms, work, services.report);

  // The clock notices that the computer has slept only when it is read.
  every(SECOND, services.clock);
  every(IDLE_MS, () => services.shows.cache.forgetIdle());
  every(IDLE_MS, () => services.shows.past.forgetOld((id) => services.shows.cache.queues.has(id)));
  every(IDLE_MS, () => services.typesetter.fonts.forgetIdle((holder) => services.shows.cache.has(holder)));
  every(Math.min(5 * MINUTE, options.keepLogMs / 4), () => prune(services, options));
  every(Math.min(IDLE_MS, options.keepLogMs / 4), new UploadSweeper(services).sweep);
  if (!options.database && options.backupEveryMs > 0)
    every(Math.min(MINUTE, options.backupEveryMs / 4), () => backUp(services, options));
  return repeater.stop;
}
