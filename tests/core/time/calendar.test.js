import { expect, test } from 'vitest';
import { dayStart } from '../../../core/time/calendar';

test('each month of four centuries begins when Date says', () => {
  for (let year = 1900; year <= 2300; year++)
    for (let month = 1; month <= 13; month++) expect(dayStart(year, month)).toBe(Date.UTC(year, month - 1));
});
