import type { z } from 'zod';
import { addressed } from '../fields';
import { templateWith } from '../template';
import { quoted } from './phrases';
import { command, route, type Row } from './row';

const TEMPLATE = '/templates/:template';

const input = templateWith({ template: addressed });

const put: Row<typeof input> = {
  route: route('PUT', TEMPLATE, 'Template', { creates: true }),
  input,
  role: 'admin',
  summary: "Create or replace one of the show's own templates",
  describe: ({ name, template, design }, { exists }) =>
    `${exists ? 'edit' : 'add'} ${design ? 'design' : 'template'} ${quoted(name || template)}`,
  example: {
    template: 'name-tag',
    name: 'Name tag',
    fields: [{ name: 'name', label: 'Name', type: 'line' }],
    design: {
      width: 900,
      height: 100,
      layers: [{ id: 'name', type: 'text', text: '{{name}}', size: 48, padding: 20, fill: 'accent' }],
    },
  } satisfies z.input<typeof input>,
};

export const templateCommands = {
  'template.put': put,
  'template.remove': command(
    route('DELETE', TEMPLATE, 'nothing'),
    { template: addressed },
    {
      role: 'admin',
      summary: "Remove one of the show's own templates",
      describe: ({ template }, { name, templates }) =>
        `remove ${templates.some(({ id, drawing }) => id === template && drawing === 'package') ? 'template' : 'design'} ${quoted(name)}`,
      example: { template: 'name-tag' },
    },
  ),
};
