import { expect, test } from 'vitest';
import { drawnInLayout } from '../../../control-panel/layout/drawn';
import { overlap } from '../../../core/show/boxes';
import { boxAfterSwitch, boxForMatch, boxForTemplate } from '../../../core/show/placing';
import { builtInTemplates } from '../../../templates/catalogue';

const templateOf = (id) => builtInTemplates.find((template) => template.id === id);
const WIDE = { width: 1_920, height: 1_080 };
const UPRIGHT = { width: 1_080, height: 1_920 };

/** A show with a ticker, to which the panel has added a graphic of each template. */
function showOf(
  canvas,
  ids,
  box = { x: 54, y: canvas.height * 0.95 - 64, width: canvas.width - 108, height: 64 },
) {
  const show = {
    settings: { canvas },
    templates: [],
    graphics: [{ id: 'ticker', kind: 'ticker', settings: { box } }],
  };
  for (const template of ids) {
    const settings = { box: boxForTemplate(templateOf(template), show), content: { template } };
    show.graphics.push({ id: `g${show.graphics.length}`, kind: 'content', onAir: false, settings });
  }
  return show;
}

const boxesOf = (...how) => showOf(...how).graphics.map(({ settings }) => settings.box);
const STRAPS = ['strap-stacked', 'strap-pill', 'strap-headline', 'lower-third', 'lyrics'];

test.each([WIDE, UPRIGHT])('straps and song words all stand just above the ticker in %o', (canvas) => {
  const [ticker, ...straps] = boxesOf(canvas, STRAPS);
  expect(straps.map(({ y, height }) => ticker.y - y - height)).toEqual(STRAPS.map(() => 16));
});

test('a strap stands on a tall ticker, and narrows beside a QR code', () => {
  expect(boxesOf(WIDE, ['strap-pill'], { x: 0, y: 880, width: 1_920, height: 200 })[1].y).toBe(
    880 - 12 - 156,
  );
  expect(boxesOf(WIDE, ['qr', 'strap-headline'])[2]).toEqual({ x: 96, y: 734, width: 1_336, height: 212 });
});

test.each([WIDE, UPRIGHT])('however crowded %o is, no card covers a strap or the ticker', (canvas) => {
  const cards = ['qr', 'poll', 'table', 'goal', 'schedule', 'qr', 'now-next', 'qr'];
  const [ticker, strap, ...rest] = boxesOf(canvas, ['strap-stacked', ...cards]);
  expect(rest.filter((box) => overlap(box, strap) || overlap(box, ticker))).toEqual([]);
});

test('a logo keeps its corner from a card that is off air', () => {
  const boxes = boxesOf(WIDE, ['lyrics', 'strap-headline', 'qr', 'goal', 'poll', 'logo-bug']);
  expect(boxes.at(-1)).toEqual({ x: 1_504, y: 54, width: 320, height: 140 });
});

test('another template brings its own box, unless someone has placed the graphic', () => {
  const show = showOf(WIDE, ['strap-pill']);
  const [, graphic] = show.graphics;
  expect(boxAfterSwitch(graphic, templateOf('qr'), show)).toEqual({
    x: 1_444,
    y: 406,
    width: 380,
    height: 540,
  });
  graphic.settings.box.x++;
  expect(boxAfterSwitch(graphic, templateOf('qr'), show)).toBeUndefined();
});

test('Layout draws the chosen graphic and those that fit beside it, and a full-screen one only when chosen', () => {
  const show = showOf(WIDE, ['credits', 'strap-stacked', 'strap-pill', 'logo-bug']);
  expect(drawnInLayout(show, 'g3').sort()).toEqual(['g3', 'g4', 'ticker']);
  expect(drawnInLayout(show, 'g1')).toEqual(['g1']);
});

test('a match has the bug’s place beside cards that are off air, and a second one shares it', () => {
  const show = showOf(WIDE, ['match-line-up', 'match-card']);
  const box = boxForMatch(templateOf('match-bug'), show);
  expect(box).toEqual({ x: 96, y: 54, width: 972, height: 104 });
  show.graphics.push({ id: 'm', kind: 'match', onAir: false, settings: { box, template: 'match-bug' } });
  expect(boxForMatch(templateOf('match-bug'), show)).toEqual(box);
});
