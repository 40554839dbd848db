/** Lottie files of our own, as Bodymovin writes them. */
export const fixed = (k) => ({ a: 0, k });

const LINEAR = { i: { x: [1], y: [1] }, o: { x: [0], y: [0] } };

/** From pairs of a frame and a value. */
export const keyed = (...keys) => ({ a: 1, k: keys.map(([t, s]) => ({ t, s: [s].flat(), ...LINEAR })) });

const transform = (own) => ({
  o: fixed(100),
  r: fixed(0),
  p: fixed([0, 0, 0]),
  a: fixed([0, 0, 0]),
  s: fixed([100, 100, 100]),
  ...own,
});

export const layer = (ty, nm, { ks, ...own } = {}) => ({
  ty,
  nm,
  ip: 0,
  op: 100,
  st: 0,
  sr: 1,
  ks: transform(ks),
  ...own,
});

/** A rectangle, by its left, top, width and height. */
export const plate = (nm, [x, y, width, height], colour = [0, 0, 0.5], own = {}) =>
  layer(4, nm, {
    shapes: [
      { ty: 'rc', d: 1, s: fixed([width, height]), p: fixed([x + width / 2, y + height / 2]), r: fixed(0) },
      { ty: 'fl', c: fixed([...colour, 1]), o: fixed(100), r: 1 },
    ],
    ...own,
  });

export const words = (nm, t, [x, y] = [0, 0], document = {}, own = {}) =>
  layer(5, nm, {
    t: {
      d: {
        k: [{ t: 0, s: { t, f: 'Main', s: 40, j: 0, tr: 0, lh: 48, ls: 0, fc: [1, 1, 1], ...document } }],
      },
      p: {},
      m: { g: 1, a: fixed([0, 0]) },
      a: [],
    },
    ...own,
    ks: { p: fixed([x, y, 0]), ...own.ks },
  });

export const fontNamed = (fFamily, fStyle = 'Bold', own = {}) => ({
  list: [{ fName: 'Main', fFamily, fStyle, ascent: 72, ...own }],
});

/** A letter that is exported as a shape: a block. */
export function glyph(ch, fFamily) {
  const none = [0, 1, 2, 3].map(() => [0, 0]);
  const outline = {
    c: true,
    i: none,
    o: none,
    v: [
      [5, 0],
      [55, 0],
      [55, -70],
      [5, -70],
    ],
  };
  const data = { shapes: [{ ty: 'gr', it: [{ ty: 'sh', ks: fixed(outline) }] }] };
  return { ch, fFamily, style: 'Bold', size: 40, w: 60, data };
}

export const marker = (cm, tm, dr = 0) => ({ cm, tm, dr });

export const animation = (layers, own = {}) => ({
  v: '5.12.2',
  fr: 25,
  ip: 0,
  op: 100,
  w: 800,
  h: 200,
  assets: [],
  fonts: fontNamed('Inter'),
  layers,
  ...own,
});

/** A name on a plate from x = 100 to 600. It slides in until frame 20, a dot crosses from there to 70, and it slides out from 80. */
export const strap = (own = {}) =>
  animation(
    [
      plate('Dot', [100, 160, 20, 20], [1, 0, 0], {
        ip: 20,
        op: 81,
        ks: { p: keyed([20, [0, 0, 0]], [45, [480, 0, 0]], [70, [0, 0, 0]]) },
      }),
      layer(0, 'Strap', {
        refId: 'strap',
        w: 800,
        h: 200,
        ks: { p: keyed([0, [-700, 0, 0]], [20, [0, 0, 0]], [80, [0, 0, 0]], [99, [-700, 0, 0]]) },
      }),
    ],
    {
      assets: [
        {
          id: 'strap',
          layers: [
            words('_name', 'Anna', [120, 115]),
            words('Tag', 'ON', [620, 115]),
            plate('Plate', [100, 50, 500, 100]),
          ],
        },
      ],
      markers: [marker('start', 0, 20), marker('stop', 80, 20)],
      ...own,
    },
  );

export const bytesOf = (json) => Buffer.from(JSON.stringify(json));
