import { z } from 'zod';
import {
  airedText,
  asset,
  choice,
  colour,
  duration,
  flag,
  list,
  text,
  timerFormat,
  titled,
} from '../../fields';
import { seconds } from '../../plain/duration';
import { commonSettings, timeZoneSetting } from '../common';
import { setting, type SettingValues } from '../setting';

const [TIME, ENDING] = ['Time', 'Ending'];
const TARGET = 'a time such as "19:30", or a date and time such as "2027-01-31T19:30"';
const none = { default: null, whenEmpty: 'None' };

export const messageText = text(200);
export const MOST_SAVED_MESSAGES = 8;

export const timerSettings = {
  ...commonSettings,
  mode: setting(titled(choice(['down', 'up', 'until', 'clock']), 'Mode'), { group: TIME, default: 'down' }),
  duration: setting(titled(duration(), 'Duration'), { group: TIME, default: seconds(300) }),
  end: setting(titled(duration(1).nullable(), 'End', 'Where the count-up finishes'), {
    group: TIME,
    ...none,
  }),
  target: setting(
    titled(z.string(TARGET).max(64, TARGET).nullable(), 'Target', 'Such as 19:30, 7pm or 24 Dec 19:00'),
    { group: TIME, default: null },
  ),
  timeZone: timeZoneSetting(TIME),
  hour12: setting(titled(flag, '12-hour clock'), { group: TIME, default: false }),
  format: setting(titled(timerFormat, 'Format'), { group: TIME, default: 'c' }),
  label: setting(titled(airedText(80), 'Label'), { group: TIME, default: '' }),
  progress: setting(titled(choice(['none', 'bar', 'ring']), 'Progress'), { group: TIME, default: 'none' }),
  atZero: setting(titled(choice(['stop', 'overtime', 'text', 'hide', 'repeat']), 'At the end'), {
    group: ENDING,
    default: 'stop',
  }),
  endText: setting(titled(airedText(200), 'End text'), { group: ENDING, default: '' }),
  sound: setting(titled(asset('sound').nullable(), 'End sound'), { group: ENDING, default: null }),
  warning: setting(titled(duration().nullable(), 'Warning', 'With this much left'), {
    group: ENDING,
    ...none,
  }),
  warningColour: setting(titled(colour, 'Warning colour'), { group: ENDING, default: '#ffb300' }),
  danger: setting(titled(duration().nullable(), 'Danger', 'With this much left'), { group: ENDING, ...none }),
  dangerColour: setting(titled(colour, 'Danger colour'), { group: ENDING, default: '#e0202d' }),
  savedMessages: setting(
    titled(list(messageText, MOST_SAVED_MESSAGES), 'Saved messages', 'For the stage page, one click each'),
    {
      group: null,
      default: ['Wrap up', '5 minutes left', 'Closer to the mic'],
    },
  ),
};

export type TimerSettings = SettingValues<typeof timerSettings>;
