import Database from 'libsql';

/**
 * Asks a database file one question, and closes it again.
 * @param {string} path
 * @param {string} source
 */
export function rowsOf(path, source) {
  const database = new Database(path);
  try {
    return /** @type {unknown[][]} */ (database.prepare(source).raw().all());
  } finally {
    database.close();
  }
}

export const numberOf = (/** @type {string} */ path, /** @type {string} */ source) =>
  Number(rowsOf(path, source)[0]?.[0]);
