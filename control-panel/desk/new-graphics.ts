import type { CommandInput } from '../../schemas/commands/table';
import type { Desk } from '../state/desk.svelte';
import { idFor } from '../state/ids';
import type { Choice } from '../ui/Menu.svelte';

const content = (fields: object) => ({ type: 'content.put', content: fields });

const KINDS: [name: string, hint: string, command: object][] = [
  ['Ticker', 'Headlines that crawl or flip', { type: 'ticker.put', rate: 110 }],
  ['Timer', 'A countdown or a count-up', { type: 'timer.put', format: 'mm:ss' }],
  ['Clock', 'The time of day', { type: 'timer.put', mode: 'clock', format: 'hh:mm' }],
  ['Lower third', 'A name and a role', content({ template: 'lower-third' })],
  ['Text', 'A few lines on a card', content({ template: 'text' })],
  [
    'Scoreboard',
    'Two teams, with +1 and −1',
    content({ template: 'scoreboard', home: 'Home', away: 'Away' }),
  ],
  ['List', 'A schedule or a table', content({ template: 'list', title: 'Today', rows: [{}] })],
  ['Image', 'A logo or a picture', content({ template: 'image' })],
  [
    'Custom',
    'Your own HTML and CSS',
    content({
      template: 'custom',
      html: '<p>{{message}}</p>',
      css: 'p { margin: 0; padding: 40px; background: var(--surface) }',
      fields: { message: 'Hello' },
    }),
  ],
];

export const newGraphicChoices = (desk: Desk): Choice[] =>
  KINDS.map(([label, hint, command]) => ({
    label,
    hint,
    async choose() {
      const graphic = idFor(label, desk.show.graphics, 'graphic');
      const name = [label, /-(\d+)$/.exec(graphic)?.[1]].filter(Boolean).join(' ');
      if (!(await desk.act({ ...command, graphic, name } as CommandInput))) desk.open(graphic);
    },
  }));
