/** Fields and layers that several of a match's designs have. */
import type {
  Align,
  GroupLayer,
  Layer,
  Plate,
  RepeatLayer,
  ShapeLayer,
  TextLayer,
} from '../../../schemas/plain/design';
import type { Field } from '../../declaration';
import { EXAMPLE_MATCH } from '../../match-fields';
import { fade, settle } from '../moves';
import { EDGE, LABEL, sides } from '../parts';

export type End = 'left' | 'right';
export const ENDS: End[] = ['left', 'right'];

export const matchField: Field = {
  name: 'match',
  label: 'Match',
  type: 'line',
  default: '',
  match: true,
  help: 'A match’s id. Left empty, the show’s first match',
};

export const SAMPLE = { match: EXAMPLE_MATCH };

/** Shows between a board's cells, so that each has an edge whatever the colours of the teams and the theme. */
export const SEAMS = { fill: '#7d8594', gap: 2, radius: 'theme', clip: true, ...EDGE } as const;

const RED = '#e0242f';
const GREEN = '#1fb45a';
const GREY = '#8088987a';

/** The left team's layers as they are, and the right team's the other way round. */
export const facing = (end: End, layers: Layer[]): Layer[] =>
  end === 'left' ? layers : [...layers].reverse();

export const outerEdge = (end: End): Align => (end === 'left' ? 'start' : 'end');
export const innerEdge = (end: End): Align => (end === 'left' ? 'end' : 'start');

export const row = (id: string, rest: Partial<GroupLayer>, layers: Layer[]): GroupLayer => ({
  id,
  type: 'group',
  layout: 'row',
  ...rest,
  layers,
});

export const column = (id: string, rest: Partial<GroupLayer>, layers: Layer[]): GroupLayer =>
  row(id, { layout: 'column', ...rest }, layers);

/** A text that is one of the match's values, and is named after it. */
export const value = (name: string, size: number, rest: Partial<TextLayer> = {}): TextLayer => ({
  id: name.replace('.', '-'),
  type: 'text',
  text: `{{${name}}}`,
  size,
  weight: 700,
  ...rest,
});

/** On a light plate, since a crest is often of its team's own colour. */
export const crest = (team: string, size: number, delay: number): GroupLayer => {
  const inner = Math.round(size * 0.76);
  return row(
    `${team}-crest-plate`,
    { width: size, height: 'fill', align: 'center', justify: 'center', fill: 'paper', darkens: true },
    [
      {
        id: `${team}-crest`,
        type: 'picture',
        picture: `{{${team}.crest}}`,
        width: inner,
        height: inner,
        in: settle(delay),
      },
    ],
  );
};

/** The second colour, which tells apart two teams whose first is the same. */
export const trim = (team: string, rest: Partial<ShapeLayer>): ShapeLayer => ({
  id: `${team}-trim`,
  type: 'shape',
  when: `${team}.colour2`,
  fill: `{{${team}.colour2}}`,
  ...rest,
});

/** A team's name on its colour, over a line of its second one. `narrow` is how the name differs on an upright canvas. */
export const namePlate = (
  team: string,
  name: TextLayer,
  line: number,
  narrow?: Partial<TextLayer>,
): GroupLayer => ({
  id: `${team}-plate`,
  type: 'group',
  width: 'fill',
  height: 'fill',
  fill: `{{${team}.colour}}`,
  layers: [
    { ...name, width: 'fill', height: 'fill', ...(narrow && { unless: 'narrow' }) },
    ...(narrow
      ? [
          {
            ...name,
            id: `${name.id}-narrow`,
            width: 'fill',
            height: 'fill',
            when: 'narrow',
            ...narrow,
          } as const,
        ]
      : []),
    trim(team, { anchorY: 'end', width: 'fill', height: line }),
  ],
});

