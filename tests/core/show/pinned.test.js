import { expect, test } from 'vitest';
import { copyOf } from '../../../core/show/copy';
import { Studio } from '../../support/studio';

const withLogo = () =>
  new Studio().batch(
    { type: 'content.put', graphic: 'logo', pinned: true, onAir: true },
    { type: 'timer.put', graphic: 'clock', mode: 'clock', pinned: true },
    { type: 'content.put', graphic: 'strap', onAir: true },
  );
const onAir = ({ graphics }) => graphics.filter((graphic) => graphic.onAir).map(({ id }) => id);

test('Clear all leaves a pinned graphic as it is, and Hide still takes it off', () => {
  const studio = withLogo().batch({ type: 'show.clear' });
  expect(onAir(studio.show)).toEqual(['logo']);
  expect(onAir(studio.do('graphic.hide', { graphic: 'logo' }).show)).toEqual([]);
});

test('a show in the bin and a copy of a show have nothing on air, pinned or not', () => {
  const studio = withLogo();
  const copy = copyOf(studio.show, 'copy', { now: studio.now, timeZone: 'UTC', measure: studio.measure });
  expect([onAir(copy), copy.graphics[0].settings.pinned]).toEqual([[], true]);
  expect(onAir(studio.apply([{ type: 'show.bin', deleted: true }]).show)).toEqual([]);
});
