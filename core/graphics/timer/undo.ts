import type { Run, StageMessage, Timer } from '../../../schemas/graphics/timer/state';
import { equal } from '../../equal';
import type { Undo } from '../behaviour';
import { configureTimer } from './control';
import { withMessage } from './stage';
import { viewTimer } from './view';

export interface TimerChanges {
  run?: { before: Run; after: Run };
  message?: { before?: StageMessage; after?: StageMessage };
}

/** The same run means something else in another mode. */
const runOf = ({ run, settings }: Timer) => [run, settings.mode];

export const timerUndo: Undo<Timer, TimerChanges> = {
  changes: (before, after) => ({
    ...(!equal(runOf(before), runOf(after)) && { run: { before: before.run, after: after.run } }),
    ...(!equal(before.message, after.message) && {
      message: { before: before.message, after: after.message },
    }),
  }),
  // The old run is put back as it was. It holds timestamps, so the time that would have run has run.
  revert(present, settings, { run, message }, context) {
    const { now, tally } = context;
    const messageStands = message && equal(present.message, message.after);
    if (message && !messageStands) tally.kept++;
    const timer = messageStands ? withMessage(present, message.before) : present;
    if (!run || !equal(viewTimer(timer, now), viewTimer({ ...timer, run: run.after }, now))) {
      if (run) tally.kept++;
      return configureTimer(timer, settings, context);
    }
    const next = { ...timer, settings, run: run.before };
    context.log({ type: 'timer.adjusted', graphic: timer.id, valueMs: viewTimer(next, now).valueMs });
    return next;
  },
};
