import { expect, test } from 'vitest';
import { emptyShow } from '../../core/show/defaults';
import { rebuild } from '../../core/show/rebuild';
import { sourceDefaults } from '../../core/sources/defaults';
import { parseCommand } from '../../schemas/commands/table';
import { readSource } from '../../server/workers/jobs';

const poll = (source) =>
  readSource({
    file: { bytes: Buffer.from('7'), polled: true },
    source,
    settings: { ...sourceDefaults, url: 'file:score.txt', variables: true },
    held: null,
  });

test('a text file is a variable only under a name that a text can use', async () => {
  expect((await poll('half-1')).delivery).toEqual({ variables: { 'half-1': '7' } });
  await expect(poll('1st-half')).rejects.toThrow(/named "1st-half".*begins with a letter/);
});

test('a show that holds a variable with an unusable name still exports as commands that import', () => {
  const variables = ['1st-half', 'goals'].map((name) => ({ name, value: '7' }));
  const command = rebuild({ ...emptyShow('old'), variables }).find(({ type }) => type === 'variables.set');
  expect(parseCommand(command).value).toEqual({ type: 'variables.set', values: { goals: '7' } });
});
