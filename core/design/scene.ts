/** What a design shows of a content: the layers that take room, each with the values that it reads. */
import {
  allLayers,
  LINE_FIELDS,
  type BarLayer,
  type GroupLayer,
  type Layer,
  type RepeatLayer,
} from '../../schemas/plain/design';
import { hasPlaceholder, namesIn } from '../../schemas/plain/placeholders';
import type { Show } from '../../schemas/state';
import type { Content, DesignTemplate } from '../../templates/declaration';
import { readableFields } from '../../templates/match-fields';
import { directionOf } from '../text/direction';
import { joinParts, partsOf, type PlaceholderValues } from '../text/placeholders';
import { variableValue } from '../text/variable-values';
import { notationOf } from '../text/written-number';
import { amountOf, percentOf, percentsOf, shareOf, writePercent } from './bars';
import { keyed } from './roll';
import { sizesOf, type Sized } from './layout';
import {
  EMPTY_SCOPE,
  segmentNamed,
  segmentsOf,
  withFields,
  withPlainNumbers,
  type Scope,
  type Segment,
  type Values,
} from './scope';

export interface Sources extends PlaceholderValues, Pick<Show, 'assets'> {
  language: string;
  /** Whether a repeat has more than one page. */
  paged: boolean;
}

export interface Drawn extends Sized {
  /** Tells it from the others in its parent, from one content to the next. */
  key: string;
  values: Values;
  /** Those inside a group or a roll. */
  layers: Drawn[];
  /** Whether it, or a layer in it, shows a value. */
  shows: boolean;
  segments?: Segment[];
  /** A text with all filled in, and a stand-in for each timer. */
  text?: string;
  /** A picture's upload. */
  asset?: string;
  /** An animation's, which may still name variables and timers. */
  texts?: Record<string, string>;
  /** How full a bar is, from 0 to 1. */
  share?: number;
  /** A repeat's layers, row by row. */
  rows?: Drawn[][];
  head?: Drawn;
}

export interface Scene {
  layers: Drawn[];
  mirrored: boolean;
}

/** A table asks the same of each of its layers for hundreds of rows. */
function remembered<Value>(compute: (layer: Layer) => Value): (layer: Layer) => Value {
  const known = new WeakMap<Layer, Value>();
  return (layer) => known.get(layer) ?? (known.set(layer, compute(layer)).get(layer) as Value);
}

const namesShownBy = remembered((layer) =>
  layer.type === 'lottie'
    ? Object.values(layer.texts ?? {}).flatMap(namesIn)
    : namesIn('text' in layer ? layer.text : layer.type === 'picture' ? layer.picture : ''),
);

/** A page number alone keeps no group in the picture, and takes none out of it. */
const showsValue = (layer: Layer): boolean =>
  namesShownBy(layer).some((name) => name !== 'page' && name !== 'pages');

const canShow = remembered((layer) =>
  allLayers([layer]).some((one) => one.type === 'repeat' || one.type === 'bar' || showsValue(one)),
);

/** The bars that read the same values as these layers do, each with the layers that hold it. */
const barsAmong = (layers: Layer[], parents: Layer[] = []): { bar: BarLayer; parents: Layer[] }[] =>
  layers.flatMap((layer) =>
    layer.type === 'bar'
      ? [{ bar: layer, parents }]
      : 'layers' in layer && layer.type !== 'repeat'
        ? barsAmong(layer.layers, [...parents, layer])
        : [],
  );

