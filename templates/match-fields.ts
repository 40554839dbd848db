/** What a design can draw of a match. One that has a field which names a match reads these as it reads its own fields. */
import type { Field, Template } from './declaration';

/** For thumbnails and the designer. No graphic's id has brackets. */
export const EXAMPLE_MATCH = '(example)';

const line = (name: string, label: string): Field => ({ name, label, type: 'line', default: '' });
const flag = (name: string, label: string): Field => ({ name, label, type: 'flag', default: false });
const colour = (name: string, label: string): Field => ({ name, label, type: 'colour', default: null });
const number = (name: string, label: string): Field => ({
  name,
  label,
  type: 'number',
  default: null,
  min: 0,
  max: 9_999,
});
const rows = (name: string, label: string, most: number, fields: Field[] = []): Field => ({
  name,
  label,
  type: 'rows',
  default: [],
  most,
  fields,
});

const player = [line('number', 'Number'), line('name', 'Name'), line('position', 'Position')];

const ofTeam: Field[] = [
  line('name', 'name'),
  line('short', 'short name'),
  colour('colour', 'colour'),
  colour('colour2', 'second colour'),
  { name: 'crest', label: 'crest', type: 'picture', default: null },
  number('score', 'score'),
  number('sets', 'sets'),
  number('result', 'sets, or else score'),
  number('shootOut', 'shoot-out goals'),
  flag('possession', 'has the ball or the serve'),
  flag('bonus', 'is in the bonus'),
  rows('counters', 'counters', 2, [line('label', 'Label'), number('count', 'Count')]),
  rows('timeouts', 'timeouts', 8, [flag('taken', 'Taken')]),
  rows('redCards', 'red cards', 5),
  rows('kicks', 'shoot-out kicks', 5, [
    flag('scored', 'Scored'),
    flag('missed', 'Missed'),
    flag('toCome', 'To come'),
  ]),
  rows('penalties', 'penalty clocks', 3, [line('number', 'Number'), line('clock', 'Time left')]),
  rows('scorers', 'scorers', 100, [
    line('number', 'Number'),
    line('name', 'Name'),
    line('tally', 'Times or points'),
  ]),
  rows('starters', 'starters', 100, player),
  rows('substitutes', 'substitutes', 100, player),
];

const TEAMS = {
  left: 'Left team',
  right: 'Right team',
  home: 'Home team',
  away: 'Away team',
  team: 'This team',
};

const matchFields: Field[] = [
  line('period', 'Period, in short'),
  line('standing', 'Where the match stands'),
  line('clock', 'Clock'),
  line('added', 'Added time'),
  line('shotClock', 'Shot clock'),
  line('summary', 'Scores of the sets, or of the shoot-out'),
  flag('narrow', 'Its box is narrow, as on an upright canvas'),
  flag('swapped', 'Sides are swapped'),
  ...Object.entries(TEAMS).flatMap(([team, whose]) =>
    ofTeam.map((field) => ({ ...field, name: `${team}.${field.name}`, label: `${whose}: ${field.label}` })),
  ),
  line('event.title', 'Event: what happened'),
  line('event.who', 'Event: the player, or else the team'),
  line('event.detail', 'Event: the team, or else the score'),
  line('event.time', 'Event: when'),
  colour('event.card', 'Event: the card’s colour'),
  flag('event.change', 'Event: is a substitution with a player'),
  line('event.on', 'Event: who comes on'),
  line('event.off', 'Event: who goes off'),
  line('words.on', 'Word for On'),
  line('words.off', 'Word for Off'),
  line('words.bonus', 'Word for Bonus'),
  line('words.lineUp', 'Word for Line-up'),
  line('words.substitutes', 'Word for Substitutes'),
];

type Fielded = Pick<Template, 'fields'>;

export const namesMatch = (field: Field): boolean => field.type === 'line' && field.match === true;

export const matchFieldOf = ({ fields }: Fielded): Field | undefined => fields.find(namesMatch);

/** Every field that a design's layers can name. Its own hide the match's. */
export const readableFields = (template: Fielded): readonly Field[] =>
  matchFieldOf(template)
    ? [
        ...template.fields,
        ...matchFields.filter(({ name }) => !template.fields.some((own) => own.name === name)),
      ]
    : template.fields;
