import { expect } from 'vitest';
import { texts } from './browser';
import { newShow } from './server';

export const SMALL = { width: 640, height: 360 };

const lowerThird = (title) => [
  { type: 'content.set', graphic: 'names', content: { template: 'lower-third', title } },
  { type: 'graphic.show', graphic: 'names' },
];

/** A show with a ticker, a countdown and a lower third, all off air, and a rundown for them. */
export async function eveningShow(server) {
  const show = await newShow(server);
  await show.post('/commands', [
    {
      type: 'ticker.put',
      graphic: 'news',
      name: 'News',
      rate: 400,
      items: ['First', 'Second', 'Third'].map((word) => ({ id: word, text: `${word} story` })),
    },
    { type: 'timer.put', graphic: 'count', name: 'Countdown', duration: '10:00', format: 'mm:ss' },
    { type: 'content.put', graphic: 'names', name: 'Names', content: { template: 'lower-third' } },
    {
      type: 'cue.put',
      cue: 'wait',
      name: 'Wait',
      commands: ['timer.start', 'graphic.show'].map((type) => ({ type, graphic: 'count' })),
    },
    { type: 'cue.put', cue: 'host', name: 'Host', commands: lowerThird('The host') },
    { type: 'cue.put', cue: 'spare', name: 'Spare', commands: lowerThird('Never taken') },
    { type: 'cue.put', cue: 'guest', name: 'Guest', commands: lowerThird('The guest') },
  ]);
  return show;
}

/** Waits until the bar at the foot of a panel offers something, as a producer would see before pressing. */
export const offers = (page, words) =>
  expect.poll(async () => (await texts(page, 'footer')())[0]).toContain(words);

export const alerts = (page) => async () => (await texts(page, '[role="alert"]')()).join(' | ');
