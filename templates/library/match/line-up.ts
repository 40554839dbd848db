import type { GroupLayer } from '../../../schemas/plain/design';
import type { DesignTemplate } from '../../declaration';
import { fade, lift, rise, wipeDown } from '../moves';
import { CARD, LABEL, sides, TINT, UPRIGHT_WIDTH } from '../parts';
import { column, crest, matchField, namePlate, row, SAMPLE, SEAMS, value } from './parts';

const list = (
  name: string,
  heading: string,
  look: { height: number; size: number; perPage: number; fill?: string },
): GroupLayer => {
  const { height, size, perPage, fill } = look;
  return column(name, { when: `team.${name}`, width: 'fill', gap: 6 }, [
    {
      id: `${name}-heading`,
      type: 'text',
      text: heading,
      size: 22,
      ...LABEL,
      height: 40,
      padding: sides(14),
      opacity: 0.75,
      in: fade(0.35),
    },
    {
      id: `${name}-rows`,
      type: 'repeat',
      rows: `team.${name}`,
      width: 'fill',
      gap: 4,
      perPage,
      stagger: 0.04,
      layers: [
        row(
          `${name}-row`,
          {
            width: 'fill',
            height,
            padding: sides(14),
            gap: 16,
            align: 'center',
            ...(fill && { fill, radius: 'theme' }),
            in: lift(0.4, 0.5),
          },
          [
            // Its place is kept for a player who has no number.
            { id: `${name}-no-number`, type: 'shape', unless: 'number', width: 46 },
            value('number', size, { id: `${name}-number`, width: 46, align: 'end' }),
            value('name', size, { id: `${name}-name`, width: 'fill', weight: 500 }),
            value('position', 20, { id: `${name}-position`, ...LABEL, maxWidth: 150, opacity: 0.75 }),
          ],
        ),
      ],
    },
  ]);
};

export const matchLineUp: DesignTemplate = {
  id: 'match-line-up',
  name: 'Line-up',
  fields: [
    matchField,
    { name: 'side', label: 'Team', type: 'choice', options: ['home', 'away'], default: 'home' },
  ],
  titles: ['Line-up, {{side}}'],
  box: { x: 380, y: 166, width: 1160, height: 780 },
  preset: { hint: 'A team’s starters and substitutes', group: 'sport', sample: SAMPLE },
  drawing: 'design',
  design: {
    width: 1160,
    height: 780,
    minWidth: UPRIGHT_WIDTH,
    mirror: false,
    layers: [
      column(
        'card',
        {
          when: 'team.starters',
          anchorY: 'center',
          width: 'fill',
          ...CARD,
          clip: true,
          in: wipeDown(0, 0.65),
        },
        [
          row(
            'head',
            { width: 'fill', height: 112, fill: SEAMS.fill, gap: SEAMS.gap, padding: [0, 0, SEAMS.gap, 0] },
            [
              crest('team', 112, 0.25),
              namePlate(
                'team',
                value('team.name', 52, {
                  lines: 1,
                  capitals: 'theme',
                  padding: [0, 32, 6, 32],
                  in: rise(0.25),
                }),
                8,
              ),
            ],
          ),
          row('lists', { width: 'fill', padding: [10, 20, 20, 20], gap: 28 }, [
            list('starters', '{{words.lineUp}}', { height: 50, size: 30, perPage: 11, fill: TINT }),
            list('substitutes', '{{words.substitutes}}', { height: 45, size: 27, perPage: 12 }),
          ]),
        ],
      ),
    ],
  },
};
