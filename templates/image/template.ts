import { component, type Template } from '../declaration';

export const image = {
  id: 'image',
  name: 'Image',
  fields: [
    { name: 'image', label: 'Picture', type: 'picture', default: null },
    {
      name: 'fit',
      label: 'Fit',
      type: 'choice',
      options: ['contain', 'cover'],
      default: 'contain',
      help: 'Show it whole, or fill the box',
    },
    { name: 'caption', label: 'Caption', type: 'line', default: '', columns: ['title'], main: true },
  ],
  titles: ['{{caption}}', '{{image}}'],
  box: { x: 1184, y: 202, width: 640, height: 360 },
  preset: { hint: 'A logo or a picture', order: 5 },
  drawing: component<keyof typeof import('./Drawing.svelte')>(),
} as const satisfies Template;
