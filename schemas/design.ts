/** What a design may hold. Layers are read one at a time, so that a refusal can name the layer by its id. */
import { z } from 'zod';
import { check, type Fault } from './explain';
import { choice, flag, id, integer, list, number, object, oneOf, text } from './fields';
import { lottieMarks } from './lottie';
import { moveEasings, themeColours, type Design, type Layer } from './plain/design';
import { limits } from './plain/limits';
import { ID } from './plain/names';

const FIELD = String.raw`\{\{\s*[A-Za-z][\w.-]{0,63}\s*\}\}`;
const matching = (pattern: string, error: string) =>
  z.string(error).regex(new RegExp(`^(?:${pattern})$`), error);

const colour = matching(
  [...themeColours, 'transparent', '#(?:[\\da-fA-F]{3}|[\\da-fA-F]{6}|[\\da-fA-F]{8})', FIELD].join('|'),
  `${themeColours.join(', ')}, transparent, a colour such as "#d91e2a" or "#d91e2a80", or a field such as "{{colour}}"`,
);
const picture = matching(`[\\w-]{1,64}|${FIELD}`, 'an upload\'s id, or a field such as "{{image}}"');
const fieldName = matching('[A-Za-z][\\w.-]{0,63}', "a field's name");

const PIXELS = 'a number of pixels from 0 to 16,384';
const pixels = number(0, limits.boxPixels);
const offset = number(-limits.boxPixels, limits.boxPixels);
const thickness = number(0, 500);
const degrees = number(-3_600, 3_600);
const fraction = number(0, 1);
const size = z.union([pixels, choice(['fill', 'fit'])], `${PIXELS}, "fill" or "fit"`);
const ALIGNS = ['start', 'center', 'end'] as const;
const align = choice(ALIGNS);
const orTheme = (min: number, max: number) =>
  z.union([number(min, max), z.literal('theme')], `a number from ${min} to ${max}, or "theme"`);
const stroke = object({ width: thickness, colour });
const words = text(2_000);

const optional = <Shape extends z.ZodRawShape>(shape: Shape) => z.object(shape).partial().shape;

const [percent, factor, crop] = [number(-10_000, 10_000), number(0, 20), number(0, 100)];
const pose = object({
  x: percent,
  y: percent,
  scale: factor,
  scaleX: factor,
  scaleY: factor,
  rotate: degrees,
  rotateX: degrees,
  rotateY: degrees,
  opacity: fraction,
  cropTop: crop,
  cropRight: crop,
  cropBottom: crop,
  cropLeft: crop,
}).partial();

const move = object({
  pose,
  ...optional({
    delay: number(0, 10),
    duration: number(0, 10),
    easing: z.union(
      [choice(moveEasings), z.tuple([fraction, number(-5, 5), fraction, number(-5, 5)])],
      `${oneOf(moveEasings)}, or a cubic Bézier as [x1, y1, x2, y2]`,
    ),
    masked: flag,
  }),
});

const common = optional({
  x: offset,
  y: offset,
  anchorX: align,
  anchorY: align,
  width: size,
  height: size,
  minWidth: pixels,
  maxWidth: pixels,
  padding: z.union(
    [pixels, z.tuple([pixels, pixels, pixels, pixels])],
    `${PIXELS}, or four of them as [top, end, bottom, start]`,
  ),
  opacity: fraction,
  rotate: degrees,
  when: fieldName,
  unless: fieldName,
  fill: colour,
  gradient: object({ to: colour, angle: degrees.optional() }),
  fillOpacity: fraction,
  darkens: z.boolean(),
  radius: orTheme(0, limits.boxPixels),
  slant: orTheme(-60, 60),
  border: stroke,
  shadow: object({
    ...optional({ x: number(-500, 500), y: number(-500, 500) }),
    blur: thickness,
    colour,
  }),
  in: move,
  out: move,
});

/** Left for `readLayer`. */
const inner = z.custom<never>((given) => given !== undefined, 'a layer').meta({ component: 'Layer' });
const layers = list(inner, limits.layers);

const stack = {
  ...optional({
    gap: offset,
    align: choice([...ALIGNS, 'stretch']),
    justify: choice([...ALIGNS, 'between']),
  }),
  layers,
};

const layerOf = <Type extends Layer['type'], Shape extends z.ZodRawShape>(type: Type, own: Shape) =>
  object({ id, type: z.literal(type), ...own, ...common });

