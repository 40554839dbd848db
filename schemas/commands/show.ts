/** Commands on the show as a whole. */
import { z } from 'zod';
import { addressed, name, number, titled, value } from '../fields';
import { obsName } from '../obs';
import { showSettings } from '../show';
import { quoted, settingsIn } from './phrases';
import { command, route } from './row';

export const showCommands = {
  'show.update': command(route('PATCH', '', 'Show'), showSettings.partial().shape, {
    role: 'admin',
    summary: 'Change some settings of the show',
    describe: (given) => `change ${settingsIn(given)} of the show`,
    example: { name: 'Evening news', theme: { accent: '#0057b8' } },
  }),
  'show.clear': command(
    route('POST', '/clear', 'Show'),
    {},
    {
      role: 'operator',
      summary: 'Take everything off air that is not pinned',
      describe: () => 'clear all',
      example: {},
      panel: { label: 'Clear all', button: { order: 4 } },
    },
  ),
  'variables.set': command(
    route('PATCH', '/variables', 'Variables', { body: 'values' }),
    { values: titled(z.record(name, value.nullable(), 'an object of names and values'), 'Variables') },
    {
      role: 'editor',
      summary: 'Set variables; null removes one',
      describe: ({ values }) => `set ${Object.keys(values).slice(0, 3).join(', ') || 'variables'}`,
      example: { values: { venue: 'Hall 1', goals: 0 } },
      panel: { label: 'Set variables', values: { values: { '': '' } }, button: false },
    },
  ),
  'variable.add': command(
    route('POST', '/variables/:name/add', 'Variables'),
    { name: titled(name, 'Variable'), by: titled(number(-1e9, 1e9), 'Amount').default(1) },
    {
      role: 'editor',
      summary: 'Add to a number variable',
      unnamed: ['by'],
      describe: (given) => `add ${given.by} to ${given.name}`,
      example: { name: 'goals', by: 1 },
      panel: { label: 'Add to a variable', values: { by: 1 }, button: false },
    },
  ),
  'obs.switch': command(
    route('POST', '/obs/switch', 'nothing'),
    { scene: titled(obsName.meta({ control: 'obsScene' }), 'Scene') },
    {
      role: 'operator',
      summary: "Put a scene in OBS's program, once the change is saved. A failure is logged as obs.failed",
      unnamed: ['scene'],
      describe: ({ scene }) => `switch OBS to ${quoted(scene)}`,
      example: { scene: 'Interview' },
      panel: { label: 'Change the scene in OBS', values: { scene: '' }, button: false },
    },
  ),
  'asset.remove': command(
    route('DELETE', '/assets/:asset', 'nothing'),
    { asset: addressed },
    {
      role: 'admin',
      summary: 'Remove an uploaded file',
      describe: ({ asset }) => `remove ${asset}`,
      example: { asset: 'logo' },
    },
  ),
};
