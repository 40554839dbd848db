import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/stamp.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const licences = read('dist/LICENSES.md');
const sections = licences.split(/^## (?=\S+ \d\S* \()/m).slice(1);

test('the build names the libraries of the server and of each page, once, and none without its terms', () => {
  const headings = sections.map((section) => section.split('\n')[0]);
  expect(headings.map((heading) => heading.split(' ')[0])).toEqual(
    expect.arrayContaining(['fastify', 'svelte', 'bits-ui', 'swagger-ui-dist']),
  );
  expect(headings).toEqual([...new Set(headings)]);
  expect(
    sections.filter((section) => !/permi(?:ssion|tted)|spdx\.org\/licenses\/[A-Z]/i.test(section)),
  ).toEqual([]);
});

test.each(['LICENSE', 'NOTICE', 'swagger-ui-es-bundle.js.LICENSE.txt'])(
  'it holds Swagger UI’s %s',
  (file) => {
    expect(licences).toContain(read(`node_modules/swagger-ui-dist/${file}`).trim());
  },
);
