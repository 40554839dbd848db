import { expect, test } from 'vitest';
import { inEachEngine, record, settled, texts } from '../support/browser';
import { woff2 } from '../support/files';
import { BAND, expectNoJump, fullCrawl, headlines } from '../support/motion';
import { HEADLINES, TALL } from '../support/scripts';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();

/** Each text in a ticker of its own, standing still. */
async function standing(lines, settings, prepare) {
  const show = await newShow(server);
  await prepare?.(show);
  await show.patch('', settings);
  for (const [index, line] of lines.entries()) {
    const box = { ...BAND, y: (index % 15) * 70 };
    await show.air(`t${index}`, {
      kind: 'ticker',
      box,
      rate: 1,
      items: [typeof line === 'string' ? { text: line } : line],
    });
  }
  return show;
}

/** For the first cell of each ticker: the room that the server gave it, and its text's width before and after fitting. */
const widths = (page) =>
  page.locator('[data-item]:first-child').evaluateAll(async (cells) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return cells.map((cell) => ({
      text: cell.textContent,
      room: cell.firstElementChild.getBoundingClientRect().width,
      natural: parseFloat(getComputedStyle(cell.querySelector('.sl-item')).width),
      drawn: cell.querySelector('.sl-item').getBoundingClientRect().width,
    }));
  });

async function fontsUsed(page, selector) {
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const { nodeId } = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector });
  const { fonts } = await session.send('CSS.getPlatformFontsForNode', { nodeId });
  return [...new Set(fonts.map(({ familyName }) => familyName.split(' ')[0]))];
}

const EUROPEAN = 'Győr, tűz, Łódź, Việt Nam, Київ';
const MEASURED = [
  'AVATAR: To Wally, "office" fjord 1,234.50 €',
  EUROPEAN,
  'مرحبا OBS 2026',
  'שלום עולם',
  'สวัสดีตอนเช้า',
  'नमस्ते दुनिया',
  ' Line\nbreaks  and\ttabs ',
  { text: 'Goal', tag: 'Straße', breaking: true },
];

