import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { hashOf, root, unlessDone } from '../../scripts/stamp.js';

test('a set-up step is done again when its source changes or it failed, and not otherwise', async () => {
  const folder = `.cache/stamp-test-${process.pid}`;
  mkdirSync(join(root, folder, 'source'), { recursive: true });
  onTestFinished(() => rmSync(join(root, folder), { recursive: true }));
  const done = [];
  const run = (text, step = () => void done.push(text)) => {
    writeFileSync(join(root, folder, 'source/file'), text);
    return unlessDone(`${folder}/stamp`, hashOf([`${folder}/source`]), step);
  };
  for (const text of ['one', 'one', 'two']) await run(text);
  await expect(run('three', () => Promise.reject(new Error('failed')))).rejects.toThrow();
  await run('two');
  expect(done).toEqual(['one', 'two', 'two']);
});

test.each(['.', 'integrations/companion'])('the lockfile in %s names no registry', (folder) => {
  expect(readFileSync(join(root, folder, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
