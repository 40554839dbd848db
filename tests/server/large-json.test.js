import { expect, test } from 'vitest';
import { isLarge, jsonBytes, jsonText } from '../../server/encoding/large-json';

const items = Array.from({ length: 3_000 }, (_, id) => ({
  id,
  text: `"😀\n${'x'.repeat(300)}`,
  tag: undefined,
}));
const value = { absent: undefined, 'a"b': [[], {}, null, undefined, { items }], long: 'y'.repeat(200_000) };

test('large JSON is what JSON.stringify gives, and other work runs while it is written', async () => {
  let turned = false;
  setImmediate(() => (turned = true));
  expect(await jsonText(value)).toBe(JSON.stringify(value));
  expect(turned).toBe(true);
  expect((await jsonBytes(value)).toString()).toBe(JSON.stringify(value));
});

test('a value is never taken for larger than its JSON', () => {
  for (const own of [value, [], {}, [1], { a: 1 }, [[''], { b: undefined }]])
    expect(isLarge(own, JSON.stringify(own).length)).toBe(false);
  expect(isLarge(value)).toBe(true);
});
