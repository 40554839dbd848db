import { expect, test } from 'vitest';
import { readArguments } from '../../server/cli/arguments';
import { readOptions } from '../../server/cli/options';

test('a flag wins over its twin in the environment, and a wrong one is named', () => {
  expect(readOptions(['--port', '0'], { STRAPLINE_PORT: '5000', STRAPLINE_HOST: '::1' })).toMatchObject({
    port: 0,
    host: '::1',
  });
  expect(readOptions([], {})).toMatchObject({ port: 4_600, host: '127.0.0.1' });
  expect(() => readOptions(['--prot', '1'], {})).toThrow('"--prot" is not an option');
  expect(() => readOptions(['--port', 'x'], {})).toThrow('--port takes a number from 0 to 65535, not "x"');
  expect(() => readOptions(['--data', '--port', '1'], {})).toThrow('--data needs a value');
});

test('a word or a value may begin with a dash and hold more', () => {
  const { words, read: option } = readArguments(
    ['-a-b c', '--token', '-x-y', '-30s', '--', '--token'],
    ['token'],
    {},
  );
  expect([words, option('token')]).toEqual([['-a-b c', '-30s', '--token'], '-x-y']);
});

test('--keep-log wants a unit, since 90 would be seconds', () => {
  expect(() => readOptions(['--keep-log', '90'], {})).toThrow('with its unit');
});
