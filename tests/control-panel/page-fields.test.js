import { expect, test } from 'vitest';
import { pageFieldsFault, pageFieldsOf, withPageFields } from '../../control-panel/packages/page-fields';

const page = {
  fields: [
    { name: 'f0', label: 'Name', type: 'line', default: 'Ada' },
    { name: 'f1', label: 'Role', type: 'line', default: '' },
  ],
  titles: ['{{f1}}'],
  preset: { hint: '', values: { f0: 'Ada', f1: 'Host' } },
  package: { format: 'caspar', keys: {} },
};

test('a field that is given another key keeps its name, and so its values', () => {
  const [first, second] = pageFieldsOf(page);
  const edited = withPageFields(page, [{ ...first, key: 'guest name' }, second]);
  expect(edited.fields).toEqual(page.fields);
  expect(edited.package.keys).toEqual({ f0: ['guest name'] });
  expect(edited.titles).toEqual(['{{f1}}']);
});

test('a new field takes nothing from a removed one, and any key gets a name that a template allows', () => {
  const added = ['f1', 'template', '2nd line'].map((key) => ({ key, label: '', type: 'line' }));
  const edited = withPageFields(page, [pageFieldsOf(page)[0], ...added]);
  expect(edited.fields.map(({ name }) => name)).toEqual(['f0', 'f1-2', 'template-2', 'field']);
  expect(edited.package.keys).toEqual({ 'f1-2': ['f1'], 'template-2': ['template'], field: ['2nd line'] });
  expect(edited.preset.values).toEqual({ f0: 'Ada' });
  expect(edited.titles).toBeUndefined();
});

test('a key cannot be empty, or be there twice', () => {
  expect(pageFieldsFault([{ key: ' ' }])).toMatch(/needs the name/);
  expect(pageFieldsFault([{ key: 'f0' }, { key: 'f0 ' }])).toBe('Two fields have the name "f0" in the page');
  expect(pageFieldsFault(pageFieldsOf(page))).toBeUndefined();
});
