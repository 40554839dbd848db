import type { Behaviour } from '../behaviour';
import { add, advanceTimer, configureTimer, freshRun, pause, reset, set, start } from './control';
import { timerAsRun } from './phases';
import { asStored, reword } from './settings';
import { withMessage } from './stage';
import { timerStatus } from './status';
import { timerUndo, type TimerChanges } from './undo';
import { endsAt, viewTimer } from './view';

export const timerBehaviour: Behaviour<'timer', TimerChanges> = {
  handlers: {
    'timer.start': start,
    'timer.pause': pause,
    // A message was for the speaker whose time this was.
    'timer.reset': (timer, context) => withMessage(reset(timer, context), undefined),
    'timer.add': (timer, context, { by }) => add(timer, by, context),
    'timer.set': (timer, context, { value }) => set(timer, value, context),
    'timer.message': (timer, _, { text, flash = false }) =>
      withMessage(timer, text.trim() ? { text: text.trim(), flash } : undefined),
  },
  homeBox: () => ({ x: 1484, y: 54, width: 340, height: 124 }),
  create: (base, context) => ({ ...base, run: freshRun(base.settings, context) }),
  write: (timer, settings, _, context) => configureTimer(timer, asStored(settings, timer, context), context),
  view: (timer, now) => ({
    live: { ...viewTimer(timer, now), ...(timer.message && { message: timer.message }) },
  }),
  status: timerStatus,
  undo: timerUndo,
  copied: (timer, world) => ({ ...withMessage(timer, undefined), run: freshRun(timer.settings, world) }),
  timing: { dueAt: endsAt, advance: advanceTimer },
  asRun: timerAsRun,
  air: null,
  parts: null,
  reword,
  layout: null,
};
