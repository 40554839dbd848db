import { expect, test } from 'vitest';
import { specsOf } from '../../control-panel/forms/spec';
import { fromText } from '../../control-panel/forms/typed-text';
import { clockReader, withScorersTimes } from '../../control-panel/graphics/match/typed-time';
import { rules } from '../../schemas/graphics/match/rules';
import { sports } from '../../schemas/graphics/match/sports';

test.each([
  ['football', 1, '29.30', 1_770],
  ['football', 1, '29,30', 1_770],
  ['football', 1, '2930', 1_770],
  ['football', 1, '29', 1_740],
  ['football', 1, '105', 65],
  ['football', 4, '105', 6_300],
  ['football', 4, '10530', 6_330],
  ['football', 1, '90s', 90],
  ['football', 1, '29.3', undefined],
  ['football', 1, '2975', undefined],
  ['football', 1, '-1:00', undefined],
  ['basketball', 1, '9.30', 570],
  ['basketball', 1, '930', 570],
  ['basketball', 1, '8', 480],
  ['basketball', 1, '42', 42],
  ['basketball', 1, '9,8', 9.8],
  ['basketball', 1, '0', 0],
])('the clock of %s in period %i reads %j as %s s', (sport, period, text, seconds) =>
  expect(clockReader(sports[sport], period).read(text)).toBe(seconds && seconds * 1_000),
);

test.each([
  ['periodLength', '30', 1_800],
  ['periodLength', '7.30', 450],
  ['extraLength', '1230', 750],
  ['periodLength', '30s', 30],
  ['periodLength', '120', undefined],
  ['periodLength', '7.5', undefined],
  ['shotClock', '30', 30],
])('the rule %s, typed as %j, is %s s', (key, text, seconds) => {
  const spec = specsOf(rules)
    .map(withScorersTimes)
    .find((each) => each.key === key);
  expect(rules.shape[key].safeParse(fromText(spec, text, 'en')).data).toBe(seconds);
});
