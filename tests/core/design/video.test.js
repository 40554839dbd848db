import { describe, expect, test } from 'vitest';
import { designOfUpload, settingsOfUpload } from '../../../core/design/from-upload';
import { lagOf, positionOf, rateFor } from '../../../core/design/video-time';
import { videosToKeep } from '../../../core/design/videos';
import { cameAt } from '../../../core/graphics/content/view';
import { puttingOf } from '../../../core/templates/edit';
import { Studio } from '../../support/studio';

/** Adds a design that plays an upload of 2 s, and with `graphic` a graphic that holds it. */
function withVideo(studio, role, { id = 'clip', graphic = 'g', kind = 'video', fields = [], settings } = {}) {
  const asset = studio.upload(id, kind, { seconds: 2, aspect: 2 }).show.assets.at(-1);
  studio.batch(puttingOf({ ...designOfUpload(asset, role, { id, name: id }), fields }));
  if (!graphic) return studio;
  const usual = settingsOfUpload(asset, role, studio.show.settings.canvas);
  return studio.batch({ type: 'content.put', graphic, content: { template: id }, ...usual, ...settings });
}

/** When the video's first frame is due, as a page works it out. */
function began(studio) {
  const graphic = studio.graphic();
  return Math.max(cameAt(graphic, graphic.changedAt), graphic.airChangedAt) - studio.start;
}

describe('a stinger', () => {
  test.each(['video', 'lottie'])(
    'of a %s covers all, leaves by itself, and starts again if shown meanwhile',
    (kind) => {
      const studio = withVideo(new Studio(), 'stinger', { kind });
      expect(studio.graphic().settings).toMatchObject({
        layer: 999,
        box: { x: 0, y: 0, width: 1_920, height: 1_080 },
      });
      studio.at(1_000).do('graphic.show');
      expect(began(studio)).toBe(1_000);
      studio.runTo(2_500).do('graphic.show');
      expect(began(studio)).toBe(2_500);
      studio.runTo(4_500).do('graphic.show');
      expect(began(studio)).toBe(4_500);
      expect(studio.runTo(9_000).logged('graphic.hidden')).toEqual([4_500, 6_500]);
    },
  );

  test('takes the length of a video that replaces its own, until that is undone', () => {
    const studio = withVideo(new Studio(), 'stinger').upload('clip', 'video', {
      hash: 'other',
      seconds: 3.5,
    });
    expect(studio.graphic().settings.hideAfter).toBe(3.5);
    expect(studio.undo().graphic().settings.hideAfter).toBe(2);
  });
});

test.each([
  ['a loop', 'logo', 2],
  ['a video that stays after its end', 'stinger', 10],
])('%s goes on when it is shown again, or a number beside it changes', (_, role, hideAfter) => {
  const fields = [{ name: 'count', type: 'number' }];
  const studio = withVideo(new Studio(), role, { fields, settings: { hideAfter } });
  studio.at(1_000).do('graphic.show').at(1_500).do('graphic.show');
  studio.at(1_700).do('content.set', { content: { template: 'clip', count: 3 } });
  expect(began(studio)).toBe(1_000);
});

test('an output keeps ready the videos of its own graphics, and those that a cue may bring', () => {
  const studio = withVideo(new Studio(), 'logo', { id: 'a' });
  withVideo(studio, 'stinger', { id: 'b', graphic: 'other' });
  withVideo(studio, 'stinger', { id: 'c', graphic: null }).upload('unused', 'video');
  expect(videosToKeep(studio.show)).toEqual(['hash-a', 'hash-b', 'hash-c']);
  expect(videosToKeep(studio.show, ['g'])).toEqual(['hash-a', 'hash-c']);
});

describe('keeping time', () => {
  const [once, loop] = [false, true].map((loops) => ({ length: 2_000, loop: loops }));

  test('a video waits at its start, and then holds its end or goes round', () => {
    expect([-5, 700, 4_700].map((elapsed) => positionOf(once, elapsed))).toEqual([0, 700, 2_000]);
    expect([-5, 700, 4_700].map((elapsed) => positionOf(loop, elapsed))).toEqual([0, 700, 700]);
  });

  test("a lag is measured across a loop's seam", () => {
    expect([lagOf(loop, 2_010, 1_990), lagOf(loop, 1_990, 10), lagOf(once, 1_990, 10)]).toEqual([
      20, -20, 1_980,
    ]);
  });

  test.each([
    [100, false],
    [-100, false],
    [100, true],
    [-100, true],
  ])('a lag of %i ms is gone in 1.2 s and never overshoots (heard: %s)', (first, heard) => {
    let lag = first;
    for (let step = 0; step < 30; step++) {
      lag -= (rateFor(lag, heard) - 1) * 40;
      expect(lag * first).toBeGreaterThan(0);
    }
    expect(Math.abs(lag)).toBeLessThan(10);
  });
});
