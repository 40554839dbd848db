/** What the designer offers for each property of a layer, in sections, with the common ones first. */
import type { Layer } from '../../../schemas/plain/design';
import { valueAt, withValue, withValues } from '../edits/paths';

type Control =
  /** `unit` follows the label. `usual` is what an empty field means. */
  | { control: 'number'; unit?: string; usual?: number | string; step?: number; percent?: true }
  | { control: 'choice'; options: [value: unknown, label: string][] }
  | { control: 'colour'; usual: string }
  | { control: 'flag'; usual?: boolean }
  /** A field's bare name. */
  | { control: 'field'; types?: string[]; usual?: string }
  | { control: 'size' | 'themed' | 'padding' | 'font' | 'amount' | 'easing' };

export type Property = Control & {
  path: string;
  label: string;
  /** What the object that holds it begins with. Emptying one of these takes the whole object out. */
  holder?: Record<string, unknown>;
};

export interface Section {
  title: string;
  open?: true;
  properties: Property[];
}

export const number = (path: string, label: string, usual?: number | string, more = {}): Property => ({
  path,
  label,
  control: 'number',
  usual,
  ...more,
});

const colour = (path: string, label: string, usual: string): Property => ({
  path,
  label,
  control: 'colour',
  usual,
});
const flag = (path: string, label: string, usual = false): Property => ({
  path,
  label,
  control: 'flag',
  usual,
});

/** The first option is what a missing property means. */
const choice = (path: string, label: string, ...options: [unknown, string][]): Property => ({
  path,
  label,
  control: 'choice',
  options,
});

const held = (holder: Record<string, unknown>, ...properties: Property[]) =>
  properties.map((property) => ({ ...property, holder }));

const ACROSS: [string, string][] = [
  ['start', 'Start'],
  ['center', 'Centre'],
  ['end', 'End'],
];
const DOWN: [string, string][] = [
  ['start', 'Top'],
  ['center', 'Middle'],
  ['end', 'Bottom'],
];
const WEIGHTS = [500, 100, 200, 300, 400, 600, 700, 800, 900].map((weight): [number, string] => [
  weight,
  String(weight),
]);

const FILL = colour('fill', 'Plate', 'None');

const STACK = [
  number('gap', 'Gap', 0),
  choice('align', 'Across it', ...ACROSS, ['stretch', 'Stretch']),
  choice('justify', 'Along it', ...ACROSS, ['between', 'Spread']),
];

function ownOf(layer: Layer): Property[] {
  switch (layer.type) {
    case 'text':
      return [
        colour('colour', 'Colour', 'Readable'),
        FILL,
        { path: 'font', label: 'Font', control: 'font' },
        number('size', 'Size', 40),
        choice('weight', 'Weight', ...WEIGHTS),
        choice('align', 'Align', ...ACROSS),
        number('lines', 'Most lines', 1, { unit: '0: any' }),
      ];
    case 'shape':
      return [{ ...FILL, label: 'Colour' }];
    case 'picture':
      return [choice('fit', 'Fit', ['contain', 'Whole picture'], ['cover', 'Crop to fill']), FILL];
    case 'video':
      return [
        flag('loop', 'Loop'),
        flag('muted', 'Muted'),
        choice('fit', 'Fit', ['contain', 'Whole picture'], ['cover', 'Crop to fill']),
        FILL,
      ];
    case 'lottie':
      return [
        choice('loop', 'Plays', [undefined, 'By its marks'], [true, 'In a loop'], [false, 'Once']),
        choice('fit', 'Fit', ['contain', 'Whole picture'], ['cover', 'Crop to fill']),
        FILL,
      ];
    case 'qr':
      return [colour('colour', 'Colour', 'Black'), colour('fill', 'Plate', 'White')];
    case 'bar':
      return [
        { path: 'value', label: 'Value', control: 'amount' },
        { path: 'of', label: 'Out of', control: 'amount' },
        colour('colour', 'Colour', 'Accent'),
        { ...FILL, label: 'Track' },
        flag('upright', 'Grows upward'),
      ];
    case 'group':
      return [
        choice('layout', 'Layout', ['free', 'Free'], ['row', 'Row'], ['column', 'Column']),
        ...((layer.layout ?? 'free') === 'free' ? [] : STACK),
        FILL,
        flag('clip', 'Hide overflow'),
      ];
    case 'repeat':
      return [
        { path: 'rows', label: 'For each of', control: 'field', types: ['rows', 'lines'] },
        choice('layout', 'Layout', ['column', 'Column'], ['row', 'Row']),
        ...STACK,
        number('perPage', 'Rows on a page', 'All that fit'),
        number('dwell', 'Page stands', 8, { unit: 's' }),
        number('stagger', 'Between rows', 0.05, { unit: 's', step: 0.01 }),
        FILL,
      ];
    case 'roll':
      return [number('speed', 'Speed', 90, { unit: 'px/s' }), flag('loop', 'Loop'), ...STACK, FILL];
  }
}

