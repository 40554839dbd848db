import { LOWER_THIRD_BOX } from '../../schemas/plain/box';
import { HEADLINE_COLUMNS } from '../../schemas/plain/headline-columns';
import { component, type Template } from '../declaration';

const line = { type: 'line', default: '' } as const;

export const custom = {
  id: 'custom',
  name: 'Custom HTML',
  fields: [
    {
      name: 'fields',
      label: 'Fields',
      type: 'pairs',
      default: {},
      naming: ['name', 'title'],
      usual: [
        { ...line, name: 'text', label: 'Text', columns: HEADLINE_COLUMNS, main: true },
        { ...line, name: 'title', label: 'Title', columns: ['name', 'headline', 'text'], main: true },
        { ...line, name: 'subtitle', label: 'Subtitle', columns: ['role'] },
        { ...line, name: 'caption', label: 'Caption', columns: ['title'], main: true },
      ],
    },
    {
      name: 'html',
      label: 'HTML',
      type: 'lines',
      code: 'html',
      default: '',
      help: 'Write {{name}} where a field goes',
    },
    { name: 'css', label: 'CSS', type: 'lines', code: 'css', default: '' },
  ],
  titles: ['{{fields}}'],
  box: LOWER_THIRD_BOX,
  preset: {
    name: 'Custom',
    hint: 'Your own HTML and CSS',
    values: {
      html: '<p>{{message}}</p>',
      css: 'p { margin: 0; padding: 40px; background: var(--surface) }',
      fields: { message: 'Hello' },
    },
  },
  drawing: component<keyof typeof import('./Drawing.svelte')>(),
} as const satisfies Template;
