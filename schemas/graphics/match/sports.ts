/** The sports that a match can begin from. docs/match.md names the rule behind each number. */
import { seconds } from '../../plain/duration';
import type { Counter, Rules } from './rules';

const minutes = (count: number) => seconds(count * 60);

const counter = (id: string, label: string, more: Partial<Counter> = {}): Counter => ({
  id,
  label,
  resets: 'never',
  resetsInExtra: false,
  allowed: [],
  allowedInExtra: null,
  allowedLate: null,
  bonusAt: null,
  ...more,
});

const button = (label: string, points = 1, resetsShotClock = false) => ({ label, points, resetsShotClock });

const plain: Rules = {
  periods: 9,
  periodLength: null,
  periodName: 'P#',
  extraPeriods: 0,
  extraLength: null,
  extraName: 'OT#',
  extraPlayed: 'while-level',
  shootOut: 0,
  clock: 'up',
  carriesOn: false,
  addedTime: false,
  tenths: false,
  shotClock: null,
  shotClockShort: null,
  scores: [button('+1')],
  counters: [],
  penalties: [],
  cards: false,
  substitutions: false,
  possession: 'none',
  setPoints: null,
  lastSetPoints: null,
  setLead: 2,
};

const goal = [button('Goal')];

export const sportNames = ['football', 'basketball', 'ice-hockey', 'volleyball', 'plain'] as const;
export type Sport = (typeof sportNames)[number];

export const sports: Record<Sport, Rules> = {
  football: {
    ...plain,
    periods: 2,
    periodLength: minutes(45),
    periodName: '#H',
    extraPeriods: 2,
    extraLength: minutes(15),
    extraName: 'ET#',
    extraPlayed: 'in-full',
    shootOut: 5,
    carriesOn: true,
    addedTime: true,
    scores: goal,
    cards: true,
    substitutions: true,
  },
  basketball: {
    ...plain,
    periods: 4,
    periodLength: minutes(10),
    periodName: 'Q#',
    extraPeriods: 20,
    extraLength: minutes(5),
    clock: 'down',
    tenths: true,
    shotClock: seconds(24),
    shotClockShort: seconds(14),
    scores: [button('+1'), button('+2', 2, true), button('+3', 3, true)],
    counters: [
      counter('fouls', 'Fouls', { resets: 'period', bonusAt: 4 }),
      counter('timeouts', 'Timeouts', {
        resets: 'half',
        resetsInExtra: true,
        allowed: [2, 3],
        allowedInExtra: 1,
        allowedLate: 2,
      }),
    ],
    possession: 'arrow',
  },
  'ice-hockey': {
    ...plain,
    periods: 3,
    periodLength: minutes(20),
    extraPeriods: 1,
    extraLength: minutes(5),
    extraName: 'OT',
    extraPlayed: 'sudden-death',
    shootOut: 5,
    clock: 'down',
    tenths: true,
    scores: goal,
    counters: [counter('shots', 'Shots'), counter('timeouts', 'Timeouts', { allowed: [1] })],
    penalties: [
      { id: 'minor', label: 'Minor', length: minutes(2), minors: 1, shortHanded: true },
      { id: 'double-minor', label: 'Double minor', length: minutes(4), minors: 2, shortHanded: true },
      { id: 'major', label: 'Major', length: minutes(5), minors: 0, shortHanded: true },
      { id: 'misconduct', label: 'Misconduct', length: minutes(10), minors: 0, shortHanded: false },
    ],
  },
  volleyball: {
    ...plain,
    periods: 5,
    periodName: 'Set #',
    clock: 'none',
    scores: [button('Point')],
    counters: [counter('timeouts', 'Timeouts', { resets: 'period', allowed: [2] })],
    possession: 'serve',
    setPoints: 25,
    lastSetPoints: 15,
  },
  plain,
};
