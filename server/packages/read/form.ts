/** Gathers the fields of a package's form, and with them how each is sent. */
import anyAscii from 'any-ascii';
import { limits } from '../../../schemas/plain/limits';
import type { DataShape, Sending } from '../../../schemas/plain/package';
import type { Field } from '../../../templates/declaration';
import { LONGEST } from '../../../templates/fields';
import { shortened, within } from './loose';

type Unnamed<Own = Field> = Own extends Field ? Omit<Own, 'name' | 'label' | 'help'> : never;

/** Where a value stands in the package's data, and what the package calls it. */
export interface Place {
  path: string[];
  label: string;
  help?: unknown;
}

/** A content's own key, and the names that a design's texts are given. */
const RESERVED = ['template', 'page', 'pages', 'row'];

const MOST_OPTIONS = 100;
export const LONGEST_KEY = 200;

export class Form {
  readonly fields: Field[] = [];
  readonly keys = new Map<string, string[]>();
  readonly sends = new Map<string, Sending>();

  /** A key that is a good name keeps it, even if an earlier one would be given the same. */
  constructor(private readonly ownKeys: string[] = []) {}

  /** It keeps room for a colour's second field. */
  get isFull(): boolean {
    return this.fields.length >= limits.templateFields - 1;
  }

  #nameFor(path: string[]): string {
    const plain =
      anyAscii(path.join('_'))
        .replace(/[^\w-]+/g, '_')
        .replace(/^[_-]+/, '')
        .slice(0, 56) || 'value';
    const stem = /^\d/.test(plain) ? `f${plain}` : plain;
    const isTaken = (name: string) =>
      RESERVED.includes(name) ||
      (this.ownKeys.includes(name) && (path.length > 1 || path[0] !== name)) ||
      name in Object.prototype ||
      this.fields.some((field) => field.name === name);
    let name = stem;
    for (let count = 2; isTaken(name); count++) name = `${stem}_${count}`;
    return name;
  }

  /** Gives the field's name. */
  add({ path, label, help }: Place, field: Unnamed, sending?: Sending): string {
    const name = this.#nameFor(path);
    const said = shortened(help, 200);
    this.fields.push({ name, label: shortened(label, 80) || name, ...field, ...(said && { help: said }) });
    if (path.length !== 1 || path[0] !== name) this.keys.set(name, path);
    if (sending) this.sends.set(name, sending);
    return name;
  }

  /** A line, unless it is meant for more or its default needs more. */
  addText(place: Place, text: string, { lines = false, longest = 0 } = {}, sending?: Sending): string {
    const most = Math.min(Math.max(longest, text.length), limits.linesCharacters);
    if (!lines && most <= LONGEST.line && !text.includes('\n'))
      return this.add(place, { type: 'line', default: text });
    const room = most > LONGEST.lines && { longest: Math.min(Math.ceil(2 * most), limits.linesCharacters) };
    return this.add(place, { type: 'lines', default: text, ...room }, sending);
  }

  /** `options` are values with their labels. A default that is not among them becomes one. */
  addChoice(
    place: Place,
    options: [string, string][],
    chosen: string | undefined,
    sending?: Sending,
  ): boolean {
    const labels = new Map(options);
    if (chosen !== undefined && !labels.has(chosen)) labels.set(chosen, '');
    const [first, ...rest] = labels.keys();
    if (
      first === undefined ||
      labels.size > MOST_OPTIONS ||
      [first, ...rest].some(({ length }) => length > LONGEST.line)
    )
      return false;
    const shown = [...labels].map(([value, label]) => [value, shortened(label, 200) || value || 'None']);
    this.add(
      place,
      {
        type: 'choice',
        options: [first, ...rest],
        labels: Object.fromEntries(shown),
        default: chosen ?? first,
      },
      sending,
    );
    return true;
  }

  addNumber(
    place: Place,
    given: number | undefined,
    range: { min?: number; max?: number; whole?: boolean },
    sending?: Sending,
  ): string {
    const bounded = (value: number) => within(value, -limits.variableNumber, limits.variableNumber);
    const value = given === undefined ? null : bounded(given);
    // A default outside the range shows that the range is not meant strictly.
    const min = bounded(Math.min(range.min ?? -Infinity, value ?? Infinity));
    const max = bounded(Math.max(range.max ?? Infinity, value ?? min, min));
    const whole = range.whole && Number.isInteger(value ?? 0) && { whole: true };
    return this.add(place, { type: 'number', min, max, ...whole, default: value }, sending);
  }

  /** A colour has no opacity of its own here, so that is a second field. */
  addColour(place: Place, colour: Colour | undefined, as?: 'rrggbbaa' | 'rgba'): void {
    const name = this.add(place, { type: 'colour', default: colour?.hex ?? null });
    if (!as) return;
    const second = { path: [name, 'opacity'], label: `${shortened(place.label, 60)}: opacity (%)` };
    this.sends.set(name, {
      as,
      opacity: this.addNumber(second, colour?.percent ?? 100, { min: 0, max: 100 }),
    });
  }

  addRows(place: Place, columns: Form, most: number, fixed: Record<string, unknown> | undefined): string {
    const name = this.add(
      place,
      { type: 'rows', fields: columns.fields, most, default: [] },
      fixed && { as: 'rows', fixed },
    );
    for (const [column, path] of columns.keys) this.keys.set(`${name}.${column}`, path);
    for (const [column, sending] of columns.sends) this.sends.set(`${name}.${column}`, sending);
    return name;
  }

  shape(fixed: Record<string, unknown> | undefined): DataShape & Required<Pick<DataShape, 'keys'>> {
    return {
      keys: Object.fromEntries(this.keys),
      ...(this.sends.size > 0 && { sends: Object.fromEntries(this.sends) }),
      ...(fixed && Object.keys(fixed).length > 0 && { fixed }),
    };
  }
}

interface Colour {
  hex: string;
  percent: number;
}

/** Whether a plain text's default shows it to be a colour. Three digits may be somebody's number, and three letters a hashtag. */
export const isPlainColour = (text: string): boolean =>
  /^#(?:[\da-f]{6}|([\da-f])\1\1|(?=.*\d)(?=.*[a-f])[\da-f]{3})$/i.test(text);

/** In hex, or as `rgb()` or `rgba()`. */
export function colourIn(value: unknown): Colour | undefined {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : '';
  const percentOf = (part: number) => Math.round(1_000 * Math.min(1, part)) / 10;
  if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const long = text.length < 7 ? text.replace(/\w/g, '$&$&') : text;
    return { hex: long.slice(0, 7), percent: percentOf(parseInt(long.slice(7) || 'ff', 16) / 255) };
  }
  const parts = /^rgba?\((\d{1,3}),(\d{1,3}),(\d{1,3})(?:,(\d?\.?\d{1,20}))?\)$/.exec(
    text.replaceAll(' ', ''),
  );
  if (!parts) return undefined;
  const hex = parts.slice(1, 4).map((part) => Math.min(255, Number(part)).toString(16).padStart(2, '0'));
  return { hex: `#${hex.join('')}`, percent: percentOf(Number(parts[4] ?? 1)) };
}
