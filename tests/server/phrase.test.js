import { encode, Message } from 'node-osc';
import { expect, test } from 'vitest';
import { commandOf, readPhrase } from '../../server/commands/phrase';
import { readPacket } from '../../server/osc/messages';

const graphics = [
  { id: 'break', kind: 'timer' },
  { id: 'news', kind: 'ticker' },
  { id: 'card', kind: 'content' },
  { id: 'clear', kind: 'content' },
];
const read = (words) => commandOf(readPhrase(words.split('|'), graphics));
const card = (content) => ({ type: 'content.set', graphic: 'card', content });
const item = (fields) => ({ type: 'item.add', graphic: 'news', ...fields });
const variable = (x) => ({ type: 'variables.set', values: { x } });

test.each([
  ['break|start', { type: 'timer.start', graphic: 'break' }],
  ['graphics|news|start', { type: 'ticker.start', graphic: 'news' }],
  ['break|add|-30s', { type: 'timer.add', graphic: 'break', by: '-30s' }],
  ['clear', { type: 'show.clear' }],
  ['clear|show', { type: 'graphic.show', graphic: 'clear' }],
  ['cues|guest|take', { type: 'cue.take', cue: 'guest' }],
  ['rundown|pick|7', { type: 'rundown.pick', cue: '7' }],
  ['card|score|home|-1', { type: 'content.score', graphic: 'card', side: 'home', by: -1 }],
  ['card|set|{{goals}} up', card({ template: 'text', text: '{{goals}} up' })],
  ['card|set|{"template":"lower-third"}', card({ template: 'lower-third' })],
  ['card|set|{"template":', card('{"template":')],
  ['news|items|2027', item({ text: '2027' })],
  ['news|items|x=1|tag="A"', item({ text: 'x=1', tag: '"A"' })],
  ['news|items|text=tag=a', item({ text: 'tag=a' })],
  ['news|items|graphic=card', item({ text: 'graphic=card' })],
  ['news|items|a|remove-now', { type: 'item.removeNow', graphic: 'news', item: 'a' }],
  ['variables|x|add|2', { type: 'variable.add', name: 'x', by: 2 }],
  ['variables|x|-1.5', variable(-1.5)],
  ['variables|x|007', variable('007')],
  ['variables|x|Infinity', variable('Infinity')],
  ['variables|x|', variable('')],
])('%s is a command', (words, command) => {
  expect(read(words)).toEqual(command);
});

test.each([
  ['news|reset', 'The ticker "news" has no action "reset"'],
  ['absent|start', 'is not a graphic of this show'],
  ['break|start|now', '"now" is one value more than timer.start takes'],
  ['variables|x', '"x" takes one value'],
])('%s is refused', (words, detail) => {
  expect(() => read(words)).toThrow(detail);
});

test.each([
  ['/strapline/main/break/start/', [{ token: undefined, show: 'main', words: ['break', 'start'] }]],
  ['/a/b/strapline/main/clear', [{ token: 'a/b', show: 'main', words: ['clear'] }]],
  ['/strapline/strapline/clear', [{ token: undefined, show: 'strapline', words: ['clear'] }]],
  ['/strapline/main/status/break/onAir', []],
  ['/strapline/error', []],
  ['/lights/main/clear', []],
])('the OSC address %s is read as %j', (address, messages) => {
  expect(readPacket(encode(new Message(address)))).toMatchObject(messages);
});
