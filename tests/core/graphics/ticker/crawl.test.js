import { describe, expect, test } from 'vitest';
import { crawl, entering, item, onScreen } from '../../../support/crawl';

const many = (count) => Array.from({ length: count }, (_, index) => `n${index}`);
const xOf = (studio, id) => studio.live.cells.find((cell) => cell.item === id).x;

describe('motion', () => {
  test('the first item enters from the edge and moves at the rate', () => {
    const studio = crawl(['a', 'b']);
    expect(studio.live).toMatchObject({ status: 'running', cells: [] });
    expect(studio.at(3_100).live.cells).toEqual([
      { item: 'a', x: 700, width: 250 },
      { item: 'b', x: 950, width: 250 },
    ]);
  });

  test('heading east, it enters from the left', () => {
    expect(crawl(['a', 'b'], { direction: 'east' }).at(3_100).live.cells).toEqual([
      { item: 'b', x: -200, width: 250 },
      { item: 'a', x: 50, width: 250 },
    ]);
  });

  test('one short item repeats at even spacing across the box, a week later too', () => {
    const studio = crawl([{ id: 'hi', text: 'Hi' }], { box: { x: 0, y: 0, width: 1_920, height: 80 } });
    for (const ms of [20_000, 20_450, 7 * 86_400_000]) {
      const { cells } = studio.at(ms).live;
      expect(cells[0].x).toBeLessThanOrEqual(0);
      expect(cells.at(-1).x + 90).toBeGreaterThanOrEqual(1_920);
      cells.slice(1).forEach((cell, index) => expect(cell.x - cells[index].x).toBeCloseTo(90));
    }
  });

  test('going from 2 items to 200 keeps the speed', () => {
    const studio = crawl(['a', 'b'])
      .at(5_000)
      .do('items.replace', { items: many(200).map((id) => item(id)) });
    expect(xOf(studio.at(20_000), 'n3') - xOf(studio.at(21_000), 'n3')).toBe(100);
  });

  test.each([25, 30, 50, 59.94])('at %d frames a second the steps are even', (fps) => {
    const studio = crawl(['a', 'b', 'c', 'd', 'e']);
    for (let frame = 0; frame < 200; frame++) {
      const [from, to] = [frame, frame + 1].map((count) =>
        xOf(studio.at(1_000 + (count * 1_000) / fps), 'a'),
      );
      expect(Math.abs(from - to - 100 / fps)).toBeLessThan(0.011);
    }
  });

  test('a pause, a new speed and a turn each take effect a tenth of a second on, from where it is', () => {
    const studio = crawl(many(9)).at(5_000).do('ticker.pause');
    expect([5_000, 5_100, 60_000].map((ms) => xOf(studio.at(ms), 'n0'))).toEqual([510, 500, 500]);
    studio.do('ticker.resume').at(61_000).do('ticker.update', { rate: 200 });
    expect([61_100, 62_100].map((ms) => xOf(studio.at(ms), 'n0'))).toEqual([400, 200]);
    studio.do('ticker.update', { direction: 'east' });
    expect([62_200, 63_200].map((ms) => xOf(studio.at(ms), 'n0'))).toEqual([180, 380]);
  });

  test('stop clears the band, and start begins from the top', () => {
    const studio = crawl(['a', 'b', 'c']).at(6_000).do('ticker.stop');
    expect(studio.live).toMatchObject({ status: 'stopped', cells: [] });
    expect(studio.do('ticker.start').at(7_100).live.cells).toEqual([{ item: 'a', x: 900, width: 250 }]);
  });

  test('a label and a clock narrow the lane', () => {
    // Four letters at 0.9 of 40 px, and 32 px on each side, are 136 px; the clock's five are 154.
    const studio = crawl(['a'], { label: 'News', clock: '24h' });
    expect(studio.at(1_100).live.cells).toEqual([{ item: 'a', x: 1_000 - 154 - 100, width: 250 }]);
    expect(studio.graphic().metrics.laneLeft).toBe(136);
  });
});

