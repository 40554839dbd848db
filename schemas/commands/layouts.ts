import { addressed, flag, id, list, object, text, titled } from '../fields';
import { commonSettings } from '../graphics/common';
import { limits } from '../plain/limits';
import { canvas } from '../show';
import { quoted } from './phrases';
import { command, route } from './row';

const LAYOUT = '/layouts/:layout';

const box = commonSettings.box.schema.nullable();

const place = object({
  id,
  box: titled(box, 'Box', 'Any part of it; null finds it a place afresh').optional(),
  strapBox: titled(box, 'Box of its event straps', 'For a match').optional(),
  hidden: titled(flag, 'Hidden', 'Leaves it out of this layout').optional(),
});

const fields = {
  layout: addressed,
  /** So that what was read can be sent back. */
  id: id.optional(),
  name: titled(text(80), 'Name').optional(),
  graphics: titled(
    list(place, limits.graphics),
    'Graphics',
    'Those that it leaves out stay as they are',
  ).optional(),
};

export const layoutCommands = {
  'layout.put': command(
    route('PUT', LAYOUT, 'Layout', { creates: true }),
    { ...fields, canvas: titled(canvas, 'Canvas') },
    {
      role: 'admin',
      summary: 'Create or replace a layout. On a new canvas, every graphic is given a box',
      describe: (given, { name, exists }) =>
        `${exists ? 'replace' : 'add'} layout ${quoted(given.name || name)}`,
      example: { layout: 'vertical', name: 'Vertical', canvas: { width: 1080, height: 1920 } },
    },
  ),
  'layout.update': command(route('PATCH', LAYOUT, 'Layout'), fields, {
    role: 'operator',
    summary: 'Rename a layout, or place or hide graphics in it',
    describe: (_, { name }) => `change layout ${quoted(name)}`,
    example: { layout: 'vertical', graphics: [{ id: 'news', box: { y: 1300 } }] },
  }),
  'layout.remove': command(
    route('DELETE', LAYOUT, 'nothing'),
    { layout: addressed },
    {
      role: 'admin',
      summary: 'Remove a layout. Its outputs then draw nothing',
      describe: (_, { name }) => `remove layout ${quoted(name)}`,
      example: { layout: 'vertical' },
    },
  ),
};
