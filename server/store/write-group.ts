import type Database from 'libsql';

interface Write {
  run: () => unknown;
  resolve: (result: never) => void;
  reject: (error: unknown) => void;
}

/** Writes that are asked for in one turn of the event loop share a transaction, and so a sync. */
export function groupWrites(database: Database.Database): <Result>(run: () => Result) => Promise<Result> {
  let waiting: Write[] = [];

  function flush(): void {
    const group = waiting;
    waiting = [];
    try {
      database.exec('BEGIN IMMEDIATE');
      const results = group.map(({ run }) => run());
      database.exec('COMMIT');
      group.forEach(({ resolve }, index) => resolve(results[index] as never));
    } catch (error) {
      for (const { reject } of group) reject(error);
      // SQLite rolls back by itself after some errors, such as a full disk.
      if (database.open && database.inTransaction) database.exec('ROLLBACK');
    }
  }

  return (run) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ run, resolve, reject }) === 1) setImmediate(flush);
    });
}
