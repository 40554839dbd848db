import { expect, test } from 'vitest';
import { fontsOf, withReadyFonts } from '../../../core/look/fonts-in-use';
import { scriptFontsOf } from '../../../core/look/script-fonts';
import { Studio } from '../../support/studio';
import { TALL } from '../../support/scripts';

const TAMIL = 'noto-sans-tamil';
const allButTamil = (fonts) => !fonts.includes(TAMIL);
const strap = (graphic, title, more) => ({
  type: 'content.put',
  graphic,
  content: { template: 'lower-third', title },
  ...more,
});

test('each script asks for its own font, and the signs that they share for none', () => {
  const standing = ['vietnamese', 'arabic', 'hebrew', 'thai', 'devanagari'];
  for (const [script, text] of Object.entries(TALL))
    expect(scriptFontsOf(text)).toEqual(standing.includes(script) ? [] : [`noto-sans-${script}`]);
  expect(scriptFontsOf('। ॥ ₹ \u200c\u200d◌')).toEqual([]);
});

test('a graphic that is off air has its font loaded', () => {
  const studio = new Studio().batch(strap('a', 'Plain'));
  expect(fontsOf(studio.show)).not.toContain(TAMIL);
  expect(fontsOf(studio.batch(strap('b', TALL.tamil)).show)).toContain(TAMIL);
});

test('only what needs a font waits for it, and can still be taken off air', () => {
  const studio = new Studio().batch(strap('a', 'One', { onAir: true }), strap('b', 'Two', { onAir: true }), {
    type: 'variables.set',
    values: { town: 'Chennai', goals: 0 },
  });
  const last = studio.show;
  studio.batch(strap('a', TALL.tamil), strap('b', 'Three'), strap('c', 'In {{town}}'), {
    type: 'variables.set',
    values: { town: 'சென்னை', goals: 1 },
  });
  const drawn = () => withReadyFonts(studio.show, last, allButTamil);
  expect(drawn().graphics.map(({ settings }) => settings.content.title)).toEqual(['One', 'Three']);
  expect(drawn().variables.map(({ value }) => value)).toEqual(['Chennai', 1]);

  studio.batch({ type: 'show.clear' });
  expect(drawn().graphics.map(({ onAir }) => onAir)).toEqual([false, false]);
  expect(withReadyFonts(studio.show, last, () => true)).toBe(studio.show);
  expect(withReadyFonts(studio.show, undefined, allButTamil)).toBeUndefined();
});

test('estimated widths are corrected behind the cells on screen, once, and with nothing to undo', () => {
  const items = [{ text: 'தமிழ்' }, { text: '{{town}}' }, { text: 'Plain' }];
  const studio = new Studio()
    .batch({ type: 'variables.set', values: { town: 'சென்னை' } })
    .do('ticker.put', { onAir: true, rate: 100, items })
    .runTo(10_000);
  const { cells } = studio.live;
  const { history } = studio.show;

  studio.measure = (text) => text.length * (/[a-z]/.test(text) ? 0.5 : 1);
  studio.apply([{ type: 'show.remeasure' }], null);
  expect(studio.graphic().items.map(({ em }) => em)).toEqual([5, 6, 2.5]);
  expect(cells.length).toBeGreaterThan(3);
  expect([studio.live.cells, studio.show.history]).toEqual([cells, history]);
  expect(studio.apply([{ type: 'show.remeasure' }], null).lastChanges).toEqual([]);
});
