import { addressed, id, readOnly } from '../fields';
import { ruleSettings } from '../rules';
import { quoted } from './phrases';
import { command, route, type Subject } from './row';

const RULE = '/rules/:rule';

const writtenRule = {
  rule: addressed,
  ...ruleSettings.partial().shape,
  id: readOnly,
  dueAt: readOnly,
  firedAt: readOnly,
  fault: readOnly,
  warning: readOnly,
};

const describeWriting = (given: { name?: string }, { name, exists }: Subject): string =>
  exists ? `edit rule ${quoted(name)}` : `add rule ${quoted(given.name || name)}`;

const rule = 'after-break';

export const ruleCommands = {
  'rule.put': command(
    route('PUT', RULE, 'Rule', { creates: true }),
    { ...writtenRule, when: ruleSettings.shape.when, cue: id },
    {
      role: 'operator',
      summary: 'Create or replace a rule',
      describe: describeWriting,
      example: {
        rule,
        name: 'After the break',
        when: { event: 'timer.completed', graphic: 'break' },
        cue: 'welcome',
      },
    },
  ),
  'rule.update': command(route('PATCH', RULE, 'Rule'), writtenRule, {
    role: 'operator',
    summary: 'Change some of a rule',
    describe: describeWriting,
    example: { rule, keepPlace: true },
  }),
  'rule.remove': command(
    route('DELETE', RULE, 'nothing'),
    { rule: addressed },
    {
      role: 'operator',
      summary: 'Remove a rule',
      describe: (_, { name }) => `remove rule ${quoted(name)}`,
      example: { rule },
    },
  ),
};
