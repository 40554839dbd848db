import { expect, test } from 'vitest';
import { copyOf } from '../../../core/show/copy';
import { Studio } from '../../support/studio';

const told = (fields) => new Studio().do('timer.put').do('timer.message', fields);

test('a message stands through a reset, a replacement and Clear all, logs nothing, and blank text clears it', () => {
  const studio = told({ text: ' Wrap up ' }).do('timer.reset').do('timer.put').batch({ type: 'show.clear' });
  expect([studio.live.message, studio.graphic().onAir, studio.log]).toEqual([
    { text: 'Wrap up', flash: false },
    false,
    [],
  ]);
  expect(studio.do('timer.message', { text: ' ', flash: true }).live).not.toHaveProperty('message');
});

test('undo brings back the message before, and redo the one after', () => {
  const studio = told({ text: 'Wrap up', flash: true }).do('timer.message', { text: '' });
  expect(studio.undo().live.message).toEqual({ text: 'Wrap up', flash: true });
  expect(studio.undo().live.message).toBe(undefined);
  expect(studio.redo().live.message.text).toBe('Wrap up');
});

test('a cue sends a message, and a copy of the show has none', () => {
  const studio = new Studio()
    .do('timer.put')
    .batch(
      { type: 'cue.put', cue: 'q', commands: [{ type: 'timer.message', graphic: 'g', text: 'Questions' }] },
      { type: 'cue.take', cue: 'q' },
    );
  expect(studio.live.message.text).toBe('Questions');
  const copy = copyOf(studio.show, 'copy', { now: studio.now, timeZone: 'UTC', measure: studio.measure });
  expect(copy.graphics[0].message).toBe(undefined);
});