const layerTypes = [
  layerOf('group', { ...optional({ layout: choice(['free', 'row', 'column']), clip: flag }), ...stack }),
  layerOf('text', {
    text: words,
    ...optional({
      size: number(1, 2_000),
      font: id,
      weight: integer(100, 900),
      italic: flag,
      colour,
      align,
      alignY: align,
      capitals: z.union([flag, z.literal('theme')], 'true, false or "theme"'),
      spacing: number(-0.5, 5),
      lineHeight: number(0.5, 5),
      outline: stroke,
      lines: integer(0, 100),
    }),
  }),
  layerOf('shape', {}),
  layerOf('picture', { picture, fit: choice(['contain', 'cover']).optional() }),
  layerOf('video', {
    video: id,
    ...optional({ loop: flag, fit: choice(['contain', 'cover']), muted: flag }),
  }),
  layerOf('lottie', {
    lottie: id,
    ...optional({
      loop: flag,
      marks: lottieMarks,
      fit: choice(['contain', 'cover']),
      texts: z
        .record(fieldName, words, 'an object such as {"name":"{{name}}"}')
        .refine(
          (all) => Object.keys(all).length <= limits.templateFields,
          `at most ${limits.templateFields} texts`,
        ),
    }),
  }),
  layerOf('bar', { value: text(200), of: text(200), ...optional({ colour, upright: flag }) }),
  layerOf('qr', { text: words, colour: colour.optional() }),
  layerOf('repeat', {
    rows: fieldName,
    ...optional({
      layout: choice(['row', 'column']),
      perPage: integer(1, limits.rows),
      dwell: number(0.5, 3_600),
      stagger: number(0, 2),
      table: object({ head: inner.optional() }),
    }),
    ...stack,
  }),
  layerOf('roll', { ...optional({ speed: number(1, 3_000), loop: flag }), ...stack }),
] as const;

/** One layer, without those inside it. */
export const layer = z.discriminatedUnion('type', layerTypes, {
  error: ({ code }) =>
    code === 'invalid_union'
      ? oneOf(layerTypes.map(({ shape }) => shape.type.value))
      : 'a layer such as {"id":"name","type":"text","text":"{{name}}"}',
});

/** `path` leads from the design to the layer, and `field` from there to what is wrong. */
export const layerFault = (name: string, path: string, { field, detail }: Fault): Fault => ({
  field: field ? `${path}.${field}` : path,
  detail: `In the layer "${name}", ${detail}`,
});

/** Has `explain` pass a fault on in its own words. Its field is taken to lie within the value that is being read. */
export function addFault(context: z.RefinementCtx, { field, detail }: Fault): void {
  context.addIssue({ code: 'custom', path: field ? [field] : [], message: detail, params: { whole: true } });
}

class BadLayer extends Error {
  constructor(readonly fault: Fault) {
    super(fault.detail);
  }
}

function readLayers(top: unknown[]): Layer[] {
  const ids = new Set<string>();

  function readLayer(given: unknown, path: string, depth: number): Layer {
    const { id: name } = (given ?? {}) as { id?: unknown };
    const bad = (fault: Fault) =>
      new BadLayer(layerFault(typeof name === 'string' && ID.test(name) ? name : path, path, fault));
    const checked = check(layer, given);
    if (checked.fault)
      throw bad({ ...checked.fault, detail: checked.fault.detail.replace(/^The body/, 'the design') });
    const read: Layer = checked.value;
    if (ids.has(read.id)) throw bad({ field: 'id', detail: '"id" is taken by another layer' });
    if (ids.add(read.id).size > limits.layers)
      throw bad({ field: '', detail: `the design passes its limit of ${limits.layers} layers` });
    if (depth > limits.layerNesting)
      throw bad({ field: '', detail: `the design passes its limit of ${limits.layerNesting} layers deep` });

    if (read.type === 'repeat' && read.table?.head) {
      const head = readLayer(read.table.head, `${path}.table.head`, depth + 1);
      if (head.type !== 'group') throw bad({ field: 'table.head', detail: '"table.head" takes a group' });
      read.table = { head };
    }
    if ('layers' in read) read.layers = readAll(read.layers, `${path}.layers`, depth + 1);
    return read;
  }

  const readAll = (all: unknown[], path: string, depth: number): Layer[] =>
    all.map((given, index) => readLayer(given, `${path}[${index}]`, depth));

  return readAll(top, 'layers', 1);
}

const side = number(8, limits.boxPixels);

export const design = object({
  width: side,
  height: side,
  minWidth: side.optional(),
  mirror: flag.optional(),
  layers,
}).transform((given, context): Design => {
  try {
    return { ...given, layers: readLayers(given.layers) };
  } catch (error) {
    if (!(error instanceof BadLayer)) throw error;
    addFault(context, error.fault);
    return z.NEVER;
  }
}) as unknown as z.ZodType<Design, Design>;
