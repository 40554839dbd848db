import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measureItem } from '../../../core/graphics/ticker/measure';
import { crawl, picture } from '../../support/crawl';
import { holds } from '../../support/property';

const set = (values) => ({ type: 'variables.set', values });
const add = (name, by = 1) => ({ type: 'variable.add', name, by });
const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const seats = (count) => numbers(count).map((n) => ({ id: `s${n}`, text: `Seat ${n}: {{votes${n}}}` }));

function textsMeasured(studio, act) {
  const { measure } = studio;
  const texts = [];
  studio.measure = (text, ...rest) => (texts.push(text), measure(text, ...rest));
  act();
  studio.measure = measure;
  return texts;
}

test('a variable among 10,000 items measures only the one that names it', () => {
  const studio = crawl(seats(10_000));
  expect(textsMeasured(studio, () => studio.batch(set({ votes7000: 12 })))).toEqual(['Seat 7000: 12']);
  expect(textsMeasured(studio, () => studio.batch(set({ unused: 1 })))).toEqual([]);
  expect(textsMeasured(studio, () => studio.do('ticker.update', { rate: 200 }))).toEqual([]);
});

test('a batch of 500 additions measures each of 500 items once', () => {
  const studio = crawl(seats(500));
  const batch = numbers(500).map((n) => add(`votes${n}`, 1_000));
  expect(textsMeasured(studio, () => studio.batch(...batch))).toEqual(
    numbers(500).map((n) => `Seat ${n}: 1000`),
  );
  expect(studio.page.graphics[0].items[499].em).toBe('Seat 499: 1000'.length / 2);
});

test('500 additions to one variable measure its item once', () => {
  const studio = crawl(seats(2));
  const batch = numbers(500).map(() => add('votes1'));
  expect(textsMeasured(studio, () => studio.batch(...batch))).toEqual(['Seat 1: 500']);
});

test('on an election night, with 500 counts changing every second, nothing on screen jumps', () => {
  const studio = crawl(seats(500));
  for (let second = 1; second <= 30; second++) {
    const before = picture(studio.runTo(second * 1_000).graphic(), studio.now);
    const batch = numbers(500).map((n) => add(`votes${n}`, second ** 3 + n));
    expect(textsMeasured(studio, () => studio.batch(...batch))).toHaveLength(500);
    expect(picture(studio.page.graphics[0], studio.now)).toEqual(before);
  }
});

test('after any edits, variables and undoing, each width is what measuring afresh gives', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const id = fc.constantFrom('s0', 's1', 's2', 'new');
  const text = fc.array(name, { maxLength: 2 }).map((names) => `Is ${names.map((n) => `{{${n}}}`).join('')}`);
  const toTicker = (type, fields) => fc.record(fields).map((command) => ({ type, graphic: 'g', ...command }));
  const command = fc.oneof(
    fc.tuple(name, fc.option(fc.nat())).map(([key, value]) => set({ [key]: value })),
    fc.tuple(name, fc.nat()).map(([key, by]) => add(key, by)),
    toTicker('item.update', { item: id, text }),
    toTicker('item.update', { item: id, tag: text }),
    toTicker('item.add', { id, text }),
    toTicker('item.move', { item: id, before: id }),
    toTicker('item.remove', { item: id }),
  );
  const request = fc.oneof(
    { arbitrary: fc.array(command, { minLength: 1, maxLength: 3 }), weight: 4 },
    fc.constantFrom('show.undo', 'show.redo').map((type) => [{ type }]),
    fc.constant([{ type: 'graphic.remove', graphic: 'g' }]),
  );
  const property = fc.property(fc.array(fc.tuple(request, fc.boolean()), { size: 'medium' }), (requests) => {
    const studio = crawl(['a', 'b', 'c'].map((key, n) => ({ id: `s${n}`, text: `Is {{${key}}}` })));
    for (const [commands, recorded] of requests) {
      try {
        studio.as(recorded ? 'producer' : null).batch(...commands);
      } catch (error) {
        if (!error.reason) throw error;
      }
      for (const { items, settings } of studio.show.graphics)
        for (const item of items) expect(measureItem(item, settings, studio)).toBe(item);
    }
  });
  holds(property, 300);
});

test('a new typeface sends pages the widths of the items, and not their texts', () => {
  const studio = crawl(seats(500)).batch({ type: 'show.update', theme: { name: 'sport' } });
  expect(JSON.stringify(studio.lastChanges)).not.toContain('Seat 400');
  expect(studio.page.graphics).toEqual(studio.show.graphics);
});
