import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, field, inEachEngine, texts } from '../support/browser';
import { alerts } from '../support/evening-show';
import { BAND } from '../support/motion';
import { TALL } from '../support/scripts';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const ETHIOPIC = new URL(
  '../../node_modules/@fontsource/noto-sans-ethiopic/files/noto-sans-ethiopic-ethiopic-500-normal.woff2',
  import.meta.url,
);
const CUT = { name: 'cut' };
const content = (fields) => ({ kind: 'content', transition: CUT, airTransition: CUT, content: fields });
const strap = (title) => content({ template: 'lower-third', title });

/** For each text on the page that ends in "!": the side of its first letter on which that stands, as a direction. */
const endings = (page) => () =>
  page.evaluate(() => {
    const roots = [...document.querySelectorAll('[data-graphic], .sl-custom')];
    return roots.flatMap((root) => {
      const walker = document.createTreeWalker(root.shadowRoot ?? root, NodeFilter.SHOW_TEXT);
      const found = [];
      for (let node; (node = walker.nextNode());) {
        const xOf = (index) => {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          return range.getBoundingClientRect().x;
        };
        const end = node.data.indexOf('!');
        if (end > 0) found.push(xOf(end) < xOf(node.data.search(/\p{L}/u)) ? 'rtl' : 'ltr');
      }
      return found;
    });
  });

inEachEngine(({ overlay, open, panel }) => {
  test.each([
    ['BBC تعلن عن 3 برامج جديدة!', 'rtl'],
    ['محمد صلاح scores twice!', 'ltr'],
    ['\u200fOBS Studio!', 'rtl'],
    ['\u200eمرحبا بكم!', 'ltr'],
  ])('%s runs %s wherever it airs, also from a variable', async (text, direction) => {
    const show = await newShow(server);
    await show.patch('/variables', { t: text });
    const t = '{{t}}';
    const items = [{ text: t, tag: t, plays: 1 }];
    const graphics = {
      crawl: { kind: 'ticker', rate: 1, label: t, items },
      flip: { kind: 'ticker', mode: 'flip', dwell: 600, items },
      strap: content({ template: 'lower-third', tag: t, title: t, subtitle: t }),
      card: content({ template: 'text', heading: t, text: t }),
      list: content({ template: 'list', title: t, rows: [{ label: t, text: t, value: t }] }),
      board: content({ template: 'scoreboard', home: t, away: t, status: t }),
      image: content({ template: 'image', caption: t }),
      custom: content({ template: 'custom', html: `<p>${t}</p>` }),
      timer: { kind: 'timer', label: t },
    };
    for (const [id, graphic] of Object.entries(graphics)) await show.air(id, graphic);
    const page = await overlay(show, { width: 960, height: 540 });
    await expect.poll(endings(page)).toEqual(Array(20).fill(direction));
    const layouts = await page
      .locator('.sl-item, .sl-lower-third, .sl-card, .sl-list')
      .evaluateAll((all) => all.map(({ dir }) => dir));
    expect(layouts).toEqual(Array(5).fill(direction));

    await page.goto(`${server.origin}/stage/${show.id}`);
    await expect.poll(endings(page)).toEqual([direction]);
  });

  test('a script’s font is fetched only for a text in it, which waits for it while all else goes on', async () => {
    const show = await newShow(server);
    await show.air('guest', strap('Before'));
    await show.air('other', strap('One'));
    const held = [];
    const page = await open(`${server.origin}/overlay/${show.id}`, {
      before: (own) =>
        own.route(/noto-sans-(?!arabic|hebrew|thai|devanagari)/, (route) => void held.push(route)),
    });
    const titles = texts(page, '.sl-title');
    await expect.poll(titles).toEqual(['Before', 'One']);
    expect(held).toEqual([]);

    await show.air('guest', strap(TALL.tamil));
    await show.air('other', strap('Two'));
    await expect.poll(titles).toEqual(['Before', 'Two']);
    await expect
      .poll(() => held.map((route) => /sans-(\w+)/.exec(route.request().url())[1]))
      .toEqual(['tamil', 'tamil']);
    await Promise.all(held.map((route) => route.continue()));
    await expect.poll(titles).toEqual([TALL.tamil, 'Two']);
  });

  test('a theme spaces Latin capitals out, and leaves joined letters joined', async () => {
    const show = await newShow(server);
    for (const [index, tag] of ['Live', TALL.arabic, TALL.bengali].entries())
      await show.air(`c${index}`, content({ template: 'lower-third', tag }));
    const page = await overlay(show);
    const spaced = () =>
      page
        .locator('.sl-heading span')
        .evaluateAll((all) => all.map((span) => parseFloat(getComputedStyle(span).letterSpacing) > 0));
    await expect.poll(spaced).toEqual([true, false, false]);
  });

  test('the panel names a script that the show has no font for, until one is uploaded', async () => {
    const show = await newShow(server);
    await show.air('news', { kind: 'ticker', box: BAND, items: [{ text: TALL.tamil }] });
    const desk = await panel(show);
    await field(desk, 'New headline').fill('Now {{home score}}');
    await expect.poll(alerts(desk)).toContain('{{home score}} airs with its braces');
    await field(desk, 'New headline').fill('東京のニュース');
    await expect.poll(alerts(desk)).toContain('This show has no font for Japanese');
    await desk.keyboard.press('Enter');
    await button(desk, /^No font/).waitFor();
    expect(await desk.getByText('No font', { exact: true }).count()).toBe(2);

    await show.post('/graphics/news/items', { text: 'ሰላም' });
    await expect.poll(alerts(desk)).toContain('Japanese and Ethiopic');
    await show.put('/assets/brand', readFileSync(ETHIOPIC));
    await show.patch('', { theme: { font: 'brand' } });
    await expect.poll(alerts(desk)).toContain('no font for Japanese, which');
  });
});
