/** What cannot be tried on one computer's loopback, or without waiting. Nothing here opens a connection. */
import { expect, test } from 'vitest';
import { allowedAmong, hostOf, objectionTo } from '../../server/obs/allowed-addresses';
import { LoopGuard } from '../../server/obs/loop-guard';
import { wayBack } from '../../server/obs/way-back';

const [OWN, LAN, PUBLIC] = ['http://127.0.0.1:8080', 'http://192.0.2.5:8080', 'https://gfx.example'];
const HERE = { obs: '127.0.0.1', own: '127.0.0.1' };
const AWAY = { obs: '192.0.2.9', own: '192.0.2.5' };
const closed = {
  host: '127.0.0.1',
  origin: OWN,
  origins: [],
  guarded: false,
  network: { open: false, decidedBy: null, addresses: [] },
};
const open = {
  ...closed,
  network: { open: true, decidedBy: null, addresses: ['http://198.51.100.1:8080', LAN] },
};
const everywhere = { ...open, host: '0.0.0.0', origin: LAN, guarded: true };
const proxied = {
  ...closed,
  origins: [PUBLIC],
  guarded: true,
  network: { open: true, decidedBy: '--public-url', addresses: [PUBLIC] },
};

test.each([
  ['beside a closed server', closed, HERE, OWN, false],
  ['beside an open one', open, HERE, OWN, false],
  ['away from an open one', open, AWAY, LAN, true],
  ['beside one on every address', everywhere, HERE, OWN, true],
  ['away from one behind a proxy', proxied, AWAY, PUBLIC, true],
])('an OBS %s is given an address that it can reach', (_, listening, ends, origin, needsToken) => {
  const way = wayBack(listening, ends);
  const url = new URL(origin);
  expect([way.best, way.leadsHere(url), way.needsToken(url)]).toEqual([origin, true, needsToken]);
});

test("loopback leads here only from this computer, and a closed server has no address for another's OBS", () => {
  const leads = (ends, origin) => wayBack(open, ends).leadsHere(new URL(origin));
  expect([leads(HERE, 'http://localhost:8080'), leads(HERE, 'http://localhost:8081')]).toEqual([true, false]);
  expect([leads(AWAY, OWN), wayBack(closed, AWAY).best]).toEqual([false, undefined]);
});

test('an address that the policy bars is refused, as it is typed and as a look-up gives it', () => {
  const found = (...addresses) =>
    addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
  expect(objectionTo(hostOf('ws://[fe80::1]:4455'))).toMatch(/never connects/);
  expect(allowedAmong(found('::1', '224.0.0.1', '127.0.0.1'))).toEqual(['127.0.0.1', '::1']);
  expect(() => allowedAmong(found('224.0.0.1'))).toThrow(/never connects/);
  expect(() => allowedAmong([])).toThrow(/No computer of that name/);
});

/** Each step is a scene, who asks for it, and how long after the last. OBS follows each at once. */
function loopsIn(...steps) {
  const guard = new LoopGuard();
  let now = 0;
  return steps.flatMap(([scene, origin, after]) => {
    now += after;
    const loop = origin !== 'in OBS' && guard.loopClosedBy(scene, origin, now);
    if (!loop) guard.heard(scene, now);
    return loop ? [loop.join('')] : [];
  });
}

test('a loop is stopped, and a carousel, a person and a rule that answers a person are not', () => {
  const round = (origin, after) => [...'ABA'].map((scene) => [scene, origin, after]);
  expect(loopsIn(...round('reaction', 5_000))).toEqual(['ABA']);
  expect(loopsIn(...round('automatic', 10))).toEqual(['ABA']);
  expect(loopsIn(...round('automatic', 5_000))).toEqual([]);
  expect(loopsIn(...round('person', 10))).toEqual([]);
  const answered = [...'XAYBXA'].map((scene) => [scene, 'XY'.includes(scene) ? 'in OBS' : 'reaction', 10]);
  expect(loopsIn(...answered)).toEqual([]);
  const amongThemselves = [['X', 'in OBS'], ['A'], ['B'], ['A', 'in OBS'], ['B'], ['A', 'in OBS'], ['B']];
  expect(loopsIn(...amongThemselves.map(([scene, origin = 'reaction']) => [scene, origin, 10]))).toEqual([]);
});
