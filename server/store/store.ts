import type { Database } from './database';
import { deliveryTable } from './deliveries';
import { fileUseTable } from './file-uses';
import { fileTables } from './files';
import { logTable } from './log';
import { receiptTable } from './receipts';
import { recordTable } from './records';
import { showTables } from './shows';

/** All that is kept, over either database. */
export const createStore = (database: Database) => ({
  database,
  shows: showTables(database),
  log: logTable(database),
  receipts: receiptTable(database),
  files: fileTables(database),
  fileUses: fileUseTable(database),
  deliveries: deliveryTable(database),
  tokens: recordTable(database, 'token'),
  triggers: recordTable(database, 'trigger'),
  webhooks: recordTable(database, 'webhook'),
  obs: recordTable(database, 'obs'),
  keys: recordTable(database, 'key'),
  switches: recordTable(database, 'switch'),
});

export type Store = ReturnType<typeof createStore>;
