import { describe, expect, test } from 'vitest';
import { joinParts, partsOf } from '../../../core/text/placeholders';
import { viewTimer } from '../../../core/timer/view';
import { crawl } from '../../support/crawl';
import { Studio } from '../../support/studio';

test('a new graphic is off air, and the log has each time that it went on or off', () => {
  const studio = new Studio().do('timer.put');
  expect(studio.read().onAir).toBe(false);
  studio
    .at(1)
    .do('graphic.show')
    .at(2)
    .do('graphic.show')
    .at(3)
    .do('graphic.toggle')
    .at(4)
    .do('graphic.toggle')
    .at(5)
    .do('graphic.remove');
  expect([studio.logged('graphic.shown'), studio.logged('graphic.hidden')]).toEqual([
    [1, 4],
    [3, 5],
  ]);
});

test('a graphic hides itself after its time, which a second show renews', () => {
  const studio = new Studio()
    .do('content.put', { hideAfter: '5s' })
    .do('graphic.show')
    .at(3_000)
    .do('graphic.show');
  expect(studio.at(60_000).restart().logged('graphic.hidden')).toEqual([8_000]);
});

test('a batch that fails halfway says where, and changes nothing', () => {
  const studio = new Studio().do('timer.put');
  const batch = () =>
    studio.batch({ type: 'timer.start', graphic: 'g' }, { type: 'ticker.pause', graphic: 'g' });
  expect(batch).toThrow('Command 2: "g" is a timer graphic, not a ticker');
  expect(studio.live.status).toBe('idle');
});

test('put returns what it leaves out to the default, and update leaves it alone; neither takes it off air', () => {
  const studio = crawl(['a'], { label: 'News' }).do('ticker.update', { rate: 90 });
  expect(studio.read()).toMatchObject({ label: 'News', rate: 90, items: [{ id: 'a' }] });
  expect(studio.do('ticker.put').read()).toMatchObject({
    label: '',
    rate: 60,
    direction: 'west',
    items: [],
    onAir: true,
  });
});

test.each(['ticker', 'timer', 'content'])('a %s that is read and written back does not change', (kind) => {
  const studio = new Studio()
    .do(`${kind}.put`, kind === 'ticker' ? { items: [{ text: 'a', plays: 2 }] } : {})
    .do('graphic.show');
  expect(studio.at(1_000).do(`${kind}.put`, studio.read()).lastChanges).toEqual([]);
});

test('a show holds 200 graphics', () => {
  const studio = new Studio().batch(
    ...Array.from({ length: 200 }, (_, index) => ({ type: 'timer.put', graphic: `t${index}` })),
  );
  expect(() => studio.do('timer.put')).toThrow('at most 200 graphics');
});

describe('default boxes', () => {
  const graphics = [
    { type: 'ticker.put' },
    { type: 'timer.put' },
    { type: 'timer.put' },
    ...['lower-third', 'scoreboard', 'list', 'image'].map((template) => ({
      type: 'content.put',
      content: { template },
    })),
  ].map((command, index) => ({ ...command, graphic: `g${index}` }));

  describe.each([
    [1_920, 1_080],
    [1_280, 720],
    [3_840, 2_160],
    [1_080, 1_920],
  ])('on %d by %d', (width, height) => {
    const resize = { type: 'show.update', canvas: { width, height } };
    test.each([
      ['made there', [resize, ...graphics]],
      ['carried over from 1080p', [...graphics, resize]],
    ])('%s, they are inside title-safe and clear of each other', (_, commands) => {
      const boxes = new Studio().batch(...commands).show.graphics.map(({ settings }) => settings.box);
      for (const box of boxes) {
        expect(box.x).toBeGreaterThanOrEqual(width * 0.05);
        expect(box.y).toBeGreaterThanOrEqual(height * 0.05);
        expect(box.x + box.width).toBeLessThanOrEqual(width * 0.95);
        expect(box.y + box.height).toBeLessThanOrEqual(height * 0.95);
        const touching = boxes.filter(
          (other) =>
            Math.max(box.x, other.x) < Math.min(box.x + box.width, other.x + other.width) &&
            Math.max(box.y, other.y) < Math.min(box.y + box.height, other.y + other.height),
        );
        expect(touching).toEqual([box]);
      }
    });
  });
});

describe('variables', () => {
  const set = (values) => ({ type: 'variables.set', values });
  const read = (studio, text) =>
    joinParts(partsOf(text, studio.show), (timer) => viewTimer(timer, studio.now).text);

  test('text follows variables and timers, and an unknown name reads as nothing', () => {
    const studio = new Studio()
      .batch(set({ 'home.score': 2, team: '{{home.score}}' }))
      .do('timer.put', { duration: 90, format: 'm:ss' })
      .do('timer.start');
    expect(read(studio.at(5_000), '{{home.score}} at {{ timer.g }}{{nobody}}{{constructor}}, {{team}}')).toBe(
      '2 at 1:25, {{home.score}}',
    );
    expect(
      read(
        studio.batch(set({ team: null }), { type: 'variable.add', name: 'home.score', by: 3 }),
        '{{team}}{{home.score}}',
      ),
    ).toBe('5');
  });

  test('a new value moves no cell on screen, and has its room next time round', () => {
    const studio = crawl([{ id: 'a', text: 'Score {{score}}' }])
      .batch(set({ score: 1 }))
      .at(20_000);
    const before = studio.live.cells;
    expect(studio.batch(set({ score: 'one hundred' })).live.cells).toEqual(before);
    expect(studio.at(40_000).live.cells[0].width).toBe(17 * 20 + 50);
  });

  test('a timer in an item is given the room of its longest value', () => {
    const studio = crawl([{ id: 'a', text: '{{timer.t}}' }]).batch(
      { type: 'timer.put', graphic: 't', duration: '10:00', format: 'm:ss' },
      { type: 'timer.start', graphic: 't' },
    );
    expect([30_000, 590_000].map((ms) => studio.at(ms).live.cells[0].width)).toEqual([150, 150]);
  });
});
