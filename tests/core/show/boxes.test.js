import { describe, expect, test } from 'vitest';
import { Studio } from '../../support/studio';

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
])('default boxes on %d by %d', (width, height) => {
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
