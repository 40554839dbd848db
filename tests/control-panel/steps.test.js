import { expect, test } from 'vitest';
import { lacksGraphic } from '../../control-panel/rundown/lacks-graphic';
import { Studio } from '../support/studio';

const make = { type: 'timer.put', graphic: 'break' };
const air = { type: 'graphic.show', graphic: 'break' };

test('a cue lacks a graphic only if neither the show nor an earlier step has it', () => {
  const { show } = new Studio();
  expect(lacksGraphic({ commands: [air] }, show)).toBe(true);
  expect(lacksGraphic({ commands: [air, make] }, show)).toBe(true);
  expect(lacksGraphic({ commands: [make, air] }, show)).toBe(false);
  expect(lacksGraphic({ commands: [air] }, new Studio().batch(make).show)).toBe(false);
});
