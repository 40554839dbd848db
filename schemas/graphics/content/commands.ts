import { z } from 'zod';
import { LONGEST } from '../../../templates/fields';
import { plainContent } from '../../../templates/registry';
import { titleOf } from '../../../templates/title';
import { action, writingCommands } from '../../commands/graphic';
import { quoted } from '../../commands/phrases';
import { content } from '../../content';
import { choice, id, integer, list, name, object, titled } from '../../fields';
import { packageCommands } from './package-commands';
import { entryIds, entryIndex, playlistCommands } from './playlist-commands';
import { contentSettings } from './settings';

const example = { graphic: 'card' };
const guest = { template: 'lower-third', title: 'Ada Lovelace', subtitle: 'Mathematician' };

const nextField = object({
  field: name,
  like: object({ graphic: id, field: name }).optional().describe('Where the following cue has the value'),
  own: z
    .union([z.string().max(LONGEST.lines), z.number(), z.boolean()])
    .optional()
    .describe('Failing that, what this cue gives to the one before it'),
  named: z.boolean().optional().describe("Failing both, it is the following cue's name"),
  needed: z.boolean().optional().describe('The graphic goes off air if all such fields are empty'),
});

export const contentCommands = {
  ...writingCommands(
    'content',
    contentSettings,
    {
      entryIds: entryIds.optional(),
      place: object({ index: entryIndex, standing: choice(['start', 'on', 'after']) }).optional(),
    },
    {
      noun: 'a content graphic',
      editorial: ['content', 'playlist', 'rotate', 'dwell'],
      examples: {
        put: { graphic: 'score', content: { template: 'scoreboard', home: 'Rovers', away: 'City' } },
        update: { ...example, playlist: [guest, plainContent('Back after the break')] },
      },
    },
  ),
  'content.set': action(
    'set',
    {
      content: titled(content, 'Content'),
      keep: list(name, 100)
        .optional()
        .describe('Fields that stay as the graphic has them, where the content leaves them empty'),
      keepFrom: content.optional().describe('Gives the `keep` fields while the graphic has another template'),
      next: list(nextField, 100)
        .optional()
        .describe('In a cue: fields that are read from the session which follows it in the rundown'),
    },
    {
      role: 'editor',
      summary: 'Replace the content, with the transition',
      unnamed: ['content'],
      describe(given, { name, templates }) {
        const title = titleOf(given.content, templates);
        return title ? `set ${name} to ${quoted(title)}` : `change ${name}`;
      },
      example: { ...example, content: guest },
      panel: { label: 'Set the content', order: 1 },
    },
  ),
  ...playlistCommands,
  'content.score': action(
    'score',
    { side: titled(choice(['home', 'away']), 'Side'), by: titled(integer(-999, 999), 'Points').default(1) },
    {
      role: 'editor',
      summary: "Add to a scoreboard's score, or subtract",
      describe: ({ side, by }, { name }) => `${side} ${by < 0 ? '' : '+'}${by} on ${name}`,
      example: { graphic: 'score', side: 'home', by: 1 },
      panel: { label: 'Add to a score', values: { side: 'home', by: 1 }, order: 2 },
    },
  ),
  ...packageCommands,
};
