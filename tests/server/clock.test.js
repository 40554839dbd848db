import { describe, expect, test } from 'vitest';
import { sleptBetween } from '../../server/time/clock';
import { isPosix } from '../support/platform';
import { connect, newShow, ownServer } from '../support/server';

const HOUR = 3_600_000;

test.each([
  ['an ordinary second', { steady: 1_000, wall: 1_000, up: 1_000 }, 0],
  ['an uptime that counts whole seconds', { steady: 100, wall: 100, up: 1_000 }, 0],
  ['a clock set ahead', { steady: 1_000, wall: HOUR, up: 1_000 }, 0],
  ['a clock set back', { steady: 1_000, wall: -HOUR, up: 1_000 }, 0],
  ['a sleep, timed by the finer clock', { steady: 1_000, wall: HOUR + 1_250, up: HOUR + 1_000 }, HOUR + 250],
  ['a sleep that the steady clock counted', { steady: HOUR, wall: HOUR, up: HOUR }, 0],
  ['a sleep after which the clock was set', { steady: 1_000, wall: 5 * HOUR, up: HOUR + 1_000 }, HOUR],
])('the time slept in %s', (_, { steady, wall, up }, slept) => {
  const before = { steady: 50, wall: 1.8e12, up: 7_000 };
  const after = { steady: 50 + steady, wall: 1.8e12 + wall, up: 7_000 + up };
  expect(sleptBetween(before, after)).toBe(slept);
});

describe.runIf(isPosix)('a server whose clocks are shifted', () => {
  const node = ['--import', new URL('../support/shifted-clocks.js', import.meta.url).href];

  test('is unmoved when the clock is set, and is an hour on after an hour asleep', async () => {
    const server = await ownServer().start({ node });
    const show = await newShow(server);
    const target = Math.round(Date.now() / 1_000) * 1_000 + 3 * HOUR;
    await show.air('doors', {
      kind: 'timer',
      mode: 'until',
      timeZone: 'UTC',
      target: new Date(target).toISOString().slice(0, 19),
    });
    await show.air('clock', { kind: 'timer', mode: 'clock', timeZone: 'UTC', format: 'hh:mm' });
    await show.air('short', { kind: 'timer', duration: '30m', atZero: 'hide' });
    await show.air('long', { kind: 'timer', duration: '2h' });
    await show.post('/graphics/short/start');
    await show.post('/graphics/long/start');
    const [short, long] = await show.logged('timer.started');
    const { socket, heard } = await connect(server, show.id);

    async function expectAhead(hours) {
      const from = Date.now();
      const { now, graphics } = await show.get();
      // The two processes read the same clock a moment apart.
      expect(now - hours * HOUR).toBeGreaterThan(from - 250);
      expect(now - hours * HOUR).toBeLessThan(Date.now() + 250);
      expect(Object.fromEntries(graphics.map(({ id, live }) => [id, live]))).toMatchObject({
        doors: { valueMs: target - now },
        clock: { text: new Date(now).toISOString().slice(11, 16) },
        long: { valueMs: long.at + 2 * HOUR - now },
      });
    }

    server.signal('SIGWINCH');
    await expect.poll(() => server.output).toContain('1 h ahead');
    await expectAhead(0);
    expect(await show.logged('timer.completed')).toEqual([]);
    expect([socket.connected, heard.patch]).toEqual([true, []]);

    // Nothing is asked of it until it has noticed by itself. A page sets its clock whenever it connects.
    server.signal('SIGUSR2');
    await expect.poll(() => socket.connected).toBe(false);
    await expectAhead(1);
    await expect
      .poll(() => show.logged('timer.completed'))
      .toMatchObject([{ graphic: 'short', at: short.at + HOUR / 2 }]);
    expect(await show.logged('graphic.hidden')).toMatchObject([{ graphic: 'short' }]);
    const again = await connect(server, show.id);
    expect(await again.socket.emitWithAck('clock')).toBeGreaterThan(long.at + HOUR - 250);
  });
});
