/** What a page may reach and run, as a real browser enforces it. */
import { expect, test } from 'vitest';
import { inEachEngine, texts } from '../support/browser';
import { host } from '../support/host';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();

inEachEngine(({ open, overlay }) => {
  test('the API reference draws with no other host, and runs an example', async () => {
    await server.call('POST', '/shows/main/graphics/news/show');
    const page = await open(`${server.origin}/api/docs`, { width: 1_280, height: 900 });
    // Swagger UI reads the whole document when the first route is opened, which takes a busy machine long.
    page.setDefaultTimeout(50_000);
    await page.getByText('Take a graphic off air', { exact: true }).click();
    await page.getByRole('button', { name: 'Try it out' }).click();
    await page.getByRole('button', { name: 'Execute' }).click();
    await expect.poll(texts(page, '.live-responses-table .response .response-col_status')).toEqual(['200']);
    expect((await server.call('GET', '/shows/main/graphics/news')).onAir).toBe(false);
  }, 120_000);

  test('another site’s page can neither command the server nor open its socket', async () => {
    const show = await newShow(server);
    const page = await open((await host({ '/': '<!doctype html><p>Elsewhere' })).origin);
    const socket = await page.evaluate(
      async ([origin, id]) => {
        await fetch(`${origin}/api/v1/shows/${id}/variables/n/add`, { method: 'POST', mode: 'no-cors' });
        const attempt = new WebSocket(`${origin.replace('http', 'ws')}/socket.io/?EIO=4&transport=websocket`);
        return new Promise((resolve) => (attempt.onopen = attempt.onerror = ({ type }) => resolve(type)));
      },
      [server.origin, show.id],
    );
    expect([socket, await show.get('/variables')]).toEqual(['error', {}]);
  });

  test('should markup ever get past the checks, the overlay’s policy runs none of its script', async () => {
    const page = await overlay(await newShow(server), { width: 320, height: 180 });
    const blocked = await page.evaluate(() => {
      const violations = [];
      const markup = '<script>window.ran = true</script><img src="data:," onerror="window.ran = true">';
      return new Promise((resolve) => {
        document.addEventListener(
          'securitypolicyviolation',
          ({ effectiveDirective }) =>
            violations.push(effectiveDirective) === 2 && resolve([...violations.sort(), window.ran]),
        );
        document.body.append(document.createRange().createContextualFragment(markup));
      });
    });
    expect(blocked).toEqual(['script-src-attr', 'script-src-elem', undefined]);
  });
});