const LETTERS: Property[] = [
  choice('capitals', 'Capitals', [false, 'As typed'], [true, 'Always'], ['theme', 'In sport']),
  choice('alignY', 'Vertically', ['center', 'Middle'], ['start', 'Top'], ['end', 'Bottom']),
  number('spacing', 'Spacing', 0, { unit: 'em', step: 0.01 }),
  number('lineHeight', 'Line height', 'Usual', { step: 0.05 }),
  ...held(
    { width: 2, colour: '#000000' },
    colour('outline.colour', 'Outline', 'None'),
    number('outline.width', 'Outline width'),
  ),
  flag('italic', 'Italic'),
];

const PLACE = [
  number('x', 'X', 0),
  number('y', 'Y', 0),
  choice('anchorX', 'X from', ...ACROSS),
  choice('anchorY', 'Y from', ...DOWN),
];

const SIZE: Property[] = [
  { path: 'width', label: 'Width', control: 'size' },
  { path: 'height', label: 'Height', control: 'size' },
  number('minWidth', 'Least width', 'None'),
  number('maxWidth', 'Most width', 'None'),
  { path: 'padding', label: 'Padding', control: 'padding' },
];

const PLATE: Property[] = [
  { path: 'radius', label: 'Corners', control: 'themed' },
  { path: 'slant', label: 'Slant', control: 'themed' },
  ...held(
    { to: 'accent' },
    colour('gradient.to', 'Gradient to', 'None'),
    number('gradient.angle', 'Gradient angle', 90, { unit: '°' }),
  ),
  number('fillOpacity', 'Plate opacity', 100, { unit: '%', percent: true }),
  flag('darkens', 'Dark behind a light logo'),
  ...held(
    { width: 2, colour: 'accent' },
    colour('border.colour', 'Border', 'None'),
    number('border.width', 'Border width'),
  ),
  ...held(
    { blur: 16, colour: '#00000080' },
    colour('shadow.colour', 'Shadow', 'None'),
    number('shadow.blur', 'Shadow blur'),
    number('shadow.x', 'Shadow X', 0),
    number('shadow.y', 'Shadow Y', 0),
  ),
];

const SHOWING: Property[] = [
  number('opacity', 'Opacity', 100, { unit: '%', percent: true }),
  number('rotate', 'Rotation', 0, { unit: '°' }),
  { path: 'when', label: 'Only with', control: 'field', usual: 'Always' },
  { path: 'unless', label: 'Never with', control: 'field', usual: 'Always' },
];

export const sectionsOf = (layer: Layer, free: boolean): Section[] => [
  { title: '', properties: ownOf(layer) },
  { title: 'Place and size', open: true, properties: free ? [...PLACE, ...SIZE] : SIZE },
  { title: 'Corners, border and shadow', properties: PLATE },
  ...(layer.type === 'text' ? [{ title: 'Lettering', properties: LETTERS }] : []),
  { title: 'Opacity and conditions', properties: SHOWING },
];

export const TIMING: Property[] = [
  number('delay', 'Delay', 0, { unit: 's', step: 0.05 }),
  number('duration', 'Length', 0.4, { unit: 's', step: 0.05 }),
  { path: 'easing', label: 'Easing', control: 'easing' },
  flag('masked', 'Behind its edge'),
];

export const POSE: Property[] = [
  number('pose.x', 'Shift X', 0, { unit: '%' }),
  number('pose.y', 'Shift Y', 0, { unit: '%' }),
  number('pose.opacity', 'Opacity', 100, { unit: '%', percent: true }),
  number('pose.scale', 'Scale', 100, { unit: '%', percent: true }),
  number('pose.scaleX', 'Scale X', 100, { unit: '%', percent: true }),
  number('pose.scaleY', 'Scale Y', 100, { unit: '%', percent: true }),
  ...['Top', 'Bottom', 'Left', 'Right'].map((side) =>
    number(`pose.crop${side}`, `Crop ${side.toLowerCase()}`, 0, { unit: '%' }),
  ),
  number('pose.rotate', 'Rotate', 0, { unit: '°' }),
  number('pose.rotateX', 'Tilt', 0, { unit: '°' }),
  number('pose.rotateY', 'Turn', 0, { unit: '°' }),
];

/** A border, gradient, outline or shadow is there whole or not at all. Its colour says which. */
export function withProperty<Owner extends object>(
  owner: Owner,
  { path, holder, control }: Property,
  value: unknown,
): Owner {
  const [key = '', inner = ''] = path.split('.');
  if (!holder) return withValue(owner, path, value);
  if (value === undefined && control === 'colour') return withValue(owner, key, undefined);
  return withValues(owner, { [key]: valueAt(owner, key) ?? holder, [path]: value ?? holder[inner] });
}
