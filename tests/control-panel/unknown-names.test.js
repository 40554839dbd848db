import { expect, test } from 'vitest';
import { customFields } from '../../control-panel/forms/custom-fields';
import { cautionForCode, unknownNames } from '../../control-panel/forms/unknown-names';
import { partsOf } from '../../core/text/placeholders';
import { Studio } from '../support/studio';

const { show } = new Studio().batch(
  { type: 'variables.set', values: { 'home.score': 0, blank: '' } },
  { type: 'timer.put', graphic: 'break' },
  { type: 'ticker.put', graphic: 'news' },
);

test.each([
  ['{{home.score}}', false],
  ['{{ timer.break }}', false],
  ['{{not a name}}', false],
  ['{{Home.score}}', true],
  ['{{break}}', true],
  ['{{timer.brake}}', true],
  ['{{timer.news}}', true],
  ['{{constructor}}', true],
])('%s is unknown exactly if it airs as nothing', (text, unknown) => {
  expect(partsOf(text, show).length === 0).toBe(unknown);
  expect(unknownNames(text, show).length > 0).toBe(unknown);
});

test('a variable that is empty on purpose is known', () => {
  expect(unknownNames('{{blank}}', show)).toEqual([]);
});

test('a custom template asks for each name that nothing fills, and warns of an unknown timer', () => {
  const content = {
    html: '{{player}} {{home.scoer}} {{home.score}} {{timer.brake}}',
    fields: { player: 'Nine' },
  };
  expect(customFields(content, show)).toMatchObject([
    { key: 'player', description: undefined },
    { key: 'home.scoer', description: expect.stringContaining('airs as nothing') },
  ]);
  expect(cautionForCode(content.html, show)).toMatch(/^\{\{timer\.brake\}\} airs as nothing/);
});
