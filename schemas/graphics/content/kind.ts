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
    live: { content, changedAt: at, index: z.int().nullable(), nextChangeAt: at.nullable() },
  },
  events: { 'content.changed': { label: 'Content changed', group: AIR_EVENTS, replaces: true } },
  occasions: [],
});
