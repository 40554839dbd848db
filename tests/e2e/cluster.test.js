import { expect, test } from 'vitest';
import { inEachEngine, record, texts } from '../support/browser';
import { sharedPostgres, twoNodes } from '../support/cluster';
import { png } from '../support/files';
import { expectNoJump, fullCrawl, headlines } from '../support/motion';
import { isPosix } from '../support/platform';
import { newShow, showOn } from '../support/server';

const postgres = sharedPostgres();

/** Each node's pages may go only to nodes that it has heard of. */
const acquainted = (node, other) =>
  expect
    .poll(async () => (await fetch(`${node.origin}/overlay`)).headers.get('content-security-policy'))
    .toContain(other.origin);

inEachEngine(({ overlay, launcher }) => {
  test('when the overlay’s node is killed in mid-crawl, under writes through both, nothing jumps or is lost or done twice', async () => {
    const nodes = await twoNodes(postgres);
    const first = await newShow(nodes[0]);
    const second = showOn(nodes[1], first.id);
    await fullCrawl(first, { rate: 200, items: headlines(50) });
    await first.air('t', { kind: 'timer', duration: 1 });
    await acquainted(...nodes);
    const page = await overlay(first, { query: `?nodes=${nodes[1].origin}` });
    const stop = await record(page, '[data-item]');

    const acknowledged = [];
    let writing = true;
    const write = async (show, prefix) => {
      for (let count = 0; writing && count < 400; count++) {
        const added = await show
          .post('/graphics/news/items', { id: prefix + count, text: `Late ${prefix}${count}` })
          .catch(() => null);
        if (!added) return;
        acknowledged.push(added.id);
        await page.evaluate(() => new Promise(requestAnimationFrame));
      }
    };
    const writers = Promise.all([write(first, 'a'), write(second, 'b')]);
    await expect.poll(() => acknowledged).toEqual(expect.arrayContaining(['a5', 'b5']));
    await first.post('/graphics/t/start');
    await nodes[0].stop('SIGKILL');

    await second.put('/assets/logo', png(16, 16));
    await second.air('c', {
      kind: 'content',
      content: { template: 'lower-third', title: 'From the other node', image: 'logo' },
    });
    await expect.poll(texts(page, '[data-slot]')).toEqual(['From the other node']);
    expect(await page.locator('[data-slot] img').evaluate((image) => image.naturalWidth)).toBe(16);
    await expect.poll(() => second.logged('timer.completed')).toHaveLength(1);
    writing = false;
    await writers;
    expectNoJump(await stop(500), -200);
    expect((await second.get('/graphics/news/items')).items.map(({ id }) => id)).toEqual(
      expect.arrayContaining(acknowledged),
    );
    await nodes[0].start({ args: nodes.args });
    expect(await first.logged('timer.completed')).toHaveLength(1);
  });

  test.runIf(isPosix)(
    'an overlay leaves a frozen node and reloads from the live one, and a launcher goes to whichever answers',
    async () => {
      const nodes = await twoNodes(postgres);
      const first = await newShow(nodes[0]);
      const second = showOn(nodes[1], first.id);
      const query = `?name=Program&nodes=${nodes[1].origin}`;
      const body = await (await fetch(`${nodes[0].origin}/launcher/${first.id}${query}`)).text();
      await acquainted(...nodes);
      const page = await overlay(first, { query, width: 640, height: 360 });
      nodes[0].signal('SIGSTOP');
      await second.air('c', { kind: 'content', content: { template: 'text', text: 'Still here' } });
      await expect.poll(texts(page, '[data-slot]')).toEqual(['Still here']);
      await expect.poll(async () => (await second.get('/outputs')).outputs).toHaveLength(1);
      await expect
        .poll(() => second.post('/outputs/Program/reload').then(() => new URL(page.url()).origin, String))
        .toBe(nodes[1].origin);

      const launched = await launcher(body, { width: 640, height: 360 });
      await launched.waitForSelector('[data-graphic="c"]');
      expect(new URL(launched.url()).searchParams.get('nodes')).toContain(nodes[0].origin);
    },
  );
});