inEachEngine(({ overlay, open, engine }) => {
  // The server rounds up to a whole pixel. Chromium 103 on Linux rounds each letter's advance too.
  const agree = ({ room, natural }) => Math.abs(room - natural) < 1.1 + (engine === '103' ? room * 0.02 : 0);

  test.each([
    ['news', 'Inter'],
    ['sport', 'Oswald'],
    ['minimal', 'Manrope'],
  ])(
    'in the %s theme the server measures as the page draws, and Europe is all in %s',
    async (name, family) => {
      const page = await overlay(await standing(MEASURED, { theme: { name } }));
      const cells = await widths(page);
      expect(cells).toHaveLength(MEASURED.length);
      expect(cells.filter((cell) => !agree(cell) || cell.drawn > cell.room + 0.1)).toEqual([]);
      expect(await fontsUsed(page, '[data-graphic="t1"] .sl-item-text span')).toEqual([family]);
    },
  );

  test.each(['news', 'sport', 'minimal'])(
    'in the %s theme every script is measured as it is drawn, in both directions and weights',
    async (name) => {
      const lines = [
        ...HEADLINES,
        ...HEADLINES.map((text) => ({ text, breaking: true })),
        ...Object.values(TALL).map((text) => ({ text, tag: text })),
      ];
      const cells = await widths(await overlay(await standing(lines, { theme: { name } })));
      expect(cells).toHaveLength(lines.length);
      expect(cells.filter((cell) => !agree(cell))).toEqual([]);
    },
  );

  test.each([
    ['mr', 'शाळा, लातूर, शिल्लक श्लोक ५८'],
    ['ne', 'झापा झरना झन् ५८९'],
    ['ur', 'کراچی ۴۶۷۴۶۷ میں، ہفتہ'],
    ['bg', 'България дължи вижте където пиши'],
    ['tr', 'fiyat fikir ofis filo'],
    ['as', 'অসমীয়া বাতৰি ৰাজ্য ক্ৰীড়া'],
  ])(
    'the letters of the language %s are measured in the forms that it gives them',
    async (language, text) => {
      const cells = await widths(
        await overlay(await standing([text], { language, theme: { name: 'minimal' } })),
      );
      expect(cells.filter((cell) => !agree(cell))).toEqual([]);
    },
  );

  test('an uploaded font is drawn as wide as it was measured', async () => {
    const show = await standing(
      ['The quick brown fox', { text: 'jumps', breaking: true }],
      { theme: { font: 'brand' } },
      (own) => own.put('/assets/brand', woff2()),
    );
    const cells = await widths(await overlay(show));
    expect(cells.map(agree)).toEqual([true, true]);
  });

  test('CJK, emoji, flags and what no font has stay inside their cells', async () => {
    const lines = [
      '東京都の新しい路面電車',
      'Goal! ⚽🎉👨‍👩‍👧 ❤️',
      '🇩🇪 2–1 🇯🇵',
      '한국어 ᚠᚢᚦ ⇒ ★ ﷽',
      '<img src=x onerror=alert(1)> &amp;',
    ];
    const page = await overlay(await standing(lines, {}));
    const cells = await widths(page);
    expect(cells.map(({ text }) => text.trim())).toEqual(lines);
    expect(cells.filter(({ room, drawn }) => drawn > room + 0.1)).toEqual([]);
    expect(agree(cells[0])).toBe(true);
  });

  test('text that comes out wider than measured is condensed, and its cell stays', async () => {
    const page = await overlay(
      await standing(['Spaced out'], { css: '.sl-item-text { letter-spacing: 10px }' }),
    );
    const [{ room, natural, drawn }] = await widths(page);
    expect(natural).toBeGreaterThan(room + 90);
    expect(drawn).toBeCloseTo(room, 0);
  });

  test('Arabic beside Latin, heading east: each reads in its own order', async () => {
    const show = await newShow(server);
    await fullCrawl(show, {
      direction: 'east',
      items: [
        { id: 'ar', text: 'مرحبا OBS 2026' },
        { id: 'en', text: 'Hello 2026 world' },
      ],
    });
    const page = await overlay(show);
    const leftToRight = (id) =>
      page
        .locator(`[data-item="${id}"] .sl-item-text`)
        .first()
        .evaluate((element) => {
          const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
          while (walker.nextNode() && !walker.currentNode.data);
          const node = walker.currentNode;
          const range = new Range();
          const placed = [...node.data.matchAll(/\S+/g)].map((word) => {
            range.setStart(node, word.index);
            range.setEnd(node, word.index + word[0].length);
            return [range.getBoundingClientRect().x, word[0]];
          });
          return placed.sort((a, b) => a[0] - b[0]).map(([, word]) => word);
        });
    expect(await leftToRight('ar')).toEqual(['OBS', '2026', 'مرحبا']);
    expect(await leftToRight('en')).toEqual(['Hello', '2026', 'world']);
  });

  test('when the font arrives 3 s late nothing is drawn in another, and then the crawl is simply there', async () => {
    const show = await newShow(server);
    await fullCrawl(show, { items: headlines(30) });
    const held = [];
    const page = await open(`${server.origin}/overlay/${show.id}`, {
      before: (own) => own.route('**/*.woff2', (route) => void held.push(route)),
    });
    await expect.poll(() => held.length).toBeGreaterThan(0);
    const waiting = await (await record(page, '[data-graphic]'))(3_000);
    expect(waiting.flatMap(({ elements }) => elements)).toEqual([]);

    const stop = await record(page, '[data-item]');
    await Promise.all(held.map((route) => route.continue()));
    await page.waitForSelector('[data-item]');
    expectNoJump(
      (await stop(500)).filter(({ elements }) => elements.length > 0),
      -60,
    );
    expect(await fontsUsed(page, '.sl-item-text span')).toEqual(['Inter']);
  });

  test.each(['news', 'sport', 'minimal'])(
    'in the %s theme long names shrink to fit their box',
    async (name) => {
      const long =
        'The Extraordinarily Long Name of a Very Distinguished Organisation and Its Many Departments';
      const show = await newShow(server, { theme: { name, scale: 1.25 } });
      const contents = [
        { template: 'lower-third', tag: long, title: long, subtitle: long + long },
        {
          template: 'scoreboard',
          home: long,
          away: long,
          homeScore: '1420/10',
          status: 'Second half of extra time',
        },
        { template: 'list', title: long, rows: Array(20).fill({ label: long, text: long, value: long }) },
        { template: 'text', heading: long, text: long.repeat(12) },
        { template: 'image', caption: long },
      ];
      for (const [index, content] of contents.entries())
        await show.air(`c${index}`, { kind: 'content', content });
      await show.air('t', {
        kind: 'timer',
        label: long.slice(0, 80),
        duration: '100d',
        format: 'G',
        progress: 'ring',
      });
      const page = await overlay(show);
      await settled(page, '[data-slot]');
      const spilling = () =>
        page.locator('[data-graphic] span[dir]').evaluateAll((spans) =>
          spans
            .filter((span) => {
              const [text, box] = [span, span.closest('[data-graphic]')].map((element) =>
                element.getBoundingClientRect(),
              );
              const middle = (text.top + text.bottom) / 2;
              const tall = span.closest('.paragraph') && (text.top < box.top || text.bottom > box.bottom);
              return (
                text.left < box.left - 1 ||
                text.right > box.right + 1 ||
                middle < box.top ||
                middle > box.bottom ||
                tall
              );
            })
            .map((span) => span.closest('[data-graphic]').dataset.graphic),
        );
      await expect.poll(spilling).toEqual([]);
      expect((await texts(page, '[data-graphic="c0"] .sl-title')())[0]).toBe(long);
    },
  );
});
