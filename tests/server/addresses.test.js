import { expect, test } from 'vitest';
import { originOf } from '../../server/access/addresses';

test('listening on every address, it names one that another computer can open', () => {
  const adapter = (address, internal = false) => [{ family: 'IPv4', address, internal }];
  const interfaces = {
    lo: adapter('127.0.0.1', true),
    docker0: adapter('172.17.0.1'),
    en1: adapter('169.254.3.3'),
    en0: adapter('192.168.1.20'),
  };
  expect(originOf('0.0.0.0', 4_600, interfaces)).toBe('http://192.168.1.20:4600');
  expect(originOf('::1', 4_600, interfaces)).toBe('http://[::1]:4600');
});
