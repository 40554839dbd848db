import type { DesignTemplate } from '../../declaration';
import { fade, pop, rise, wipe } from '../moves';
import { aboveTicker, LABEL, sides, UPRIGHT_WIDTH } from '../parts';
import { column, crest, matchField, row, SAMPLE, SEAMS, trim, value } from './parts';

const change = (name: string, label: string, fill: string, delay: number) =>
  row(`${name}-row`, { when: `event.${name}`, height: 46, gap: 16, align: 'center', in: rise(delay) }, [
    {
      id: `${name}-label`,
      type: 'text',
      text: label,
      size: 20,
      ...LABEL,
      width: 88,
      padding: sides(6),
      height: 32,
      align: 'center',
      fill,
      radius: 'theme',
    },
    value(`event.${name}`, 34),
  ]);

export const matchStrap: DesignTemplate = {
  id: 'match-strap',
  name: 'Event strap',
  fields: [matchField],
  titles: ['Event strap'],
  box: aboveTicker(1400, 116),
  preset: { hint: 'The latest goal, card or substitution', group: 'sport', sample: SAMPLE },
  drawing: 'design',
  design: {
    width: 1400,
    height: 116,
    minWidth: UPRIGHT_WIDTH,
    mirror: false,
    layers: [
      row('strap', { when: 'event.title', anchorY: 'end', height: 116, ...SEAMS, in: wipe(0, 0.7) }, [
        crest('team', 116, 0.15),
        {
          id: 'title-plate',
          type: 'group',
          height: 'fill',
          fill: '{{team.colour}}',
          layers: [
            column('title-row', { height: 'fill', padding: sides(30), justify: 'center' }, [
              value('event.title', 38, {
                capitals: true,
                spacing: 0.03,
                lines: 1,
                maxWidth: 290,
                in: rise(0.2),
              }),
              value('team.name', 26, { when: 'event.change', lines: 1, maxWidth: 290, in: fade(0.4) }),
            ]),
            trim('team', { anchorY: 'end', width: 'fill', height: 8 }),
          ],
        },
        row(
          'card-plate',
          {
            when: 'event.card',
            width: 88,
            height: 'fill',
            align: 'center',
            justify: 'center',
            fill: 'surface',
          },
          [
            {
              id: 'card',
              type: 'shape',
              width: 42,
              height: 58,
              radius: 5,
              rotate: 8,
              fill: '{{event.card}}',
              border: { width: 1.5, colour: '#80889866' },
              in: pop(0.35),
            },
          ],
        ),
        column(
          'words',
          { height: 'fill', minWidth: 300, padding: sides(30), justify: 'center', fill: 'surface' },
          [
            value('event.who', 44, { lines: 1, unless: 'event.change', capitals: 'theme', in: rise(0.32) }),
            value('event.detail', 26, { unless: 'event.change', weight: 500, in: fade(0.5) }),
            change('on', '{{words.on}}', '#12833f', 0.32),
            change('off', '{{words.off}}', '#c81e28', 0.4),
          ],
        ),
        value('event.time', 32, { height: 'fill', padding: sides(22), fill: 'paper' }),
      ]),
    ],
  },
};
