/** New designs and layers, with defaults that could go on air as they are. */
import { lengthOfDesign } from '../../../core/design/motion';
import type { Box } from '../../../schemas/plain/box';
import { allLayers, type Design, type Layer } from '../../../schemas/plain/design';
import type { DesignTemplate } from '../../../templates/declaration';
import { aboveTicker } from '../../../templates/library/parts';
import { addField } from './fields';
import { withLayers } from './template';
import { withValue } from './paths';
import { placeholder } from './placeholders';
import {
  changeLayer,
  rewrite,
  findLayer,
  freeId,
  idsIn,
  insertLayers,
  isContainer,
  layoutOf,
  parentOf,
  pathTo,
  placeOf,
  type Place,
} from './tree';
import { roundedTime, withWay, type WayName } from './ways';

const STRAP: Layer = {
  id: 'strap',
  type: 'group',
  layout: 'row',
  anchorY: 'end',
  align: 'end',
  gap: 4,
  layers: [{ id: 'lines', type: 'group', layout: 'column', gap: 4, layers: [] }],
};

export const BLANKS = {
  strap: {
    name: 'Strap',
    hint: 'Lines stack at the foot of the picture, with a logo beside them',
    box: aboveTicker(1200, 240),
    design: { minWidth: 900, layers: [STRAP] },
  },
  corner: {
    name: 'Corner',
    hint: 'A small box at the top, for a bug or a tag',
    box: { x: 96, y: 54, width: 640, height: 240 },
    design: { layers: [] },
  },
  full: {
    name: 'Full screen',
    hint: 'The whole picture, with layers wherever you put them',
    box: { x: 0, y: 0, width: 1920, height: 1080 },
    design: { minWidth: 1080, layers: [] },
  },
} satisfies Record<
  string,
  { name: string; hint: string; box: Box; design: Pick<Design, 'minWidth' | 'layers'> }
>;

export function blankDesign(kind: keyof typeof BLANKS): DesignTemplate {
  const { name, box, design } = BLANKS[kind];
  return {
    id: kind,
    name,
    fields: [],
    titles: [],
    box,
    preset: { hint: '', values: {} },
    drawing: 'design',
    design: { width: box.width, height: box.height, ...design },
  };
}

export const LAYER_NAMES: Record<Layer['type'], string> = {
  text: 'Text',
  shape: 'Shape',
  picture: 'Picture',
  video: 'Video',
  lottie: 'Lottie',
  group: 'Group',
  bar: 'Bar',
  qr: 'QR code',
  repeat: 'Repeat',
  roll: 'Roll',
};

const DURATION = 0.55;
/** A new layer begins when the one before has all but settled. */
const OVERLAP = 0.25;
/** Past this, layers enter together, so that an entrance with many does not drag on. */
const LATEST_START = 2;
/** With its plate, that of the first two texts together. */
const LOGO_HEIGHT = 100;

/** Beside plates a logo needs one too, or a dark one would be lost on a dark picture. It is as tall as they are in any font. */
const onPlate = (logo: Layer, id: string): Layer => ({
  id,
  type: 'group',
  layout: 'row',
  align: 'center',
  height: 'fill',
  padding: 22,
  fill: 'paper',
  radius: 'theme',
  layers: [logo],
});

function entrance(design: Design, way: WayName) {
  const moves = allLayers(design.layers).some((layer) => layer.in);
  const delay = moves
    ? roundedTime(Math.min(LATEST_START, Math.max(0, lengthOfDesign(design, 'in') - OVERLAP)))
    : 0;
  return withWay({ ...(delay > 0 && { delay }), duration: DURATION }, way);
}

function delayedInside(parent: Layer): Layer {
  const later = (layer: Layer) =>
    layer.in ? withValue(layer, 'in.delay', roundedTime((layer.in.delay ?? 0) + DURATION - OVERLAP)) : layer;
  return isContainer(parent) ? { ...parent, layers: rewrite(parent.layers, later) } : parent;
}

