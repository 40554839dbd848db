import { describe, expect, test } from 'vitest';
import { Studio } from '../../support/studio';

const touch = (one, other) =>
  Math.max(one.x, other.x) < Math.min(one.x + one.width, other.x + other.width) &&
  Math.max(one.y, other.y) < Math.min(one.y + one.height, other.y + other.height);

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
      const touching = boxes.filter((other) => touch(box, other));
      expect(touching).toEqual([box]);
    }
  });
});

describe('a crowded picture', () => {
  const added = (studio, ...templates) =>
    templates.map(
      (template, index) =>
        studio.do('content.put', { graphic: `new${index}`, content: { template } }).graphic(`new${index}`)
          .settings.box,
    );
  const covered = (box) => new Studio().do('content.put', { content: { template: 'image' }, box });

  test('has a free place for a second image, and for a text beside a strap', () => {
    for (const template of ['image', 'text']) {
      const studio = new Studio().batch(...graphics);
      const [box] = added(studio, template);
      expect(studio.show.graphics.filter(({ settings }) => touch(box, settings.box))).toHaveLength(1);
    }
  });

  test.each([
    ['a backdrop', { x: 0, y: 0, width: 1_920, height: 1_080 }],
    ['a table that leaves no room', { x: 120, y: 80, width: 1_680, height: 920 }],
  ])('keeps new graphics off each other over %s', (_, box) => {
    expect(touch(...added(covered(box), 'image', 'image'))).toBe(false);
    expect(touch(...added(covered(box), 'text', 'lower-third'))).toBe(false);
  });
});
