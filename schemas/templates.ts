/** Each template's fields. Its picture is overlay/templates/{template}.svelte. */
import { z } from 'zod';
import { css, html } from './code';
import { asset, choice, colour, integer, list, name, number, object, oneOf, text, titled } from './fields';

const line = (title: string, description?: string) => titled(text(200), title, description).default('');
const picture = (title: string) => titled(asset('image').nullable(), title).default(null);
const teamColour = (title: string) => titled(colour.nullable(), title).default(null);
const points = z.union([integer(-9_999, 99_999), text(80)], 'a whole number, or text such as "142/3"');
const score = (title: string) => titled(points, title, 'Left empty, it stays as it stands').optional();

export const scores = object({ home: text(200), away: text(200), homeScore: points, awayScore: points });

export const value = z.union(
  [text(2_000), number(-1e15, 1e15)],
  'a number, or text of at most 2,000 characters',
);

const template = <Name extends string, Shape extends z.ZodRawShape>(id: Name, title: string, shape: Shape) =>
  titled(object({ template: z.literal(id), ...shape }), title);

export const templates = [
  template('text', 'Text', {
    text: titled(text(2_000).meta({ control: 'lines' }), 'Text').default(''),
    heading: line('Heading'),
  }),
  template('lower-third', 'Lower third', {
    title: line('Name'),
    subtitle: line('Role'),
    tag: line('Tag', 'A word above the name, such as Live'),
    image: picture('Picture'),
  }),
  template('image', 'Image', {
    image: picture('Picture'),
    fit: titled(choice(['contain', 'cover']), 'Fit', 'Show it whole, or fill the box').default('contain'),
    caption: line('Caption'),
  }),
  template('scoreboard', 'Scoreboard', {
    home: line('Home'),
    away: line('Away'),
    homeScore: score('Home score'),
    awayScore: score('Away score'),
    status: line('Status', 'The period, or a timer such as {{timer.match}}'),
    homeColour: teamColour('Home colour'),
    awayColour: teamColour('Away colour'),
    homeLogo: picture('Home logo'),
    awayLogo: picture('Away logo'),
  }),
  template('list', 'List or schedule', {
    title: line('Title'),
    rows: titled(
      list(object({ label: line('Label'), text: line('Text'), value: line('Value') }), 20),
      'Rows',
    ).default([]),
    highlight: titled(integer(1, 20).nullable(), 'Highlighted row').default(null),
  }),
  template('custom', 'Custom HTML', {
    fields: titled(z.record(name, value, 'an object of names and values'), 'Fields').default({}),
    html: titled(html, 'HTML', 'Write {{name}} where a field goes').default(''),
    css: titled(css, 'CSS').default(''),
  }),
] as const;

const names = templates.map(({ shape }) => shape.template.value);

export const content = z
  .discriminatedUnion('template', templates, {
    error: (issue) =>
      issue.code === 'invalid_union' ? oneOf(names) : 'an object such as {"template":"text","text":"Hello"}',
  })
  .meta({ control: 'content' });

export type Content = z.output<typeof content>;
export type ContentOf<Name extends Content['template']> = Extract<Content, { template: Name }>;
