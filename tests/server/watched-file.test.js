import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { nextValue, readWatched } from '../../server/sources/watched-file';

const failure = (code) => Object.assign(new Error(code), { code });

/**
 * Polls a file as a source does, in a time of its own, and gives each new value with the time at which it was taken.
 * `fileAt` gives the file's text and stamp at a time.
 */
async function follow(fileAt, untilMs, startMs = 0) {
  let now = startMs;
  const disk = {
    wait: async (ms) => (now += ms + 1),
    async look() {
      const [text, stamp = text] = fileAt(now);
      return { stamp: `at ${stamp}`, size: text.length, ageMs: 0, read: async () => Buffer.from(text) };
    },
  };
  const taken = [];
  for (let validators = {}, bytes; now < untilMs; now += 207) {
    ({ bytes, validators } = await nextValue(disk, validators));
    if (bytes && String(bytes) !== taken.at(-1)?.text) taken.push({ text: String(bytes), at: now });
  }
  return taken;
}

const texts = (taken) => taken.map(({ text }) => text);

/** Every `everyMs` the file is emptied, gets half of its text after `stepMs`, and the rest after as long again. */
const rewritten = (textAt, everyMs, stepMs) => (now) => {
  const began = now - (now % everyMs);
  const [text, step] = [textAt(began), Math.min(2, Math.floor((now - began) / stepMs))];
  return [text.slice(0, (text.length * step) / 2), `${began} ${step}`];
};

const SONGS = ['First song', 'The second, a longer one', 'Third', '12', '1', '10'];

test.each([
  [33, 1],
  [33, 5],
  [33, 12],
  [16, 3],
  [100, 20],
  [1_000, 25],
])(
  'a file rewritten every %d ms, in steps of %d ms, is followed and never taken in part',
  async (every, step) => {
    const file = rewritten((at) => SONGS[Math.min(5, Math.floor(at / 1_000))], every, step);
    for (let start = 0; start < 200; start += 7)
      expect(texts(await follow(file, 7_000, start))).toEqual(SONGS);
  },
);

test('a clock that differs in every rewrite is followed closely', async () => {
  const taken = await follow(
    rewritten((at) => String(100_000 + at), 33, 4),
    5_000,
  );
  expect(taken.length).toBeGreaterThan(10);
  for (const { text, at } of taken) expect(at - (text - 100_000)).toBeLessThan(250);
});

test.each([
  ['empty', ''],
  ['half written', 'Rov'],
])('a file that is %s for 300 ms keeps its value, and one that stays so changes it', async (_, text) => {
  const file = (now) => [(now >= 1_000 && now < 1_300) || now >= 3_000 ? text : 'Rovers'];
  const taken = await follow(file, 5_000);
  expect(texts(taken)).toEqual(['Rovers', text]);
  expect(taken[1].at).toBeGreaterThan(3_000);
});

test.each(['EBUSY', 'EPERM', 'ENOENT'])('%s for a second is no outage, and for good it is', async (code) => {
  const until = (endMs) => (now) => {
    if (now >= 1_000 && now < endMs) throw failure(code);
    return [now < 1_000 ? '1' : '2'];
  };
  expect(texts(await follow(until(2_000), 3_000))).toEqual(['1', '2']);
  await expect(follow(until(Infinity), 3_000)).rejects.toThrow(code);
});

test('a file that only grows is not taken until it stops', async () => {
  const file = (now) => ['x'.repeat(1 + Math.floor(Math.min(now, 1_000) / 20))];
  expect(texts(await follow(file, 2_000))).toEqual(['x'.repeat(51)]);
});

test.each([1, 100_000])(
  'a file of %d bytes that is rewritten with the same size and time is followed',
  async (size) => {
    const folder = mkdtempSync(join(tmpdir(), 'strapline-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    let validators = {};
    for (const digit of '122') {
      writeFileSync(join(folder, 'score.txt'), digit.repeat(size));
      utimesSync(join(folder, 'score.txt'), 1e9, 1e9);
      const read = await readWatched(folder, 'score.txt', validators);
      expect(read.bytes?.toString()).toBe(validators.start?.[0] === digit ? undefined : digit.repeat(size));
      ({ validators } = read);
    }
  },
);
