import { expect, test } from 'vitest';
import { chooseFont } from '../../../core/lottie/fonts';
import { piecesOf, roomOn, setText } from '../../../core/lottie/set-text';

const document = { t: 'Anna', f: 'Main', s: 40, lh: 50, j: 0 };
const width = (line) => line.length * 20;

test('a line that is too long for its room shrinks about its middle', () => {
  expect(setText(document, 'x'.repeat(10), width, 400)).toMatchObject({ s: 40, ls: 0 });
  expect(setText(document, 'x'.repeat(40), width, 400)).toMatchObject({ s: 20, lh: 25, ls: 7 });
});

test('a paragraph wraps in its box, shrinks when that is full, and keeps its alignment', () => {
  const boxed = { ...document, sz: [200, 100], ps: [-100, 0], j: 2 };
  expect(setText(boxed, 'aaaa bbbb cccc', width, 0)).toMatchObject({
    t: 'aaaa bbbb\rcccc',
    s: 40,
    sz: undefined,
    ps: [0, 0],
  });
  const { t, s } = setText(boxed, 'aaaa '.repeat(12).trim(), width, 0);
  expect(t.split('\r')).toEqual(Array(4).fill('aaaa aaaa aaaa'));
  // Three steps of 50 and a capital of 28 must fit in 100.
  expect(s).toBeLessThanOrEqual((40 * 100) / 178);
  expect(setText({ ...boxed, sz: [0, 0] }, 'a', width, 0).t).toBe('a');
});

test('capitals are kept, and Arabic and Hindi are not taken apart', () => {
  expect(setText({ ...document, ca: 1 }, 'Zoë\nß', width, 400).t).toBe('ZOË\rSS');
  expect(piecesOf('e\u0301👍🏽\rمرحبا بك\rहिन्दी', false)).toEqual([
    'e\u0301',
    '👍🏽',
    '\r',
    'مرحبا بك',
    '\r',
    'हिन्दी',
  ]);
});

test('the plate is the tightest thing behind the text that held the words that it came with', () => {
  const plate = { left: -20, right: 480, top: -60, bottom: 30 };
  const others = [
    { left: -200, right: 1_000, top: -500, bottom: 500 },
    { left: -5, right: 30, top: -60, bottom: 30 },
    { left: -20, right: 300, top: 10, bottom: 14 },
  ];
  expect(roomOn([plate, ...others], document, 200)).toBe(460);
  expect(roomOn([{ ...plate, left: -480, right: 10 }], { ...document, j: 1 }, 200)).toBe(470);
  expect(roomOn([{ ...plate, left: -200 }], { ...document, j: 2 }, 200)).toBe(376);
  expect(roomOn([], document, 200)).toBe(Infinity);
});

test("a font falls to an upload of its family, to a bundled one, or to the theme's", () => {
  const face = { family: 'Acme Sans', minWeight: 700, maxWeight: 700, italic: false };
  const look = {
    settings: { theme: { name: 'sport', font: null } },
    assets: [{ id: 'a', kind: 'font', hash: 'abc', face }],
  };
  const chosen = (fFamily, fStyle) => chooseFont({ fFamily, fStyle }, look);
  expect(chosen('AcmeSans-Bold', 'Bold')).toEqual({
    font: 'abc-1-1000-0',
    weight: 700,
    italic: false,
    own: true,
  });
  expect(chosen('Inter', 'Semi Bold Italic')).toEqual({
    font: 'inter_600i',
    weight: 600,
    italic: true,
    own: true,
  });
  expect(chosen('Gotham', 'Bold')).toEqual({ font: 'oswald', weight: 700, italic: false, own: false });
});
