/** What a template may say of its package. */
import { z } from 'zod';
import { choice, id, integer, list, number, object, oneOf, text } from './fields';
import { lottieMarks } from './lottie';
import { limits } from './plain/limits';
import { UNKNOWN_STEPS } from './plain/package';

const PATH = 'the path of a file in the package, such as "lower-third/index.html"';

const path = z
  .string(PATH)
  .max(1_000, PATH)
  .refine((given) => given.split('/').every((part) => !['', '.', '..'].includes(part)), PATH);

const side = number(1, limits.boxPixels);
const steps = integer(UNKNOWN_STEPS, limits.packageSteps);

const fixed = z.record(z.string(), z.unknown(), "an object of the package's own data");
const keys = z.record(text(200), list(text(200), limits.nesting), "an object of fields' paths");

const sending = z.union(
  [
    object({ as: choice(['json', 'list', 'fraction']) }),
    object({ as: choice(['rrggbbaa', 'rgba']), opacity: text(64) }),
    object({ as: z.literal('rows'), fixed }),
  ],
  'what reading the template gives',
);

const dataShape = {
  keys: keys.optional(),
  sends: z.record(text(200), sending, 'an object by the names of fields').optional(),
  fixed: fixed.optional(),
};

const formatOf = <Format extends string, Shape extends z.ZodRawShape>(format: Format, own: Shape) =>
  object({
    format: z.literal(format),
    asset: id,
    under: id.optional(),
    givenName: text(80).optional(),
    width: side,
    height: side,
    warnings: list(text(1_000), limits.packageWarnings).default([]),
    ...dataShape,
    keys: keys.default({}),
    markup: choice(['html', 'encoded']).optional(),
    ...own,
  });

/** `field` is the schema of a template's field, which an action has too. */
export const packageWith = <Field extends z.ZodType>(field: Field) =>
  z.discriminatedUnion(
    'format',
    [
      formatOf('ograf', {
        id: text(200).optional(),
        main: path,
        steps,
        actions: list(
          object({
            id: text(200),
            name: text(80),
            fields: list(field, limits.templateFields).default([]),
            ...dataShape,
          }),
          limits.packageActions,
        ).default([]),
      }),
      formatOf('caspar', { page: path, data: choice(['json', 'xml']), steps, outSeconds: number(0, 60) }),
      formatOf('lottie', {
        frameRate: number(0.01, 1_000),
        marks: lottieMarks,
      }),
    ],
    {
      error: ({ code }) =>
        code === 'invalid_union' ? oneOf(['ograf', 'caspar', 'lottie']) : 'what reading the template gives',
    },
  );