/** Of a fixed width, so that nothing else moves when it gains a digit. The line under it is possession, or the serve. */
export const score = (end: End, width: number, size: number, rest: Partial<TextLayer>): GroupLayer => ({
  id: `${end}-score-plate`,
  type: 'group',
  width,
  height: 'fill',
  fill: 'surface',
  layers: [
    value(`${end}.score`, size, {
      width: 'fill',
      height: 'fill',
      align: 'center',
      padding: sides(6),
      ...rest,
    }),
    {
      id: `${end}-possession`,
      type: 'shape',
      when: `${end}.possession`,
      anchorX: 'center',
      anchorY: 'end',
      y: Math.round(size / 12),
      width: size,
      height: Math.round(size / 8),
      radius: 3,
      fill: 'on-surface',
    },
  ],
});

export const sets = (end: End, width: number, size: number): TextLayer =>
  value(`${end}.sets`, size, { width, height: 'fill', align: 'center', fill: 'on-surface' });

const each = (name: string, perPage: number, gap: number, layers: Layer[]): RepeatLayer => ({
  id: name.replace('.', '-'),
  type: 'repeat',
  rows: name,
  layout: 'row',
  align: 'center',
  perPage,
  gap,
  stagger: 0,
  layers,
});

/** What a sport adds to a team's score. Each takes room only while there is something to say. */
export function tallies(end: End, height: number, rest: Partial<GroupLayer>): GroupLayer {
  const of = (share: number) => Math.round(height * share);
  const plate: Plate = { fill: 'surface', radius: 'theme', ...EDGE };
  const chip = { height, padding: sides(of(0.3)), gap: of(0.24), align: 'center', ...plate } as const;
  const mark = (id: string, width: number, tall: number, look: Partial<ShapeLayer>): ShapeLayer => ({
    id: `${end}-${id}`,
    type: 'shape',
    width: of(width),
    height: of(tall),
    ...look,
  });
  const words = (id: string, text: string, share: number, look: Partial<TextLayer> = {}): TextLayer => ({
    id: `${end}-${id}`,
    type: 'text',
    text,
    size: of(share),
    weight: 700,
    ...look,
  });
  const label = { ...LABEL, spacing: 0.04 };
  // Penalty clocks need the room.
  const yielding = { unless: `${end}.penalties` };
  const layers = [
    row(`${end}-shoot-out`, chip, [
      value(`${end}.shootOut`, of(0.7), { minWidth: of(0.6), align: 'center' }),
      each(`${end}.kicks`, 5, of(0.2), [
        mark('scored', 0.5, 0.5, { when: 'scored', fill: GREEN, radius: height }),
        mark('missed', 0.5, 0.17, { when: 'missed', fill: RED, radius: 2 }),
        mark('to-come', 0.5, 0.5, {
          when: 'toCome',
          border: { width: 2, colour: '#808898' },
          radius: height,
        }),
      ]),
    ]),
    row(`${end}-timeouts-plate`, { ...chip, ...yielding }, [
      each(`${end}.timeouts`, 8, of(0.14), [
        mark('timeout', 0.42, 0.18, { unless: 'taken', fill: 'on-surface', radius: 2 }),
        mark('timeout-taken', 0.42, 0.18, { when: 'taken', fill: GREY, radius: 2 }),
      ]),
    ]),
    {
      ...yielding,
      ...each(`${end}.counters`, 2, 4, [
        row(`${end}-counter`, chip, [
          words('counter-label', '{{label}}', 0.5, label),
          words('counter-value', '{{count}}', 0.64),
        ]),
      ]),
    },
    words('bonus', '{{words.bonus}}', 0.5, {
      when: `${end}.bonus`,
      ...label,
      height,
      padding: chip.padding,
      ...plate,
      fill: 'accent',
    }),
    each(`${end}.penalties`, 3, 4, [
      row(`${end}-penalty`, { ...chip, fill: 'accent' }, [
        words('penalty-number', '#{{number}}', 0.52, { weight: 500 }),
        words('penalty-clock', '{{clock}}', 0.66),
      ]),
    ]),
    each(`${end}.redCards`, 5, 4, [
      mark('red-card', 0.56, 0.78, { fill: RED, radius: 3, border: { width: 1.5, colour: '#ffffff' } }),
    ]),
  ];
  return row(
    `${end}-tallies`,
    { height, gap: 4, align: 'center', in: fade(0.55), ...rest },
    facing(end, layers),
  );
}