/** Inside the selected group or after the selected layer. With no selection it follows the last text, or fills an empty group. */
function placeFor(layers: Layer[], selected: string | undefined): Place {
  const all = allLayers(layers).reverse();
  const lined = (layer: Layer) =>
    pathTo(layers, layer.id).every(({ type }) => type !== 'repeat') &&
    layoutOf(parentOf(layers, layer.id)) !== 'free';
  const usual =
    all.find((layer) => isContainer(layer) && layer.layers.length === 0) ??
    all.find((layer) => layer.type === 'text' && lined(layer));
  const near = findLayer(layers, selected) ?? usual;
  if (!near) return { parent: null, index: layers.length };
  if (isContainer(near)) return { parent: near.id, index: near.layers.length };
  // A logo or a line that is alone on its plate is one thing with it.
  const plate = near.type === 'picture' || near.id !== selected ? parentOf(layers, near.id) : undefined;
  const { parent, index } = placeOf(layers, plate?.fill && plate.layers.length === 1 ? plate.id : near.id);
  return { parent, index: index + 1 };
}

/** In a row that holds a column of lines, a text joins the lines, and a picture stands before them. */
function refined(layers: Layer[], place: Place, type: Layer['type']): Place {
  const [parent, outer] = pathTo(layers, place.parent).reverse();
  const isLines = (layer: Layer | undefined) => layer?.type === 'group' && layer.layout === 'column';
  const row = isLines(parent) ? outer : parent;
  const lines = isLines(parent) ? parent : isContainer(row) ? row.layers.find(isLines) : undefined;
  if (!row || layoutOf(row) !== 'row' || !isContainer(lines)) return place;
  if (type === 'picture' || type === 'video' || type === 'lottie') return placeOf(layers, lines.id);
  return type === 'text' && lines !== parent ? { parent: lines.id, index: lines.layers.length } : place;
}

/** The nearest place that fits: nothing pages or rolls inside a repeat, a Lottie is too heavy for every row, and a table takes only cells. */
function allowed(layers: Layer[], place: Place, type: Layer['type']): Place {
  const path = pathTo(layers, place.parent);
  const repeat = path.find((layer) => layer.type === 'repeat');
  const outer =
    type === 'roll'
      ? path.find((layer) => layer === repeat || layer.type === 'roll')
      : (type === 'repeat' || type === 'lottie') && repeat;
  if (outer) {
    const { parent, index } = placeOf(layers, outer.id);
    return { parent, index: index + 1 };
  }
  const row = repeat?.table && repeat.layers[0];
  return isContainer(row) && !path.includes(row) ? { parent: row.id, index: row.layers.length } : place;
}

function textLayer(design: Design, path: Layer[]): Layer {
  if (path.some((layer) => layer.fill)) return { id: 'text', type: 'text', text: 'Text' };
  // It has no size of its own, so that the plate grows with the words, the letters' size and a second line.
  const plain = {
    id: 'text',
    type: 'text',
    text: 'Text',
    lineHeight: 1.25,
    radius: 'theme',
  } as const;
  return allLayers(design.layers).some(({ type }) => type === 'text')
    ? { ...plain, size: 32, fill: 'accent', padding: [6, 32, 6, 32] }
    : { ...plain, size: 56, weight: 700, capitals: 'theme', fill: 'surface', padding: [9, 32, 9, 32] };
}

interface Picture {
  id: string;
  /** Width over height. */
  aspect?: number;
}

interface Played extends Picture {
  /** Its own, in pixels. */
  height?: number | undefined;
}

export type Wanted =
  | { type: Exclude<Layer['type'], 'picture' | 'video' | 'lottie'> }
  | { type: 'picture'; picture?: Picture }
  | { type: 'video' | 'lottie'; upload: Played };

