import { expect, test } from 'vitest';
import { viewTimer } from '../../../core/graphics/timer/view';
import { joinParts, partsOf } from '../../../core/text/placeholders';
import { crawl } from '../../support/crawl';
import { Studio } from '../../support/studio';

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
