import { z } from 'zod';
import { choice, id, titled } from '../../fields';
import { occasionSchema } from '../../occasion';
import { declareKind, graphicOccasion } from '../declaration';
import { timerCommands } from './commands';
import { timerSettings } from './settings';
import { phases, type Timer } from './state';

const group = 'Timers';

export const timerKind = declareKind<Timer>()({
  settings: timerSettings,
  commands: timerCommands,
  answer: {
    name: 'Timer',
    live: {
      status: z.enum(['idle', 'running', 'paused', 'complete']),
      valueMs: z.number(),
      text: z.string(),
      phase: z.enum(phases),
      progress: z.number().nullable(),
      message: z.object({ text: z.string(), flash: z.boolean() }).optional(),
    },
  },
  events: {
    'timer.started': { label: 'Timer started', group },
    'timer.paused': { label: 'Timer paused', group },
    'timer.reset': { label: 'Timer reset', group },
    'timer.adjusted': { label: 'Time changed', group },
    'timer.phase': { label: 'Phase changed', group },
    'timer.completed': { label: 'Timer ended', group },
  },
  occasions: [
    graphicOccasion(occasionSchema('timer.completed', 'A timer reaches its end', { graphic: id }), {
      sentence: (_, name) => `When ${name} reaches its end`,
      recurs: true,
    }),
    graphicOccasion(
      occasionSchema('timer.phase', 'A timer enters a phase', {
        graphic: id,
        phase: titled(choice(phases), 'Phase'),
      }),
      {
        values: { phase: 'warning' },
        sentence: ({ phase }, name) =>
          `When ${name} enters ${phase === 'overtime' ? phase : `its ${phase} phase`}`,
      },
    ),
  ],
});