/** A layer, and the template with the fields that the layer needs. */
function made(template: DesignTemplate, wanted: Wanted, path: Layer[]): [Layer, DesignTemplate] {
  const { design } = template;
  const id = wanted.type;
  const line = (text: string): Layer => ({
    id: freeId('line', idsIn(design.layers)),
    type: 'text',
    text,
    size: 36,
  });
  switch (wanted.type) {
    case 'text':
      return [textLayer(design, path), template];
    case 'shape':
      return [{ id, type: 'shape', width: 240, height: 80, fill: 'accent', radius: 'theme' }, template];
    case 'group':
      return [{ id, type: 'group', layout: 'column', layers: [] }, template];
    case 'qr':
      return [{ id, type: 'qr', text: 'https://example.org', width: Math.min(240, design.height) }, template];
    case 'picture': {
      const { picture } = wanted;
      const tallest =
        layoutOf(path.at(-1)) === 'free' ? Math.max(LOGO_HEIGHT, design.height / 3) : LOGO_HEIGHT;
      const height = Math.max(
        1,
        Math.round(Math.min(tallest, design.height, (design.width * 0.3) / (picture?.aspect ?? 1))),
      );
      if (picture)
        return [
          {
            id,
            type: 'picture',
            picture: picture.id,
            height,
          },
          template,
        ];
      const added = addField(template, 'picture', 'Picture');
      return [{ id, type: 'picture', picture: placeholder(added.key.name), height }, added.template];
    }
    case 'video':
    case 'lottie': {
      const { id: upload, aspect = 1, height: own = design.height } = wanted.upload;
      const tallest = layoutOf(path.at(-1)) === 'free' ? own : LOGO_HEIGHT;
      const height = Math.max(1, Math.round(Math.min(tallest, design.height, design.width / aspect)));
      return [
        wanted.type === 'video'
          ? { id, type: 'video', video: upload, height, loop: true }
          : { id, type: 'lottie', lottie: upload, height },
        template,
      ];
    }
    case 'bar': {
      const within = path.find((layer) => layer.type === 'repeat')?.rows;
      const inRows =
        within !== undefined && template.fields.some(({ name, type }) => name === within && type === 'rows');
      const value = addField(template, 'number', 'Value', {
        within: inRows ? within : undefined,
        example: 60,
      });
      const target = inRows ? undefined : addField(value.template, 'number', 'Target', { example: 100 });
      const of = target ? placeholder(target.key.name) : 'sum';
      const look = { width: 480, height: 32, fill: 'surface', radius: 'theme' } as const;
      return [
        { id, type: 'bar', value: placeholder(value.key.name), of, ...look },
        (target ?? value).template,
      ];
    }
    case 'repeat': {
      const example = ['First row', 'Second row', 'Third row'].map((text) => ({ text }));
      const rows = addField(template, 'rows', 'Rows', { example });
      const row: Layer = {
        ...line('{{text}}'),
        fill: 'surface',
        padding: [8, 24, 8, 24],
        in: withWay({}, 'wipe'),
      };
      return [{ id, type: 'repeat', rows: rows.key.name, gap: 6, layers: [row] }, rows.template];
    }
    case 'roll': {
      const lines = addField(template, 'lines', 'Lines', { example: 'First line\nSecond line\nThird line' });
      const text = { ...line(placeholder(lines.key.name)), lines: 0, align: 'center' } as Layer;
      return [
        { id, type: 'roll', width: 'fill', height: 'fill', align: 'center', loop: true, layers: [text] },
        lines.template,
      ];
    }
  }
}

const WAY_IN: Partial<Record<Layer['type'], WayName>> = {
  text: 'wipe',
  shape: 'wipe',
  bar: 'wipe',
  picture: 'wipe-up',
  video: 'fade',
  qr: 'pop',
};

/** `at` is where its corner goes in a free parent. */
export function addLayer(
  template: DesignTemplate,
  wanted: Wanted,
  selected: string | undefined,
  at: (parent: string | null) => { x: number; y: number },
): { template: DesignTemplate; id: string } {
  const { design } = template;
  const place = allowed(
    design.layers,
    refined(design.layers, placeFor(design.layers, selected), wanted.type),
    wanted.type,
  );
  const path = pathTo(design.layers, place.parent);
  const [bare, withFields] = made(template, wanted, path);
  const named =
    wanted.type === 'picture' && /^[A-Za-z]/.test(wanted.picture?.id ?? '')
      ? wanted.picture?.id.slice(0, 36)
      : undefined;
  const id = freeId(named ?? bare.id, idsIn(design.layers));
  const way = WAY_IN[wanted.type];
  const isPlaced = layoutOf(path.at(-1)) === 'free' && bare.width !== 'fill';
  // Lines that came first would stand beside a hole until their logo arrived.
  const leads = wanted.type === 'picture' && layoutOf(path.at(-1)) === 'row' && place.index === 0;
  const move = way && (leads ? withWay({ duration: DURATION }, way) : entrance(design, way));
  const placed = { ...bare, id, ...(isPlaced && at(place.parent)) };
  const needsPlate =
    wanted.type === 'picture' && layoutOf(path.at(-1)) === 'row' && !path.some(({ fill }) => fill);
  const layer = {
    ...(needsPlate ? onPlate(placed, freeId(`${id}-plate`, idsIn(design.layers))) : placed),
    ...(move && { in: move }),
  };
  const others = leads ? changeLayer(design.layers, place.parent ?? '', delayedInside) : design.layers;
  return { template: withLayers(withFields, insertLayers(others, place, [layer])), id };
}