describe('edits', () => {
  test('replacing every item leaves the screen as it is, and the new ones follow', () => {
    const studio = crawl(['a', 'b', 'c']).at(6_000);
    const before = studio.live.cells;
    studio.do('items.replace', { items: ['x', 'y'].map((id) => ({ id, text: 'A much longer headline' })) });
    expect(studio.live.cells).toEqual(before);
    expect(entering(studio, 6_000, 20_000)).toBe('x y x');
  });

  test.each([
    ['item.add', item('x'), 'c d x a b'],
    ['item.add', { ...item('x'), before: 'c' }, 'x c d a b'],
    ['item.remove', { item: 'c' }, 'd a b d a'],
    ['item.remove', { item: 'b' }, 'c d a c d'],
    ['item.move', { item: 'a', before: 'c' }, 'a c d b a'],
    ['item.update', { item: 'c', disabled: true }, 'd a b d a'],
  ])('after %s %j while b enters, the order is %s', (type, fields, order) => {
    expect(entering(crawl(['a', 'b', 'c', 'd']).at(3_000).do(type, fields), 3_000, 15_500)).toBe(order);
  });

  test('an item on screen keeps its width, and has its new one next time round', () => {
    const studio = crawl(['a', 'b']).at(1_000).do('item.update', { item: 'a', text: 'Hi' });
    expect(studio.at(5_900).live.cells.map(({ item: id, width }) => `${id} ${width}`)).toEqual([
      'a 250',
      'b 250',
      'a 90',
    ]);
  });

  test('the same list sent again without ids changes nothing', () => {
    const items = ['One', 'Two', 'Two'].map((text) => ({ text }));
    expect(crawl(items).at(3_000).do('items.replace', { items }).lastChanges).toEqual([]);
  });

  test('the state stays bounded through 2,000 edits and turns', () => {
    const studio = crawl(['a', 'b']);
    for (let edit = 1; edit <= 2_000; edit++) {
      studio.at(edit * 130).do('item.update', { item: 'a', text: `Edit ${edit}` });
      if (edit % 7 === 0)
        studio.do('ticker.update', { rate: 50 + (edit % 300), direction: edit % 3 ? 'west' : 'east' });
    }
    expect(JSON.stringify(studio.graphic().tape).length).toBeLessThan(2_000);
  });

  test.each([
    ['item.update', { item: 'n50', text: 'Changed' }],
    ['item.move', { item: 'n20' }],
    ['item.add', { text: 'New', before: 'n0' }],
    ['item.remove', { item: 'n60' }],
  ])('%s sends about as much among 10,000 items as among 100', (type, fields) => {
    const [small, large] = [100, 9_999].map(
      (count) => JSON.stringify(crawl(many(count)).at(30_000).do(type, fields).lastChanges).length,
    );
    expect(large).toBeLessThan(small * 1.1);
  });

  test('a headline that was removed while off air does not come back with the ticker', () => {
    const studio = crawl(['a', 'b'])
      .at(4_000)
      .do('graphic.hide')
      .do('item.remove', { item: 'a' })
      .at(5_000)
      .do('graphic.show');
    expect(onScreen(studio.at(6_000))).toBe('b');
  });

  test('what cannot be an item is refused, and changes nothing', () => {
    const studio = crawl(['a']);
    expect(() => studio.do('item.add', { text: ' \n' })).toThrow('"text" is empty');
    expect(() => studio.do('item.add', item('a'))).toThrow('already has an item "a"');
    expect(() => studio.do('items.replace', { items: [item('x'), item('x')] })).toThrow(
      '"items[1].id" repeats',
    );
    expect(() => studio.do('item.add', { image: 'logo' })).toThrow('there is no image "logo"');
    expect(() => crawl(many(10_000)).do('item.add', item('x'))).toThrow('at most 10,000 items');
    expect(studio.read().items.map(({ id }) => id)).toEqual(['a']);
  });
});

describe('a new size or font', () => {
  const reading = (studio) => {
    const { box } = studio.read();
    const middle = box.x + box.width / 2;
    const cell = studio.live.cells.find(({ x, width }) => x <= middle && middle < x + width);
    return [cell.item, Math.round(((middle - cell.x) / cell.width) * 50)];
  };
  const expectFull = (studio) => {
    const {
      box,
      live: { cells },
    } = studio.read();
    expect(cells[0].x).toBeLessThanOrEqual(box.x);
    expect(cells.at(-1).x + cells.at(-1).width).toBeGreaterThanOrEqual(box.x + box.width);
    cells.slice(1).forEach((cell, index) => expect(cell.x).toBeCloseTo(cells[index].x + cells[index].width));
    const numbers = cells.map((cell) => Number(cell.item.slice(1)));
    expect(numbers.slice(1).every((number, index) => Math.abs(number - numbers[index]) === 1)).toBe(true);
  };

  describe.each(['west', 'east'])('heading %s', (direction) => {
    test.each([
      { type: 'ticker.update', graphic: 'g', fontSize: 12 },
      { type: 'ticker.update', graphic: 'g', box: { height: 200 } },
      { type: 'show.update', theme: { name: 'sport' } },
      { type: 'show.update', theme: { scale: 1.25 } },
      { type: 'show.update', canvas: { width: 1_280, height: 720 } },
    ])('%j keeps the same point of the same item in the middle', (command) => {
      const studio = crawl(many(60), { direction }).at(61_100);
      const before = reading(studio);
      expect(reading(studio.batch(command))).toEqual(before);
      expectFull(studio);
      expectFull(studio.at(65_000));
    });

    test('a wider box shows more on both sides and moves nothing', () => {
      const studio = crawl(many(60), { direction, box: { x: 500, y: 0, width: 600, height: 80 } }).at(60_000);
      const before = studio.live.cells;
      expect(studio.do('ticker.update', { box: { x: 0, width: 1_920 } }).live.cells).toEqual(
        expect.arrayContaining(before),
      );
      expectFull(studio);
    });
  });
});
