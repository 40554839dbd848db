import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LEAD_MS } from '../../../../core/graphics/ticker/motion';
import { nearbyCells, offsetOnTrack, trackOf } from '../../../../core/graphics/ticker/track';
import { cellsOnScreen } from '../../../../core/graphics/ticker/view';
import { crawl, picture } from '../../../support/crawl';
import { holds } from '../../../support/property';

const id = fc.constantFrom(...'abcdef');
const text = fc.stringMatching(/^[a-z]{1,40}$/);
const item = fc.record(
  { id, text, breaking: fc.boolean(), plays: fc.option(fc.integer({ min: 1, max: 3 })) },
  { requiredKeys: ['id', 'text'] },
);
const command = (type, fields = fc.constant({})) => fields.map((values) => [type, values]);

const step = fc.tuple(
  fc.oneof(fc.integer({ min: 0, max: 200 }), fc.integer({ min: 0, max: 30_000 })),
  fc.oneof(
    command('item.add', item),
    command('item.update', fc.record({ item: id, text, disabled: fc.boolean() }, { requiredKeys: ['item'] })),
    command('item.remove', fc.record({ item: id })),
    command('item.move', fc.record({ item: id, before: fc.option(id) })),
    command('items.replace', fc.record({ items: fc.uniqueArray(item, { selector: (entry) => entry.id }) })),
    command('ticker.update', fc.record({ rate: fc.integer({ min: 1, max: 3_000 }) })),
    command('ticker.update', fc.record({ direction: fc.constantFrom('west', 'east') })),
    command('ticker.update', fc.record({ gap: fc.integer({ min: 0, max: 300 }) })),
    command('ticker.pause'),
    command('ticker.resume'),
  ),
);

function eachStep(check) {
  const property = fc.property(fc.array(step, { minLength: 5, maxLength: 40 }), (steps) => {
    const studio = crawl(['a', 'b', 'c']);
    let ms = 0;
    for (const [wait, [type, fields]] of steps) {
      const before = studio.runTo((ms += wait)).graphic();
      try {
        studio.do(type, fields);
      } catch (error) {
        if (!error.reason) throw error;
      }
      check(studio, before);
    }
  });
  holds(property, 400);
}

test('no change moves, alters, adds or removes a cell on screen, even for a page that hears of it late', () => {
  eachStep((studio, before) => {
    for (const at of [studio.now, studio.now + LEAD_MS / 2, studio.now + LEAD_MS]) {
      expect(picture(studio.graphic(), at)).toEqual(picture(before, at));
    }
  });
});

test('cells never overlap', () => {
  eachStep((studio) => {
    for (const ahead of [0, 700, 5_000]) {
      const cells = picture(studio.graphic(), studio.now + ahead);
      expect(
        cells.filter(({ x }, index) => index > 0 && x < cells[index - 1].x + cells[index - 1].width - 0.001),
      ).toEqual([]);
    }
  });
});

test('a page holds every cell that is on screen until it next wakes', () => {
  eachStep((studio) => {
    const ticker = studio.graphic();
    const { cells, until } = nearbyCells(ticker, ticker.tape, studio.now);
    expect(cells).toEqual(
      expect.arrayContaining(cellsOnScreen(ticker, ticker.tape, until ?? studio.now + 60_000)),
    );
  });
});

test('a page holds the cells of a frame that is drawn a fifth of a second late', () => {
  eachStep((studio) => {
    const ticker = studio.graphic();
    expect(nearbyCells(ticker, ticker.tape, studio.now + 200).cells).toEqual(
      expect.arrayContaining(cellsOnScreen(ticker, ticker.tape, studio.now)),
    );
  });
});

test('a page that heard of a pause late glides back instead of jumping', () => {
  const track = trackOf([{ at: 0, offset: 500, speed: 0 }], 1_000, 530);
  expect([0, 300, 600, 9_000].map((after) => offsetOnTrack(track, after))).toEqual([530, 515, 500, 500]);
});
