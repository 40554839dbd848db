/** The rows of a match's clocks and periods. Those of what happens in play are in event-commands.ts. */
import { action, writingCommands } from '../../commands/graphic';
import { verbAndName } from '../../commands/phrases';
import { choice, duration, flag, integer, titled } from '../../fields';
import { toMs } from '../../plain/duration';
import { eventCommands, example, kick } from './event-commands';
import { savedGame } from './saved-game';
import { matchSettings } from './settings';
import { sides } from './state';

const DAY = 86_400;

/** An action with no fields. */
const simple = (verb: string, label: string, summary: string, phrase: string) =>
  action(verb, {}, { role: 'operator', summary, describe: verbAndName(phrase), example, panel: { label } });

export const matchCommands = {
  ...writingCommands(
    'match',
    matchSettings,
    { game: savedGame.optional() },
    {
      noun: 'a match',
      examples: {
        put: {
          ...example,
          sport: 'basketball',
          home: { name: 'Otters', squad: [{ number: 9, name: 'Ada Okafor' }] },
          away: { name: 'Herons' },
          rules: {
            cards: true,
            substitutions: true,
            addedTime: true,
            shootOut: 5,
            penalties: [{ id: 'minor', label: 'Minor', length: '2:00' }],
          },
        },
        update: { ...example, rules: { periodLength: '8:00' } },
      },
    },
  ),
  'match.start': simple('start', 'Start the clock', "Start or resume a match's clock", 'start the clock of'),
  'match.pause': simple('pause', 'Stop the clock', "Stop a match's clock", 'stop the clock of'),
  'match.add': action(
    'add',
    { by: titled(duration(-DAY, DAY), 'Time', 'Such as 1s or -1s') },
    {
      role: 'operator',
      summary: "Correct a match's clock, running or not: add to what it shows, or subtract",
      describe: ({ by }, { name }) => `put the clock of ${name} ${toMs(by) < 0 ? 'down' : 'up'}`,
      example: { ...example, by: '-1s' },
      panel: { label: 'Correct the clock', values: { by: '1s' } },
    },
  ),
  'match.set': action(
    'set',
    { value: titled(duration(0, DAY), 'Time') },
    {
      role: 'operator',
      summary: "Set what a match's clock shows, running or not",
      describe: verbAndName('set the clock of'),
      example: { ...example, value: '5:00' },
      panel: { label: 'Set the clock', values: { value: '5:00' } },
    },
  ),
  'match.shot-clock': action(
    'shot-clock',
    {
      value: titled(duration(0, 600), 'Time', 'A full one if left out').optional(),
      hold: titled(flag, 'Hold', 'Alone, it holds or releases the shot clock where it is').optional(),
    },
    {
      role: 'operator',
      summary: 'Reset the shot clock, or hold it while the game clock runs',
      describe: ({ value, hold }, { name }) =>
        `${value !== undefined || hold === undefined ? 'reset' : hold ? 'hold' : 'release'} the shot clock of ${name}`,
      example: { ...example, value: 14 },
      panel: { label: 'Reset the shot clock', values: { value: 24 } },
    },
  ),
  'match.added-time': action(
    'added-time',
    { minutes: titled(integer(0, 99), 'Minutes') },
    {
      role: 'operator',
      summary: "Announce this period's added time; 0 takes it down",
      describe: ({ minutes }, { name }) => `${minutes} min of added time on ${name}`,
      example: { ...example, minutes: 3 },
      panel: { label: 'Announce added time', values: { minutes: 3 } },
    },
  ),
  'match.possession': action(
    'possession',
    { side: titled(choice([...sides, 'none']), 'Side', 'The other team if left out').optional() },
    {
      role: 'operator',
      summary: 'Give a team possession, or the serve',
      describe: verbAndName('change possession on'),
      example: { ...example, side: 'home' },
      panel: { label: 'Give possession or serve', values: { side: 'home' } },
    },
  ),
  'match.swap': simple(
    'swap',
    'Change ends',
    'Change the sides on which the teams are drawn',
    'change ends on',
  ),
  'match.next-period': simple(
    'next-period',
    'Next period',
    'End the period, and make the next one ready or end a match that is decided',
    'go to the next period of',
  ),
  'match.period': action(
    'period',
    { value: titled(integer(1, 40), 'Period') },
    {
      role: 'operator',
      summary: 'Go to a period, or back into play after the final whistle',
      describe: ({ value }, { name }) => `go to period ${value} of ${name}`,
      example: { ...example, value: 3 },
      panel: { label: 'Go to a period', values: { value: 1 } },
    },
  ),
  ...eventCommands,
  'match.shoot-out': simple(
    'shoot-out',
    'Begin the shoot-out',
    'End play, and begin the shoot-out',
    'begin the shoot-out of',
  ),
  'match.kick': kick,
  'match.finish': simple('finish', 'End the match', 'End the match', 'end'),
  'match.reset': simple(
    'reset',
    'New game',
    'Begin a new game, with the same teams and rules',
    'begin a new game on',
  ),
};
