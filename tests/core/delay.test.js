/** The server's memory of the last minute, and the page's queue of it, with the time passed in. */
import { expect, test } from 'vitest';
import { DelayLine } from '../../core/patch/delay-line';
import { diff } from '../../core/patch/diff';
import { emptyShow } from '../../core/show/defaults';
import { readOutputQuery } from '../../schemas/plain/output-query';
import { Past } from '../../server/shows/past';
import { overTheWire } from '../support/wire';

/** A server whose show's one variable is the time at which it last changed. */
class Server {
  now = 0;
  head = { show: { ...emptyShow('s'), variables: { at: 0 } }, createdAt: 0 };

  constructor(most) {
    this.past = new Past(() => this.now, most);
    this.past.begin(this.head, 0);
  }

  change(at, more = {}) {
    const before = this.head.show;
    const show = { ...before, variables: { at, ...more } };
    const patch = { revision: before.revision + 1, changes: diff(before, show), at };
    this.now = at;
    this.head = { ...this.head, show: { ...show, revision: patch.revision } };
    this.past.add(this.head, at, [patch]);
    return patch;
  }

  restart() {
    this.past = new Past(() => this.now);
    this.past.begin(this.head, this.head.show.variables.at);
  }

  snapshot(delay) {
    return overTheWire({ show: this.head.show, past: this.past.recall('s', delay) });
  }
}

function pageOn(server, delay) {
  const line = new DelayLine();
  line.hearSnapshot(server.snapshot(delay));
  const at = (now) => (line.advance(now - delay, now), line.show?.variables.at);
  return { line, at };
}

test.each([1, 2_000, 59_999, 60_000])('a page that opens at any time is exactly %d ms behind', (delay) => {
  const server = new Server();
  const open = pageOn(server, delay);
  for (let now = 700; now < 200_000; now += 700) {
    open.line.hearPatch(server.change(now));
    if (now % 14_000 === 0) server.past.forgetOld(() => true);
    const wanted = now < delay ? undefined : Math.floor((now - delay) / 700) * 700;
    expect([open.at(now), pageOn(server, delay).at(now)]).toEqual([wanted, wanted]);
  }
  expect(server.past.recall('s', Infinity).length).toBeLessThan(70_000 / 700);
});

test('a change is held to the millisecond, and one that was missed while away airs at its own time', () => {
  const server = new Server();
  const page = pageOn(server, 5_000);
  page.line.hearPatch(server.change(10_000));
  server.change(11_000);
  server.change(12_000);
  page.line.hearPatch(server.change(12_500));
  page.line.hearSnapshot(server.snapshot(5_000));
  page.line.hearPatch(server.change(13_000));
  expect([14_999, 15_000, 15_999, 16_000, 17_000, 17_500, 17_999, 18_000].map(page.at)).toEqual([
    0, 10_000, 10_000, 11_000, 12_000, 12_500, 12_500, 13_000,
  ]);
});

test('across a restart an open page plays out what it holds, and a new one draws nothing that is not yet due', () => {
  const server = new Server();
  const page = pageOn(server, 5_000);
  for (const at of [10_000, 11_000]) page.line.hearPatch(server.change(at));
  server.change(12_000);
  server.restart();
  page.line.hearSnapshot(server.snapshot(5_000));
  const times = [14_999, 15_000, 16_000, 16_999, 17_000];
  expect(times.map(page.at)).toEqual([0, 10_000, 11_000, 11_000, 12_000]);
  expect(times.map(pageOn(server, 5_000).at)).toEqual([undefined, undefined, undefined, undefined, 12_000]);
});

test('a node that has later times for the same changes does not take the picture back', () => {
  const server = new Server();
  const page = pageOn(server, 5_000);
  page.line.hearPatch(server.change(10_000));
  expect(page.at(15_000)).toBe(10_000);
  const { show, past } = server.snapshot(60_000);
  page.line.hearSnapshot({ show, past: past.map((moment) => ({ ...moment, at: moment.at + 300 })) });
  expect([15_100, 15_300].map(page.at)).toEqual([10_000, 10_000]);
});

test('a state with no time, or one from a clock that has been set back, waits the whole delay and no longer', () => {
  for (const at of [undefined, 3_600_000]) {
    const page = pageOn(new Server(), 5_000);
    page.line.hearSnapshot({ show: { ...emptyShow('s'), variables: { at: 'new' } }, at });
    expect([20_000, 24_999, 25_000].map(page.at)).toEqual([0, 0, 'new']);
  }
});

test('changes that another node has folded away keep what came before them', () => {
  const server = new Server();
  server.change(10_000);
  server.now = 12_000;
  server.head = { createdAt: 0, show: { ...server.head.show, revision: 5, variables: { at: 12_000 } } };
  server.past.add(server.head, 12_000, undefined);
  server.change(13_000);
  expect([14_000, 15_000, 17_000, 18_000].map(pageOn(server, 5_000).at)).toEqual([0, 10_000, 12_000, 13_000]);
});

test.each([
  { show: 50_000, all: 1e9 },
  { show: 1e9, all: 50_000 },
])('past the bound %o the oldest is forgotten, and nothing airs early', (most) => {
  const server = new Server(most);
  for (let at = 100; at <= 30_000; at += 100) {
    server.change(at, { text: String(at).padEnd(at === 20_000 ? 80_000 : 1_000) });
    expect(JSON.stringify(server.snapshot(60_000).past.slice(1)).length).toBeLessThan(50_000);
  }
  const page = pageOn(server, 20_000);
  expect([30_000, 49_999, 50_000].map(page.at)).toEqual([undefined, 29_900, 30_000]);
});

test('a show that leaves memory keeps its past for a minute, unless it has changed elsewhere', () => {
  const server = new Server();
  server.change(10_000);
  server.now = 50_000;
  server.past.forgetOld(() => false);
  server.past.begin(server.head, 10_000);
  expect(pageOn(server, 45_000).at(50_000)).toBe(0);

  server.head = { createdAt: 0, show: { ...server.head.show, revision: 9, variables: { at: 40_000 } } };
  server.past.begin(server.head, 40_000);
  expect(pageOn(server, 20_000).at(50_000)).toBeUndefined();
  server.now = 120_000;
  server.past.forgetOld(() => false);
  expect(server.past.recall('s', 1)).toBeUndefined();
});

test.each([
  ['delay=2s&channel=KEY', 2_000, 'key'],
  ['delay=1.5&channel=fill', 1_500, 'fill'],
  ['delay=1m', 60_000],
  ['delay=0&channel=', undefined],
  ['delay=2000', 60_000, undefined, /at most 60 s, and "2000" is 2000 s\. This output has the longest/],
  ['delay=soon', undefined, undefined, /not "soon"\. This output is not delayed/],
  ['delay=-2s', undefined, undefined, /not "-2s"/],
  ['delay=500ms&channel=alpha', 500, undefined, /fill or key, not "alpha"/],
])('?%s', (query, delayMs, channel, fault) => {
  expect(readOutputQuery(new URLSearchParams(query))).toEqual({
    delayMs,
    channel,
    addressFaults: fault && [expect.stringMatching(fault)],
  });
});