/** Such as 12, −3, 45%, £1.50 and 3.2k, and not a time or "Hall 1". */
const FIGURE = /^[^\p{L}\p{Nd}]*\p{Nd}[\p{Nd}.,٫٬'’\s]*\p{L}{0,3}[^\p{L}\p{Nd}]*$/u;
/** A dash stands for a number that is missing. */
const NO_FIGURE = /^(?:[-–—?\s]*|n\/a)$/i;

/** A line of a lines field, as a row. Cells that are pasted from a sheet have tabs between them. */
function lineRow(line: string): Values {
  const [beforeTab = '', ...cells] = line.split('\t').map((cell) => cell.trim());
  const afterTab = cells.filter(Boolean).join(', ');
  return { line, ...(afterTab && { beforeTab, afterTab }) };
}

/** Gives a table's cells their columns, leaving out those that are empty in every row, and lines its head up with them. */
function asTable(row: GroupLayer, rows: Drawn[][], head: Drawn | undefined): Pick<Drawn, 'rows' | 'head'> {
  const filled = new Set(rows.flat().flatMap(({ layers }) => layers.map(({ layer }) => layer)));
  const kept = row.layers.flatMap((layer, index) => (filled.has(layer) ? [index] : []));
  const numeric = kept.map((index) => {
    const layer = row.layers[index];
    if (layer?.type !== 'text' || layer.align) return false;
    const cells = rows.flat().flatMap(({ layers }) => layers.filter((cell) => cell.layer === layer));
    const texts = cells.map(({ text = '' }) => text).filter((text) => !NO_FIGURE.test(text));
    return texts.length > 0 && texts.every((text) => FIGURE.test(text));
  });
  const aligned = (cell: Drawn): Drawn =>
    numeric[cell.column ?? 0] && cell.layer.type === 'text'
      ? { ...cell, layer: { align: 'end', ...cell.layer } }
      : cell;
  const lined = (group: Drawn, cells: Layer[]): Drawn => ({
    ...group,
    layers: group.layers
      .map((cell) => ({ ...cell, column: kept.indexOf(cells.indexOf(cell.layer)) }))
      .filter(({ column }) => column >= 0)
      .map(aligned),
  });
  const table = { rows: rows.map((groups) => groups.map((group) => lined(group, row.layers))) };
  if (head?.layer.type !== 'group') return table;
  const { gap = 0, justify = 'start', padding = 0 } = row;
  const [own, theirs] = [head.layer.padding ?? 0, padding];
  const side = (of: typeof padding, index: number) => (typeof of === 'number' ? of : (of[index] ?? 0));
  const layer: GroupLayer = {
    ...head.layer,
    gap,
    justify,
    padding: [side(own, 0), side(theirs, 1), side(own, 2), side(theirs, 3)],
  };
  return { ...table, head: { ...lined(head, head.layer.layers), layer, width: sizesOf(row).width } };
}

/** Reads only those of `sources` that the design needs, so that a page need not hear of the others. */
export function sceneOf(template: DesignTemplate, content: Content, sources: Sources): Scene {
  const { language } = sources;
  const readable = readableFields(template);
  const shares = new WeakMap<Scope, Map<Layer, number | undefined>>();
  /** Decides the direction: the main field, so that "LIVE" above an Arabic name does not, or else the first value with a letter. */
  const main = content[template.fields.find((field) => field.main)?.name ?? ''];
  let lead = typeof main === 'string' && !hasPlaceholder(main) && /\p{L}/u.test(main) ? main : '';

  const fill = ({ text, counts }: Segment): string =>
    counts
      ? sources.paged
        ? '0'
        : ''
      : hasPlaceholder(text)
        ? joinParts(partsOf(text, sources), () => '00:00')
        : text;
  const read = (text: string, scope: Scope): string => segmentsOf(text, scope).map(fill).join('');

  function isSet(name: string, scope: Scope): boolean {
    const value = scope.values[name];
    return Array.isArray(value)
      ? value.length > 0
      : value === true || fill(segmentNamed(name, scope)).trim() !== '';
  }

  const isHidden = ({ when, unless }: Layer, scope: Scope): boolean =>
    (!!when && !isSet(when, scope)) || (!!unless && isSet(unless, scope));

  /** The rows' texts are a column, and so are read in one notation. */
  function amounts(text: string, scopes: Scope[]): (number | undefined)[] {
    if (!hasPlaceholder(text)) return scopes.map(() => amountOf(text, 'en'));
    const [name = ''] = namesIn(text);
    const isWhole = /^\s*\{\{[^{}]*\}\}\s*$/.test(text);
    const cells = scopes.map((scope) => {
      const value = scope.words.has(name) ? scope.values[name] : variableValue(sources.variables, name);
      return isWhole && typeof value === 'number' ? value : read(text, scope);
    });
    const notation = notationOf(cells.filter((cell) => typeof cell === 'string')) ?? language;
    return cells.map((cell) => (typeof cell === 'number' ? cell : amountOf(cell, notation)));
  }

  /** A row that is not drawn has no part in a total, and one that cannot be read leaves the total unknown. */
  function sharesOf(bar: BarLayer, parents: Layer[], scopes: Scope[]): (number | undefined)[] {
    const given = amounts(bar.value, scopes);
    if (bar.of !== 'sum' && bar.of !== 'most')
      return amounts(bar.of, scopes).map((whole, index) => shareOf(given[index], whole));
    const counts = scopes.map(
      (scope) =>
        ![...parents, bar].some((one) => isHidden(one, scope)) && read(bar.value, scope).trim() !== '',
    );
    const values = given.map((value, index) => (counts[index] ? Math.max(0, value ?? NaN) : 0));
    const total = bar.of === 'sum' ? values.reduce((a, b) => a + b, 0) : Math.max(...values);
    return values.map((value, index) => (counts[index] ? shareOf(value, total) : undefined));
  }

  /** Works out the bars among `layers` for each scope, and adds their percentages to it. */
  function withBars(layers: Layer[], scopes: Scope[]): Scope[] {
    const bars = barsAmong(layers).map(({ bar, parents }) => {
      const of = sharesOf(bar, parents, scopes);
      const known = of.map((share) => share ?? 0);
      return { bar, of, rounded: bar.of === 'sum' ? percentsOf(known) : known.map(percentOf) };
    });
    if (bars.length === 0) return scopes;
    const fields = bars.map(({ bar }) => ({ name: `${bar.id}.percent` }));
    return scopes.map((outer, index) => {
      const percents = bars.map(
        ({ bar, of, rounded }) =>
          [
            `${bar.id}.percent`,
            of[index] === undefined ? '' : writePercent(of[index], rounded[index] ?? 0, language),
          ] as const,
      );
      const scope = withFields(outer, fields, Object.fromEntries(percents), { language, moving: true });
      shares.set(scope, new Map(bars.map(({ bar, of }) => [bar, of[index]])));
      return scope;
    });
  }

  function drawRows(repeat: RepeatLayer, outer: Scope, rolling: boolean): Drawn[][] {
    const field = readable.find(({ name }) => name === repeat.rows);
    const value = outer.values[repeat.rows];
    const lines = typeof value === 'string' && value.trim() ? value.trim().split(/\r?\n/) : [];
    const given = Array.isArray(value) ? (value as Values[]) : lines.map(lineRow);
    const fields = [
      { name: 'row', inPlace: false },
      ...(field?.type === 'rows' ? field.fields : LINE_FIELDS.map((name) => ({ name }))),
    ];
    const moving = field?.inPlace === true && !rolling;
    const scopes = given.map((row, index) =>
      withFields(outer, fields, { row: index + 1, ...row }, { language, moving }),
    );
    // In a roll a row is known by its words, so that the picture can hold still when others come or go before it.
    const keys = rolling ? keyed(given.map((row) => JSON.stringify(row))) : [];
    return withBars(repeat.layers, scopes)
      .map((scope, index) => {
        const layers = repeat.layers.flatMap((layer) => draw(layer, scope, rolling));
        return layers.map((one) => ({ ...one, key: `${one.key} ${keys[index]?.key ?? index}` }));
      })
      .filter((row) => row.length > 0);
  }

  function draw(layer: Layer, scope: Scope, rolling: boolean): Drawn[] {
    if (isHidden(layer, scope)) return [];
    const names = namesShownBy(layer);
    if (names.length > 0 && !names.some((name) => isSet(name, scope))) return [];
    const { values } = scope;
    const base = { layer, key: layer.id, values, layers: [], shows: showsValue(layer), ...sizesOf(layer) };
    switch (layer.type) {
      case 'shape':
        return [base];
      case 'text': {
        lead ||=
          names.map((name) => fill(segmentNamed(name, scope))).find((value) => /\p{L}/u.test(value)) ?? '';
        const segments = segmentsOf(layer.text, scope);
        return [Object.assign(base, { segments, text: segments.map(fill).join('') })];
      }
      case 'qr':
        return [{ ...base, segments: segmentsOf(layer.text, withPlainNumbers(scope)) }];
      case 'picture': {
        const asset = read(layer.picture, scope);
        const found = sources.assets.find(({ id }) => id === asset);
        return found ? [{ ...base, ...sizesOf(layer, found.aspect), asset }] : [];
      }
      case 'video': {
        const found = sources.assets.find(({ id }) => id === layer.video);
        return found ? [{ ...base, ...sizesOf(layer, found.aspect), asset: found.id }] : [];
      }
      case 'lottie': {
        const found = sources.assets.find(({ id }) => id === layer.lottie);
        const written = (text: string) =>
          segmentsOf(text, scope)
            .map((segment) => segment.text)
            .join('');
        const texts = Object.entries(layer.texts ?? {}).map(([name, text]) => [name, written(text)] as const);
        return found
          ? [{ ...base, ...sizesOf(layer, found.aspect), asset: found.id, texts: Object.fromEntries(texts) }]
          : [];
      }
      case 'bar':
        return [{ ...base, shows: true, share: Math.min(1, shares.get(scope)?.get(layer) ?? 0) }];
      case 'repeat': {
        const [head] = layer.table?.head ? draw(layer.table.head, scope, rolling) : [];
        const rows = drawRows(layer, scope, rolling);
        const [row] = layer.layers;
        if (rows.length === 0) return [];
        return [
          {
            ...base,
            shows: true,
            rows,
            ...(layer.table && row?.type === 'group' && asTable(row, rows, head)),
          },
        ];
      }
      default: {
        const layers = layer.layers.flatMap((inner) => draw(inner, scope, rolling || layer.type === 'roll'));
        const shows = layers.some((inner) => inner.shows);
        const isEmptied = canShow(layer) ? !shows : layers.length === 0 && layer.layers.length > 0;
        return isEmptied ? [] : [{ ...base, layers, shows }];
      }
    }
  }

  const { design } = template;
  const layers = withBars(design.layers, [withFields(EMPTY_SCOPE, readable, content, { language })]).flatMap(
    (scope) => design.layers.flatMap((layer) => draw(layer, scope, false)),
  );
  return { layers, mirrored: design.mirror !== false && directionOf(lead) === 'rtl' };
}
