import { readFileSync } from 'node:fs';

/** The rows of a table in tests/vectors, without its header. */
export const vectors = (name) =>
  readFileSync(new URL(`../vectors/${name}.tsv`, import.meta.url), 'utf8')
    .split(/\r?\n/)
    .slice(1)
    .filter(Boolean)
    .map((line) => line.split('\t'));
