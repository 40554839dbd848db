import { expect, test } from 'vitest';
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
