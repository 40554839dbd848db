import { expect, test } from 'vitest';
import { button, choose, field, inEachEngine, texts } from '../../support/browser';
import { alerts, SMALL } from '../../support/evening-show';
import { png } from '../../support/files';
import { answer, host, rss } from '../../support/host';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer();

inEachEngine(({ overlay, panel }) => {
  test('a source is added in the panel and its headline crawls; in an outage it stays, and the panel says why', async () => {
    const site = await host({
      '/feed': rss('<title>From the feed</title><enclosure type="image/png" url="/a.png"/>'),
      '/a.png': png(8, 8),
    });
    const show = await newShow(server);
    await show.air('news', { kind: 'ticker', rate: 600 });
    const [air, desk] = [await overlay(show, SMALL), await panel(show, { view: 'sources' })];
    await button(desk, 'New source').click();
    await field(desk, 'Address').fill(`${site.origin}/feed`);
    await desk.getByText('Which items').click();
    for (const option of ['Show thumbnails', 'New items wait for approval'])
      await field(desk, option).click();
    await button(desk, 'Save source').click();
    await button(desk, 'Approve From the feed').click();
    await expect.poll(texts(air, '[data-item]')).toContain('From the feed');
    await expect
      .poll(() =>
        air
          .locator('[data-item] img')
          .first()
          .evaluate(({ src, naturalWidth }) => [new URL(src).origin, naturalWidth]),
      )
      .toEqual([server.origin, 8]);

    site.pages['/feed'] = answer(500);
    await button(desk, 'Check source now').click();
    await expect
      .poll(alerts(desk))
      .toContain('The host answered 500 Internal Server Error. The last good data stays.');
    await desk.getByText(/Last success \w/).waitFor();
    expect(await texts(air, '[data-item]')()).toContain('From the feed');
  });

  test('a double click approves one story, and not the one that moves under the pointer', async () => {
    const site = await host({ '/': rss('First', 'Second', 'Third') });
    const show = await newShow(server);
    await show.air('news', { kind: 'ticker' });
    await show.put('/sources/s', { url: site.origin, ticker: 'news', approval: true, paused: true });
    await show.post('/sources/s/refresh');
    const desk = await panel(show, { view: 'sources' });
    await button(desk, 'Approve First').waitFor();
    // The second click comes as soon as the rows have moved.
    await desk.evaluate(() => {
      const first = () => document.querySelector('[aria-label^="Approve"]');
      const click = () => first().dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }));
      const observer = new MutationObserver(() => {
        if (first().title !== 'Approve Second') return;
        observer.disconnect();
        click();
      });
      observer.observe(document.body, { childList: true, subtree: true });
      click();
    });
    await desk.getByText('The list had just moved').waitFor();
    expect((await show.get('/graphics/news/items')).items.map(({ text }) => text)).toEqual(['First']);
  });

  test("an overlay's DOM does not grow while its feed changes at every refresh", async () => {
    let edition = 0;
    const site = await host({ '/': (_, response) => response.end(rss(`Story ${1_000 + edition++}`)) });
    const show = await newShow(server);
    await show.air('news', { kind: 'ticker', rate: 5_000 });
    await show.put('/sources/s', { url: site.origin, ticker: 'news', paused: true });
    const air = await overlay(show, SMALL);
    const elementsAfter = async (refreshes) => {
      for (let count = 0; count < refreshes; count++) await show.post('/sources/s/refresh');
      await expect.poll(async () => (await texts(air, '[data-item]')())[0]).toBe(`Story ${999 + edition}`);
      return air.locator('*').count();
    };
    const early = await elementsAfter(1);
    expect(await elementsAfter(200)).toBeLessThan(early * 2);
  });

  test('a preview and a source say what was left out, and a choice is settled with one click', async () => {
    const text = 'Evening News\n\nHeadline,Starts,Author\nRovers win the cup,01/02/2027,Sam\n';
    const show = await newShow(server);
    await show.put('/graphics/news', { kind: 'ticker', timeZone: 'UTC' });
    const desk = await panel(show);
    await desk.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], 'tonight.csv'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, text);
    await button(desk, /Month first 2 January 2027/).click();
    await desk.getByText('Column Author (fills no field)').waitFor();
    await button(desk, 'Replace with 1 item').click();
    const starts = async () => (await show.get('/graphics/news')).items.map(({ startsAt }) => startsAt);
    await expect.poll(starts).toEqual([Date.UTC(2027, 0, 2)]);

    await show.put('/graphics/news/items', { items: [] });
    await show.put('/sources/s', { url: (await host({ '/': text })).origin, ticker: 'news' });
    const sources = await panel(show, { view: 'sources' });
    await button(sources, /Day first 1 February 2027/).click();
    await sources.getByText('Left out: 1 column, 1 row').click();
    await sources.getByText('Row 1 (a title)').waitFor();
    expect(await starts()).toEqual([Date.UTC(2027, 1, 1)]);
  });

  test('a dropped file is previewed, its columns are corrected, and it exports again', async () => {
    const show = await newShow(server);
    await show.put('/graphics/news', { kind: 'ticker' });
    const desk = await panel(show);
    await desk.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File(['Title;Short;Desk\nA very long wording;Short one;Sport\n'], 'tonight.csv'),
      );
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    });
    await expect.poll(texts(desk, 'td')).toEqual(['A very long wording', 'Short one', 'Sport']);
    await field(desk, 'Column Short is').selectOption('Text');
    await field(desk, 'Column Desk is').selectOption('Tag');
    expect((await show.get('/graphics/news')).items).toEqual([]);
    await desk.route('**/import?mode=append*', (route) => route.abort());
    await button(desk, 'Add to the end').click();
    await expect.poll(alerts(desk)).toContain('The server did not answer');
    await button(desk, 'Replace with 1 item').click();
    await button(desk, 'Undo: import tonight.csv').waitFor();
    expect((await show.get('/graphics/news')).items).toMatchObject([{ text: 'Short one', tag: 'Sport' }]);

    const response = desk.waitForResponse('**/items.csv');
    await choose(desk, 'Import, export and more', 'Export as CSV');
    expect((await response).headers()['content-disposition']).toBe('attachment; filename="news.csv"');
  });
});
