import { expect, test } from 'vitest';
import { ShowCache } from '../../server/shows/cache';

test('a show that nobody uses leaves memory, and one that is watched stays', async () => {
  const cache = new ShowCache(async (id) => cache.queues.set(id, { busy: false }));
  const unwatch = cache.watch('watched');
  for (const id of ['watched', 'idle', 'used']) await cache.get(id);
  cache.forgetIdle();
  await Promise.all([cache.get('used'), cache.peek('idle')]);
  cache.forgetIdle();
  expect([...cache.queues.keys()]).toEqual(['watched', 'used']);
  unwatch();
  cache.forgetIdle();
  expect(cache.queues.size).toBe(0);
});
