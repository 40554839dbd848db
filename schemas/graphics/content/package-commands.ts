import { z } from 'zod';
import { action } from '../../commands/graphic';
import { quoted } from '../../commands/phrases';
import { integer, text, titled } from '../../fields';
import { limits } from '../../plain/limits';

const example = { graphic: 'slides' };

export const packageCommands = {
  'content.step': action(
    'step',
    {
      to: titled(integer(0, limits.packageSteps - 1), 'To step', 'The first is 0').optional(),
      by: integer(-limits.packageSteps, limits.packageSteps)
        .optional()
        .describe('How many steps on, or back if negative. With neither field it is 1'),
    },
    {
      role: 'operator',
      summary: "Go to a package's next step. Past the last, the graphic goes off air",
      // A button's 1 over OSC would otherwise be a step's number.
      unnamed: [],
      describe: ({ to, by = 1 }, { name }) =>
        to === undefined ? `${by < 0 ? 'previous' : 'next'} step of ${name}` : `step ${to + 1} of ${name}`,
      example,
      panel: { label: "A package's next step" },
    },
  ),
  'content.action': action(
    'action',
    {
      action: titled(text(200), 'Action', 'Its id in the package'),
      values: z
        .record(z.string(), z.unknown(), "an object of the action's values")
        .optional()
        .describe("A value for any of the action's fields"),
    },
    {
      role: 'editor',
      summary: "Run one of an OGraf package's own actions",
      unnamed: ['action', 'values'],
      describe: (given, { name }) => `run ${quoted(given.action)} on ${name}`,
      example: { ...example, action: 'flash' },
      panel: { label: "Run a package's action" },
    },
  ),
};
