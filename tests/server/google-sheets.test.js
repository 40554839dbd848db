import { expect, onTestFinished, test, vi } from 'vitest';
import { emptyShow } from '../../core/show/defaults';
import { sourceDefaults } from '../../core/sources/defaults';
import { unread } from '../../core/sources/unread';
import * as outbound from '../../server/outbound/request';
import { sheetExport } from '../../server/sources/google-sheets';
import { takeReading } from '../../server/sources/reading';
import * as jobs from '../../server/workers/jobs';
import { answer, host } from '../support/host';

test.each([
  ['d/KEY_1-a/edit?usp=sharing', 'd/KEY_1-a/export?format=csv'],
  ['u/1/d/KEY/edit?gid=5#gid=77', 'd/KEY/export?format=csv&gid=77'],
  ['d/e/2PACX-KEY/pubhtml?gid=9&single=true', 'd/e/2PACX-KEY/pub?output=csv&gid=9&single=true'],
])('the Google Sheets link …/%s is read as CSV, tab included', (link, csv) => {
  expect(sheetExport(`https://docs.google.com/spreadsheets/${link}`)).toBe(
    `https://docs.google.com/spreadsheets/${csv}`,
  );
});

test.each([401, 200])(
  'a Google sheet that answers %d with a sign-in page gets advice on sharing',
  async (status) => {
    // Google itself is out of a test's reach, so its answer is stood in for.
    const google = await host({ '/': answer(status, {}, '<!doctype html><title>Sign in</title>') });
    const { send } = outbound;
    const asked = vi
      .spyOn(outbound, 'send')
      .mockImplementation((request) => send({ ...request, url: new URL(google.origin) }));
    onTestFinished(() => asked.mockRestore());
    const source = unread(
      's',
      { ...sourceDefaults, url: 'https://docs.google.com/spreadsheets/d/KEY/edit#gid=7', variables: true },
      [],
    );
    const reading = takeReading(
      emptyShow('a'),
      source,
      undefined,
      { read: (name, input) => jobs[name](input) },
      new AbortController().signal,
    );
    await expect(reading).rejects.toThrow(
      'choose Share, and under General access choose "Anyone with the link"',
    );
    expect(String(asked.mock.calls[0][0].url)).toBe(
      'https://docs.google.com/spreadsheets/d/KEY/export?format=csv&gid=7',
    );
  },
);
