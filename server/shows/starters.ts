/** Shows to begin from. Each is the commands that build it, with everything off air. */
import type { CommandInput } from '../../schemas/commands/table';
import type { StarterName } from '../../schemas/plain/names';

const show = (graphic: string): CommandInput => ({ type: 'graphic.show', graphic });
const hide = (graphic: string): CommandInput => ({ type: 'graphic.hide', graphic });
const clear: CommandInput = { type: 'show.clear' };

export const cue = (
  id: string,
  name: string,
  commands: CommandInput[],
  followAfter?: number,
): CommandInput => ({
  type: 'cue.put',
  cue: id,
  name,
  commands,
  followAfter,
});

export const lowerThird = (graphic: string, title: string, subtitle: string, tag = ''): CommandInput[] => [
  { type: 'content.set', graphic, content: { template: 'lower-third', title, subtitle, tag } },
  show(graphic),
];

export const fromTheTop = (graphic: string): CommandInput[] => [
  { type: 'timer.reset', graphic },
  { type: 'timer.start', graphic },
  show(graphic),
];

const names: CommandInput = {
  type: 'content.put',
  graphic: 'names',
  name: 'Lower third',
  content: { template: 'lower-third', title: 'Name', subtitle: 'Role' },
};

const ticker = (name: string, label: string, ...texts: string[]): CommandInput => ({
  type: 'ticker.put',
  graphic: 'news',
  name,
  label,
  rate: 110,
  items: texts.map((text) => ({ text })),
});

const countdown = { type: 'timer.put', format: 'mm:ss', progress: 'bar' } as const;
const period = (name: string): CommandInput => ({ type: 'variables.set', values: { period: name } });

export const starters: Record<StarterName, CommandInput[]> = {
  news: [
    ticker('Headlines', 'Latest', 'Your top story goes here', 'And the second story follows it'),
    { type: 'ticker.update', graphic: 'news', clock: '24h' },
    names,
    { ...countdown, graphic: 'break', name: 'Break', label: 'Back in', duration: '3:00', atZero: 'hide' },
    cue('open', 'Open', [show('news'), ...lowerThird('names', 'Presenter', 'In the studio', 'Live')]),
    cue('guest', 'Guest', lowerThird('names', 'Guest', 'Role')),
    cue('break', 'Break', [hide('names'), ...fromTheTop('break')]),
    cue('close', 'Close', [clear]),
  ],
  match: [
    { type: 'show.update', theme: { name: 'sport' } },
    period('1st'),
    { type: 'timer.put', graphic: 'match', name: 'Match clock', mode: 'up', format: 'mm:ss' },
    {
      type: 'content.put',
      graphic: 'score',
      name: 'Scoreboard',
      content: {
        template: 'scoreboard',
        home: 'Home',
        away: 'Away',
        homeColour: '#1769d1',
        awayColour: '#e2571e',
        status: '{{period}} {{timer.match}}',
      },
    },
    names,
    ticker('Other results', 'Results', 'Scores from the other grounds go here'),
    cue('kick-off', 'Kick-off', [
      period('1st'),
      { type: 'timer.reset', graphic: 'match' },
      { type: 'timer.start', graphic: 'match' },
      show('score'),
    ]),
    cue('half-time', 'Half time', [period('HT'), { type: 'timer.pause', graphic: 'match' }, show('news')]),
    cue('second-half', 'Second half', [
      period('2nd'),
      { type: 'timer.set', graphic: 'match', value: '45:00' },
      { type: 'timer.start', graphic: 'match' },
      hide('news'),
    ]),
    cue('full-time', 'Full time', [period('FT'), { type: 'timer.pause', graphic: 'match' }]),
  ],
  conference: [
    { type: 'show.update', theme: { name: 'minimal' } },
    {
      type: 'content.put',
      graphic: 'schedule',
      name: 'Schedule',
      content: {
        template: 'list',
        title: 'Today',
        rows: [
          { label: '09:30', text: 'Welcome' },
          { label: '10:00', text: 'First talk' },
          { label: '11:00', text: 'Coffee' },
        ],
      },
    },
    names,
    {
      ...countdown,
      graphic: 'talk',
      name: 'Talk',
      label: 'Time left',
      duration: '25:00',
      atZero: 'overtime',
      warning: '5:00',
      danger: '1:00',
    },
    ticker('Notices', 'Info', 'Send your questions in the chat'),
    cue('doors', 'Doors open', [show('schedule'), show('news')]),
    cue(
      'speaker',
      'First speaker',
      [
        clear,
        ...lowerThird('names', 'Speaker', 'Title of the talk'),
        { type: 'timer.reset', graphic: 'talk' },
        { type: 'timer.start', graphic: 'talk' },
      ],
      8,
    ),
    cue('talk', 'Name out', [hide('names')]),
    cue('coffee', 'Coffee', [{ type: 'timer.pause', graphic: 'talk' }, show('schedule'), show('news')]),
  ],
  'starting-soon': [
    {
      ...countdown,
      graphic: 'start',
      name: 'Countdown',
      label: 'Starting in',
      duration: '5:00',
      atZero: 'text',
      endText: 'Any moment',
      box: { x: 560, y: 340, width: 800, height: 300 },
    },
    ticker('Notices', 'Soon', 'Welcome, and thank you for waiting', 'Say hello in the chat'),
    cue('wait', 'Start the countdown', [...fromTheTop('start'), show('news')]),
    cue('go', 'Go live', [clear]),
  ],
};
