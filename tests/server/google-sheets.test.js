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
  ['d/KEY/edit?resourcekey=0-a_B#gid=3&range=B2', 'd/KEY/export?format=csv&gid=3&resourcekey=0-a_B'],
  ['d/KEY/pub?gid=2', 'd/KEY/pub?output=csv&gid=2&single=true'],
  ['d/KEY/pubhtml', 'd/KEY/pub?output=csv'],
  ['d/e/2PACX-KEY/pubhtml?gid=9&range=A1:B3', 'd/e/2PACX-KEY/pub?output=csv&gid=9&single=true&range=A1%3AB3'],
  ['d/KEY/export?format=pdf&gid=4', 'd/KEY/export?format=csv&gid=4'],
  ['d/KEY/export?format=csv#gid=4', 'd/KEY/export?format=csv&gid=4'],
])('the Google Sheets link …/%s is read as CSV, tab included', (link, csv) => {
  expect(sheetExport(`https://docs.google.com/spreadsheets/${link}`)).toBe(
    `https://docs.google.com/spreadsheets/${csv}`,
  );
});

test.each([
  'd/KEY/export?format=csv&gid=0&range=A1:C9',
  'd/KEY/export?format=tsv&resourcekey=0-a_B',
  'd/KEY/export?format=xlsx',
  'd/KEY/pub?output=csv',
  'd/e/2PACX-KEY/pub?gid=9&single=true&output=ods',
  'd/KEY/gviz/tq?tqx=out:csv&sheet=News',
  'd/e/2PACX-KEY/gviz/tq?tqx=out:csv',
])('the export link …/%s is left alone', (path) => {
  const link = `https://docs.google.com/spreadsheets/${path}`;
  expect(sheetExport(link)).toBe(link);
});

test('a source that has been reading a link to an xlsx export as CSV goes on doing so', () => {
  expect(sheetExport('https://docs.google.com/spreadsheets/d/KEY/export?format=xlsx', true)).toBe(
    'https://docs.google.com/spreadsheets/d/KEY/export?format=csv',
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
      { shows: { now: Date.now }, read: (name, input) => jobs[name](input) },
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
