/** Whether a design and its template's fields suit each other, and how much the two can ask a page to draw. */
import type { Field } from '../templates/declaration';
import { longestOf } from '../templates/fields';
import { layerFault } from './design';
import type { Fault } from './explain';
import { LINE_FIELDS, placedLayers, type Design, type Layer, type RepeatLayer } from './plain/design';
import { grouped, limits } from './plain/limits';
import { qrRoomAfter } from './qr-room';
import { hasPlaceholder, namesIn } from './plain/placeholders';

/** A later field hides an earlier one of its name. */
type Scope = readonly Field[];

const fieldIn = (scope: Scope, name: string) => scope.filter((field) => field.name === name).at(-1);

const LINE = LINE_FIELDS.map((name): Field => ({ name, label: name, type: 'line', default: '' }));

function misnamed(scope: Scope, field: string, name: string, types?: Field['type'][]): Fault | undefined {
  const found = fieldIn(scope, name);
  if (found && (types?.includes(found.type) ?? true)) return undefined;
  const wanted = types ? `${types.join(' or ')} field` : 'field';
  const actual = found ? `"${name}" is a ${found.type} field` : `there is no field "${name}" here`;
  return { field, detail: `"${field}" must name a ${wanted}, and ${actual}` };
}

const coloursOf = (layer: Layer): Record<string, string | undefined> => ({
  fill: layer.fill,
  'gradient.to': layer.gradient?.to,
  'border.colour': layer.border?.colour,
  'shadow.colour': layer.shadow?.colour,
  colour: 'colour' in layer ? layer.colour : undefined,
  'outline.colour': 'outline' in layer ? layer.outline?.colour : undefined,
});

function textsOf(layer: Layer): Record<string, string> {
  if (layer.type === 'lottie')
    return Object.fromEntries(
      Object.entries(layer.texts ?? {}).map(([name, text]) => [`texts.${name}`, text]),
    );
  return 'text' in layer
    ? { text: layer.text }
    : layer.type === 'bar'
      ? { value: layer.value, of: layer.of }
      : {};
}

function* namingFaults(layer: Layer, scope: Scope): Generator<Fault | undefined> {
  for (const key of ['when', 'unless'] as const)
    if (layer[key] && layer[key] !== 'pages') yield misnamed(scope, key, layer[key]);
  for (const [key, colour = ''] of Object.entries(coloursOf(layer)))
    for (const name of namesIn(colour)) yield misnamed(scope, key, name, ['colour']);
  if (layer.type === 'picture')
    for (const name of namesIn(layer.picture)) yield misnamed(scope, 'picture', name, ['picture']);
  if (layer.type === 'repeat') yield misnamed(scope, 'rows', layer.rows, ['rows', 'lines']);
  for (const [field, text] of Object.entries(textsOf(layer)))
    for (const name of namesIn(text))
      if (fieldIn(scope, name)?.type === 'rows')
        yield { field, detail: `"${field}" names the rows field "${name}", which only a repeat can draw` };
}

const isRow = (layer: Layer | undefined) => layer?.type === 'group' && layer.layout === 'row';

function tableFault({ table, layers }: RepeatLayer): Fault | undefined {
  const [row] = layers;
  if (!table) return undefined;
  if (layers.length !== 1 || row?.type !== 'group' || !isRow(row))
    return {
      field: 'table',
      detail: '"table" needs the repeat to hold one layer, a group laid out as a row',
    };
  if (!table.head || (isRow(table.head) && table.head.layers.length === row.layers.length)) return undefined;
  return {
    field: 'table.head',
    detail: `"table.head" takes a group laid out as a row, with as many layers as "${row.id}": ${row.layers.length}`,
  };
}

function* shapeFaults(layer: Layer, parents: Layer[], inRow: boolean): Generator<Fault | undefined> {
  const { type } = layer;
  const outer = parents.find(
    (parent) => parent.type === 'repeat' || (parent.type === type && type === 'roll'),
  );
  if (outer && (type === 'repeat' || type === 'roll'))
    yield { field: '', detail: `a ${type} cannot lie inside the ${outer.type} "${outer.id}"` };
  if (type === 'repeat') yield tableFault(layer);
  if (type === 'qr' && qrRoomAfter(layer.text) < 0)
    yield {
      field: 'text',
      detail: `"text" is too long for a QR code, which holds ${grouped(limits.qrBytes)} bytes`,
    };
  if (type !== 'bar') return;
  for (const [field, text] of Object.entries(textsOf(layer))) {
    const isTotal = field === 'of' && inRow && (text === 'sum' || text === 'most');
    if (isTotal || hasPlaceholder(text) || (text.trim() !== '' && Number.isFinite(Number(text)))) continue;
    const totals = field === 'of' ? ', or in a repeat "sum" or "most"' : '';
    yield {
      field,
      detail: `"${field}" takes a number or a field such as "{{value}}"${totals}, not "${text}"`,
    };
  }
}

/** What a Lottie file counts as, since each copy of it has a player of its own. */
const LAYERS_OF_LOTTIE = 50;

/** What a placeholder can bring that is no field: a variable. */
const LONGEST_VARIABLE = 2_000;

function charactersOf(layer: Layer, scope: Scope): number {
  if (!('text' in layer)) return 0;
  const lengthOf = (field?: Field) => (field ? longestOf(field) : LONGEST_VARIABLE);
  return namesIn(layer.text).reduce((sum, name) => sum + lengthOf(fieldIn(scope, name)), layer.text.length);
}

/** The fields of a repeat's rows, and the most rows that it can draw at once. */
function rowsOf(repeat: RepeatLayer, fields: Scope): { own: Scope; most: number } {
  const field = fieldIn(fields, repeat.rows);
  const [own, most] = field?.type === 'rows' ? [field.fields, field.most] : [LINE, limits.rows];
  return { own, most: Math.min(most, repeat.perPage ?? most) };
}

/** The first fault, whose field is a path from the design. */
export function designFault(design: Design, fields: Scope): Fault | undefined {
  const drawn = { layers: 0, characters: 0 };
  for (const { layer, path, parents } of placedLayers(design.layers, 'layers')) {
    const repeat = parents.find(
      (parent, depth): parent is RepeatLayer =>
        parent.type === 'repeat' && parent.table?.head !== (parents[depth + 1] ?? layer),
    );
    const { own, most } = repeat ? rowsOf(repeat, fields) : { own: [], most: 1 };
    const scope = [...fields, ...own];
    const faults = [...shapeFaults(layer, parents, repeat !== undefined), ...namingFaults(layer, scope)];
    drawn.layers += most * (layer.type === 'lottie' ? LAYERS_OF_LOTTIE : 1);
    drawn.characters += most * charactersOf(layer, scope);
    const passed =
      (drawn.layers > limits.drawnLayers && `${grouped(limits.drawnLayers)} layers`) ||
      (drawn.characters > limits.drawnCharacters && `${grouped(limits.drawnCharacters)} characters`);
    if (passed) {
      const remedy = repeat ? `; give "${repeat.id}" a "perPage", or its field fewer rows` : '';
      faults.push({
        field: '',
        detail: `the design could come to draw more than ${passed} at once${remedy}`,
      });
    }
    const fault = faults.find(Boolean);
    if (fault) return layerFault(layer.id, path, fault);
  }
  return undefined;
}
