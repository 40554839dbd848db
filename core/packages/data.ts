/** From a content, or an action's values, to what its package is sent. */
import type { DataShape, Sending } from '../../schemas/plain/package';
import type { Field, Package, PackageAction, PackageTemplate } from '../../templates/declaration';
import { textFor, xmlAttribute } from './text';

type Values = Record<string, unknown>;

/** The address at which the package can load an uploaded picture. Without one it keeps its own. */
type PictureAddress = (upload: string) => string | null | undefined;

interface Sender {
  shape: DataShape;
  markup: Package['markup'];
  addressOf: PictureAddress;
}

function withValueAt(data: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const own = (typeof data === 'object' ? { ...data } : {}) as Values;
  return { ...own, [key]: withValueAt(own[key], rest, value) };
}

function colourOf(colour: string, sending: Sending | undefined, values: Values): string {
  const hex = (colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour).toLowerCase();
  if (!sending || !('opacity' in sending)) return hex;
  const percent = Number(values[sending.opacity] ?? 100);
  if (sending.as === 'rrggbbaa')
    return (
      hex +
      Math.round((percent * 255) / 100)
        .toString(16)
        .padStart(2, '0')
    );
  const parts = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return `rgba(${[...parts, fractionOf(percent)].join(', ')})`;
}

/** Without the last digits that dividing leaves: 0.07, and not 0.07000000000000001. */
const fractionOf = (percent: number): number => Number((percent / 100).toPrecision(15));

/** An option that was edited by hand may be no JSON. */
function parsed(option: string): unknown {
  try {
    return JSON.parse(option);
  } catch {
    return option;
  }
}

function valueOf(field: Field, values: Values, name: string, sender: Sender): unknown {
  const value = values[field.name];
  const sending = sender.shape.sends?.[name];
  if (value === null || value === undefined) return undefined;
  switch (field.type) {
    case 'line':
    case 'lines':
      return sending?.as === 'list'
        ? String(value)
            .split(/\r?\n/)
            .flatMap((line) => (line.trim() ? textFor(line, sender.markup) : []))
        : textFor(String(value), sender.markup);
    case 'number':
      if (typeof value !== 'number') return textFor(String(value), sender.markup);
      return sending?.as === 'fraction' ? fractionOf(value) : value;
    case 'choice':
      return sending?.as === 'json' ? parsed(String(value)) : value;
    case 'colour':
      return colourOf(String(value), sending, values);
    case 'picture':
      return sender.addressOf(String(value)) ?? undefined;
    case 'rows':
      return (value as Values[]).map((row) =>
        dataOf(field.fields, row, sender, sending?.as === 'rows' ? sending.fixed : undefined, `${name}.`),
      );
    case 'flag':
    case 'pairs':
      return value;
  }
}

function dataOf(fields: readonly Field[], given: Values, sender: Sender, fixed: unknown, prefix = '') {
  const { keys, sends } = sender.shape;
  const values = { ...Object.fromEntries(fields.map((field) => [field.name, field.default])), ...given };
  const joined = fields.flatMap(({ name }) => {
    const sending = sends?.[prefix + name];
    return sending && 'opacity' in sending ? sending.opacity : [];
  });
  const isOneValue = fields.some(({ name }) => keys?.[prefix + name]?.length === 0);
  return fields.reduce(
    (data: unknown, field): unknown => {
      const name = prefix + field.name;
      const value = joined.includes(field.name) ? undefined : valueOf(field, values, name, sender);
      return value === undefined ? data : withValueAt(data, keys?.[name] ?? [field.name], value);
    },
    fixed ?? (isOneValue ? null : {}),
  );
}

/** The object that an OGraf graphic is loaded and updated with. */
export const ografData = (
  { fields, package: own }: PackageTemplate,
  content: Values,
  addressOf: PictureAddress,
): Values => dataOf(fields, content, { shape: own, markup: own.markup, addressOf }, own.fixed) as Values;

/** The payload of one of its custom actions. */
export const ografPayload = (
  { package: { markup } }: PackageTemplate,
  action: PackageAction,
  values: Values,
  addressOf: PictureAddress,
): unknown => dataOf(action.fields, values, { shape: action, markup, addressOf }, action.fixed);

/** CasparCG and SPX send every value as a text, and a tick as 1 or 0. */
function casparText(value: unknown): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** The text that a CasparCG page's `update` is called with. An emptied field is sent too, so that the page clears it. */
export function casparData(template: PackageTemplate, content: Values, addressOf: PictureAddress): string {
  const { fields, package: own } = template;
  const joined = Object.values(own.sends ?? {}).flatMap((one) => ('opacity' in one ? one.opacity : []));
  const blanks = fields.flatMap(({ name }) =>
    joined.includes(name) ? [] : [[own.keys[name]?.[0] ?? name, '']],
  );
  const data: Values = { ...Object.fromEntries(blanks), ...ografData(template, content, addressOf) };
  const entries = Object.entries(data);
  if (own.format === 'caspar' && own.data === 'xml') {
    const components = entries.map(
      ([key, value]) =>
        `<componentData id="${xmlAttribute(key)}"><data id="text" value="${xmlAttribute(casparText(value))}"/></componentData>`,
    );
    return `<templateData>${components.join('')}</templateData>`;
  }
  return JSON.stringify(
    Object.fromEntries(
      entries.map(([key, value]) => [key, typeof value === 'object' ? value : casparText(value)]),
    ),
  );
}
