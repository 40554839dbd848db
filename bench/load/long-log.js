import { join } from 'node:path';
import Connection from 'libsql';

/**
 * Fills a show's log with airings, in a data folder whose server is stopped. Airing them would take days.
 * @param {string} folder
 * @param {string} show
 * @param {number} count
 */
export function fillLog(folder, show, count) {
  const database = new Connection(join(folder, 'strapline.db'));
  const began = Date.now() - count;
  database.exec(`
    BEGIN;
    DELETE FROM log WHERE show = '${show}';
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count})
    INSERT INTO log SELECT '${show}', n, ${began} + n, 'item.aired', 'news', NULL, 'item.aired news headline ' || n,
      json_object('at', ${began} + n, 'type', 'item.aired', 'graphic', 'news', 'item', 'i' || (n % 500),
        'text', 'Harbour bridge reopens after repairs ' || n, 'durationMs', 14000)
    FROM numbers;
    UPDATE shows SET last_entry = ${count} WHERE id = '${show}';
    COMMIT;
    PRAGMA wal_checkpoint(TRUNCATE)`);
  database.close();
}
