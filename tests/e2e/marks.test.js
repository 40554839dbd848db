import { expect, test } from 'vitest';
import { inEachEngine, settled } from '../support/browser';
import { TALL } from '../support/scripts';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const CANVAS = { width: 1_200, height: 700 };
const CUT = { name: 'cut' };

/** Every place in which a text airs, each holding the variable `t`. */
const t = '{{t}}';
const content = (fields) => ({ kind: 'content', transition: CUT, content: fields });
const ticker = (item, settings) => ({ kind: 'ticker', rate: 1, fade: 0, items: [item], ...settings });
const flip = (item, settings) => ticker(item, { mode: 'flip', dwell: 600, transition: CUT, ...settings });
const PLACES = {
  strap: [[0, 0, 600, 150], content({ template: 'lower-third', tag: t, title: t, subtitle: t })],
  name: [[610, 0, 580, 90], content({ template: 'lower-third', title: t })],
  scoreboard: [[610, 100, 580, 52], content({ template: 'scoreboard', home: t, away: t, status: t })],
  card: [[0, 160, 500, 130], content({ template: 'text', heading: t, text: `${t} ${t}` })],
  list: [
    [510, 160, 680, 150],
    content({ template: 'list', title: t, rows: [{ label: t, text: t, value: t }] }),
  ],
  caption: [[0, 300, 500, 220], content({ template: 'image', caption: t })],
  timer: [[510, 320, 680, 130], { kind: 'timer', label: t, duration: 0.01, atZero: 'text', endText: t }],
  flip: [[510, 460, 680, 56], flip({ text: t }, { label: t, align: 'top' })],
  breaking: [[0, 524, 1_190, 54], flip({ text: t, tag: t, breaking: true })],
  tagged: [[0, 584, 1_190, 54], flip({ text: t, tag: t })],
  crawl: [[0, 644, 1_190, 54], ticker({ text: t }, { align: 'bottom' })],
};

/** Holds the crawl's first cell in view. */
const PINNED = `.sl-strip { transform: none !important } .sl-cell { left: 30px !important }
  .sl-cell + .sl-cell { display: none }`;

const PLATES = `.sl-heading, .sl-title, .sl-subtitle, .sl-team, .sl-status, .sl-list-title, .sl-caption, .sl-timer-label,
  .sl-timer-face, .sl-label, .sl-tag, .sl-canvas:not([data-theme='minimal']) .sl-body`;

/** Their colour runs on beside them. */
const STRIPS = `.sl-list .cell, [data-theme='news'] .sl-breaking .sl-item-text`;

/** Red letters on black. Nothing here moves anything. */
const INK = `html { background: #000 !important }
  * { -webkit-text-fill-color: red; box-shadow: none !important; outline: none !important; transition: none !important;
    background-image: none !important; border-color: #000 !important; opacity: 1 !important }
  .sl-canvas ::before, .sl-canvas ::after { visibility: hidden }`;

/** Plates cover what is under them, and a mark that falls off its plate is as good as lost. */
const CLIPPED = `${INK} :is(${PLATES}) { background: #000 !important; -webkit-mask-image: linear-gradient(#000, #000) }
  .sl-canvas :not(${PLATES}) { background: none !important }
  :is(${STRIPS}) { clip-path: inset(0 -0.4em) }`;

const FREE = `${INK} .sl-canvas * { background: none !important; overflow: visible !important; clip-path: none !important;
  contain: none !important; -webkit-mask-image: none !important; border-radius: 0 !important }`;

/** The graphics in which letters have ink once nothing clips them, and none as they air. */
async function clipped(page) {
  const shots = [];
  for (const css of [CLIPPED, FREE]) {
    const style = await page.addStyleTag({ content: css });
    shots.push((await page.screenshot()).toString('base64'));
    await style.evaluate((element) => element.remove());
  }
  return page.evaluate(async (pngs) => {
    const [aired, whole] = await Promise.all(
      pngs.map(async (png) => {
        const bitmap = await createImageBitmap(
          new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]),
        );
        const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
        context.drawImage(bitmap, 0, 0);
        return context;
      }),
    );
    return [...document.querySelectorAll('[data-graphic]')].flatMap((graphic) => {
      const { x, y, width, height } = graphic.getBoundingClientRect();
      const [seen, all] = [aired, whole].map(
        (shot) => shot.getImageData(x - 4, y - 3, width + 8, height + 6).data,
      );
      let [ink, lost] = [0, 0];
      for (let red = 0; red < all.length; red += 4) {
        ink += Number(all[red] > 160);
        lost += Number(all[red] > 160 && seen[red] < 16);
      }
      return ink === 0 || lost > 0 ? `${graphic.dataset.graphic} loses ${lost} of ${ink} pixels` : [];
    });
  }, shots);
}

async function everyPlace(theme) {
  const show = await newShow(server, { canvas: CANVAS, theme, css: PINNED });
  // Every font is then loaded before the page first draws.
  await show.patch('/variables', { t: 'Plain', all: Object.values(TALL).join('') });
  for (const [id, [[x, y, width, height], graphic]] of Object.entries(PLACES))
    await show.air(id, { ...graphic, box: { x, y, width, height }, airTransition: CUT });
  await show.post('/graphics/timer/start');
  return show;
}

async function write(show, page, text) {
  await show.patch('/variables', { t: text });
  // A ticker keeps the room of the item that is up.
  for (const id of ['flip', 'breaking', 'tagged', 'crawl'])
    for (const verb of ['stop', 'start']) await show.post(`/graphics/${id}/${verb}`);
  await expect.poll(() => page.locator('[data-timer-text]').textContent()).toBe(text);
  await expect.poll(() => page.locator('[data-item]:visible').count()).toBe(4);
  await settled(page, '.sl-layer');
}

const THEMES = ['news', 'sport', 'minimal'];

/** The tallest go to every theme, and the rest are dealt out. With STRAPLINE_RUNS above 1, each gets them all. */
const scriptsFor = (turn) =>
  Object.entries(TALL).filter(
    ([script], index) =>
      process.env.STRAPLINE_RUNS > 1 || ['vietnamese', 'khmer'].includes(script) || index % 3 === turn % 3,
  );

inEachEngine(({ overlay, engine }) => {
  const [scale, firstTurn] = engine === '103' ? [1.25, 1] : [1, 0];

  test.each(THEMES)(`the %s theme at scale ${scale} clips no mark`, { timeout: 180_000 }, async (name) => {
    const show = await everyPlace({ name, scale });
    const page = await overlay(show, CANVAS);
    const faults = [];
    for (const [script, text] of scriptsFor(firstTurn + THEMES.indexOf(name))) {
      await write(show, page, text);
      faults.push(...(await clipped(page)).map((fault) => `${script}: ${fault}`));
    }
    expect(faults).toEqual([]);
  });

  test('the search finds a mark that is clipped', async () => {
    const show = await everyPlace({ name: 'news' });
    await show.patch('', {
      css: `${PINNED} .sl-title span { position: static !important; font-size: 1.4em !important }`,
    });
    const page = await overlay(show, CANVAS);
    await write(show, page, 'ẨN');
    expect(await clipped(page)).toEqual([expect.stringMatching(/^strap/), expect.stringMatching(/^name/)]);
  });
});
