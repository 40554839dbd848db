import { z } from 'zod';
import { content } from '../../content';
import { AIR_EVENTS, declareKind } from '../declaration';
import { contentCommands } from './commands';
import { contentSettings } from './settings';
import type { ContentGraphic } from './state';

const at = z.int().describe('Unix milliseconds');

export const contentKind = declareKind<ContentGraphic>()({
  settings: contentSettings,
  commands: contentCommands,
  answer: {
    name: 'ContentGraphic',
    live: {
      content,
      changedAt: at,
      index: z.int().nullable(),
      nextChangeAt: at.nullable(),
      position: z.int().nullable().describe('The index of the playlist entry that is up, rotating or not'),
      nextPosition: z.int().nullable().describe('The index of the entry that `next` would put up'),
      entryIds: z.array(z.string()).describe('The id of each entry of the playlist'),
      step: z.int().nullable().describe('The step that a package has reached, from 0; null off air'),
    },
  },
  events: {
    'content.changed': { label: 'Content changed', group: AIR_EVENTS, replaces: true },
    'content.stepped': { label: 'Step taken', group: AIR_EVENTS },
    'content.acted': { label: 'Action run', group: AIR_EVENTS },
  },
  occasions: [],
});
