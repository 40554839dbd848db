/**
 * The building blocks of every schema. Each carries what it takes as its error message, from which
 * explain.ts makes a sentence, and as metadata the control that the panel draws for it.
 */
import { z } from 'zod';
import { parseClockFormat } from './plain/clock-format';
import { parseDuration, SECOND, toSeconds, type Seconds } from './plain/duration';
import { formatterIn } from './plain/former-zones';
import { grouped, limits } from './plain/limits';
import { ID, VARIABLE_NAME, type AssetKind } from './plain/names';
import { parseTimeFormat } from './plain/time-format';
import { readTimeOfDay } from './plain/written-time';
import { isMisread, meaningsOf, unclearZone } from './plain/zone-abbreviations';

export function oneOf(values: readonly string[]): string {
  const quoted = values.map((value) => `"${value}"`);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}` : quoted.join('');
}

export function object<Shape extends z.ZodRawShape>(shape: Shape) {
  const offered = ([, field]: [string, z.core.$ZodType]) => !z.globalRegistry.get(field)?.unlisted;
  const names = () =>
    Object.entries(shape)
      .filter(offered)
      .map(([key]) => key)
      .join(', ') || 'no fields';
  return z.strictObject(shape, {
    error: ({ code }) => (code === 'unrecognized_keys' ? names() : 'an object'),
  });
}

export function number(min: number, max: number) {
  const error = `a number from ${grouped(min)} to ${grouped(max)}`;
  return z.number(error).min(min, error).max(max, error);
}

export function integer(min: number, max: number) {
  const error = `a whole number from ${grouped(min)} to ${grouped(max)}`;
  return z.int(error).min(min, error).max(max, error);
}

export function text(most: number) {
  const error = `text of at most ${grouped(most)} characters`;
  // An emoji is two UTF-16 units, and one character.
  const fits = (value: string) =>
    value.length <= most || (value.length <= 2 * most && [...value].length <= most);
  return z.string(error).refine(fits, error).meta({ maxLength: most });
}

export const choice = <const Values extends readonly [string, ...string[]]>(values: Values) =>
  z.enum(values, oneOf(values));

/** The length is checked first, so that an overlong list is refused without reading its entries. */
export function list<Entry extends z.ZodType>(entry: Entry, most: number) {
  const error = `a list of at most ${grouped(most)} entries`;
  return z.preprocess(
    (value: z.input<Entry>[], context) => {
      if (Array.isArray(value) && value.length > most)
        context.addIssue({ code: 'custom', message: error, input: value });
      return value;
    },
    z.array(entry, error).max(most, error),
  );
}

const matching = (pattern: RegExp, error: string) => z.string(error).regex(pattern, error);

/** A field that is read by a function of ours, which answers undefined for what it refuses. */
function parsed<Output>(
  takes: string | ((input: unknown) => string),
  read: (value: string | number) => Output | undefined,
) {
  const error = (input: unknown) => (typeof takes === 'string' ? takes : takes(input));
  return z
    .union([z.number(), z.string()], { error: ({ input }) => error(input) })
    .transform((input, context) => {
      const value = read(input);
      if (value === undefined) context.addIssue({ code: 'custom', message: error(input), input });
      return value ?? z.NEVER;
    });
}

export const flag = z.boolean('true or false');
export const id = matching(ID, 'up to 64 letters, digits, - and _');
export const name = matching(VARIABLE_NAME, 'a letter, then up to 63 letters, digits, dots, - and _');
/** What a variable, or a field of a designer's own HTML, can hold. */
export const value = z.union(
  [text(2_000), number(-limits.variableNumber, limits.variableNumber)],
  'a number, or text of at most 2,000 characters',
);

export const asset = (kind: AssetKind) => id.meta({ control: kind });
export const colour = matching(/^#(?:[\da-f]{3}|[\da-f]{6})$/i, 'a colour such as "#d91e2a"').meta({
  control: 'colour',
});

/** `min` and `max` are in seconds. */
export function duration(min = 0, max = Infinity): z.ZodType<Seconds, Seconds | number | string> {
  const range = max < Infinity ? ` (${min} s to ${grouped(max)} s)` : min > 0 ? ` (at least ${min} s)` : '';
  const takes = min < 0 ? '90, -01:30 or 1m30s' : `90, 01:30 or 1m30s${range}`;
  const takesFor = (input: unknown) =>
    !range && (parseDuration(input) ?? 0) < 0 ? `${takes} (at least 0 s)` : takes;
  return parsed(takesFor, (input) => {
    const length = parseDuration(input) ?? NaN;
    return length >= min * SECOND && length <= max * SECOND ? toSeconds(length) : undefined;
  }).meta({ control: 'duration' });
}

export const isWebAddress = (value: string): boolean =>
  /^https?:\/\//i.test(value) && z.url().safeParse(value).success;

const isoInstant = z.iso.datetime({ offset: true });

const INSTANT = 'Unix milliseconds, or a time such as "2027-01-31T19:30:00+01:00"';

/** A small number is refused because it is almost surely seconds. */
function readInstant(input: string | number): number | undefined {
  const value =
    typeof input === 'number' ? input : isoInstant.safeParse(input).success ? Date.parse(input) : NaN;
  return value >= 1e11 && value < 1e14 ? Math.round(value) : undefined;
}

/** Gives Unix milliseconds. */
export const instant = parsed(INSTANT, readInstant).meta({ control: 'instant' });

/** Passes on a text such as "Dec 24 7pm", which takes the time, a zone and a language to read. */
export const typedInstant = parsed(
  `${INSTANT} or "Dec 24 7pm"`,
  (input) => readInstant(input) ?? (typeof input === 'string' && mayBeDate(input) ? input : undefined),
).meta({ control: 'instant' });

const mayBeDate = (input: string): boolean => input.length <= 120 && /\p{Nd}|noon/iu.test(input);

const TIME = 'a time of day such as "19:30"';

/** Gives 19:30 for "7:30 pm". */
export const timeOfDay = z
  .string(TIME)
  .refine((input) => readTimeOfDay(input) !== undefined, TIME)
  .overwrite((input) => readTimeOfDay(input) ?? input);

const TIME_FORMATS = [
  'mm:ss',
  'm:ss',
  'hh:mm:ss',
  'h:mm',
  'ss.f',
  'mm:ss.ff',
  "d'd' hh:mm:ss",
  'c',
  'g',
  'G',
];
const TIME_FORMAT = "c, g, G, or a pattern such as mm:ss or m' min 's' s'";

export const ageFormat = z
  .string(`relative, ${TIME_FORMAT}`)
  .refine(
    (pattern) => pattern === 'relative' || parseTimeFormat(pattern) !== undefined,
    `relative, ${TIME_FORMAT}`,
  )
  .meta({ examples: ['relative', ...TIME_FORMATS] });

/** Whether a format with a date in it suits the timer's mode is for core to say. */
export const timerFormat = z
  .string(TIME_FORMAT)
  .refine((pattern) => parseClockFormat(pattern) !== undefined, TIME_FORMAT)
  .meta({ examples: [...TIME_FORMATS, 'dddd HH:mm', 'ddd d MMM HH:mm', 'd MMMM yyyy'] });

function isTimeZone(timeZone: string): boolean {
  try {
    formatterIn(timeZone);
    // Newer engines accept offsets such as +01:00, which the overlay's does not.
    return /^[a-z]/i.test(timeZone);
  } catch {
    return false;
  }
}

const ZONE = 'a time zone such as "Europe/Berlin" or "UTC"';

const refusingZones = (isRefused: (name: string) => boolean) =>
  z
    .string(ZONE)
    .overwrite((name) => {
      const [only, other] = meaningsOf(name);
      return only && !other && !isTimeZone(name) ? only[0] : name;
    })
    .superRefine((name, context) => {
      if (!isRefused(name)) return;
      const unclear = meaningsOf(name).length > 0;
      const message = unclear ? unclearZone(name) : ZONE;
      context.addIssue({ code: 'custom', message, input: name, params: { sentence: unclear } });
    })
    .meta({ control: 'timeZone' });

/** Gives Europe/Berlin for CEST. A show may hold BST, so it is core that refuses it where it is new. */
export const timeZone = refusingZones((name) => !isTimeZone(name));

/** For a zone that is not stored. */
export const clearTimeZone = refusingZones((name) => !isTimeZone(name) || isMisread(name));

/** A field that answers hold and requests may send back, to no effect. */
export const readOnly = z.unknown().optional().meta({ readOnly: true, unlisted: true });

/** An id that REST takes from the address, so that an error does not offer it as a field of the body. */
export const addressed = id.meta({ unlisted: true });

/** Marks text whose placeholders are filled in on air, so that the panel can warn of a name that the show lacks. */
export const airedText = (most: number) => text(most).meta({ airs: true });

/** Gives a field its label and help, for the panel and the API reference. */
export const titled = <Schema extends z.ZodType>(
  schema: Schema,
  title: string,
  description?: string,
): Schema => schema.meta({ ...schema.meta(), title, description });
