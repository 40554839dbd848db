/** The words that a match airs, apart from those that its rules name: periods, scores, counters and timed penalties. */
import type { z } from 'zod';
import { object, text, titled } from '../../fields';
import type { Setting } from '../setting';

const ENGLISH = {
  halfTime: 'Half-time',
  fullTime: 'Full-time',
  final: 'Final',
  endOf: 'End of #',
  shootOut: 'Shoot-out',
  ownGoal: 'Own goal',
  ownGoalMark: '(og)',
  penalty: 'Penalty',
  penaltyMark: '(pen)',
  yellowCard: 'Yellow card',
  secondYellow: 'Second yellow',
  redCard: 'Red card',
  substitution: 'Substitution',
  on: 'On',
  off: 'Off',
  bonus: 'Bonus',
  lineUp: 'Line-up',
  substitutes: 'Substitutes',
  captainMark: '(C)',
};

export type Words = typeof ENGLISH;
type Word = keyof Words;

const HELP: Partial<Words> = {
  fullTime: 'The end, where there is added time',
  final: 'The end, in any other match',
  endOf: '# stands for the period',
  ownGoalMark: 'After an own goal’s time',
  penalty: 'A goal from one',
  penaltyMark: 'After the time of such a goal',
  on: 'The player who comes on',
  off: 'The player who goes off',
  captainMark: 'After the captain’s name',
};

const eachWord = <Value>(of: (word: Word) => Value) =>
  Object.fromEntries((Object.keys(ENGLISH) as Word[]).map((word) => [word, of(word)])) as Record<Word, Value>;

const someWords = object(eachWord((word) => titled(text(24), ENGLISH[word], HELP[word]))).partial();

export const wordsSetting: Setting<typeof someWords, Words> = {
  schema: titled(someWords, 'Words', 'Those that are left out stay, and an empty one is English again'),
  group: null,
  default: ENGLISH,
  merge: (present, change: z.output<typeof someWords>) =>
    eachWord((word) => (change[word] ?? present[word]).trim() || ENGLISH[word]),
};
