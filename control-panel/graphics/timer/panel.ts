import type { KindPanel } from '../kind-panel';
import { timerButtons } from './buttons';
import { timerSettingsForm } from './settings-form';
import { timerShortcuts } from './shortcuts';
import StageMonitors from './StageMonitors.svelte';
import StageStrip from './StageStrip.svelte';
import TimerDesk from './TimerDesk.svelte';
import TimerSummary from './TimerSummary.svelte';

export const timerPanel: KindPanel<'timer'> = {
  Controls: TimerDesk,
  Summary: TimerSummary,
  Strip: StageStrip,
  Outputs: StageMonitors,
  presets: [
    { label: 'Timer', hint: 'A countdown or a count-up', values: { format: 'mm:ss' } },
    { label: 'Clock', hint: 'The time of day', values: { mode: 'clock', format: 'hh:mm' } },
  ],
  settingsForm: timerSettingsForm,
  shortcuts: timerShortcuts,
  refineSteps: null,
  refineButtons: timerButtons,
  capture: null,
  preparedEdit: null,
  upNext: null,
  // A timer that the rehearsal started is held at the value that it would start from.
  atRest: (timer, before) =>
    timer.run.status === 'running' && before?.run !== timer.run
      ? { ...timer, run: { ...timer.run, status: 'paused' } }
      : timer,
};
