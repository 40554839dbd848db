/** An example for each operation. A test replays them all on the demo show. */
import { commands, commandTypes } from '../../schemas/commands/table';

export interface Example {
  params?: Record<string, string>;
  query?: Record<string, string | number>;
  body?: unknown;
}

/** What an address names, where an operation's example does not say. */
export const usualParams: Record<string, string> = {
  show: 'main',
  graphic: 'news',
  item: 'storm',
  cue: 'guest',
  rule: 'after-break',
  source: 'wire',
  template: 'name-tag',
  layout: 'vertical',
  asset: 'logo',
  name: 'goals',
  output: 'Program',
  key: 'break.text',
};

const timer = { graphic: 'break' };
export const commandExamples = Object.fromEntries(commandTypes.map((type) => [type, commands[type].example]));

const lineUp = {
  params: { graphic: 'game' },
  query: { mode: 'preview' },
  body: '1 Mia Berg (GK)\n7 Ana Silva (C)\nSubs\n12 Kim Lee\n',
};
const card = { params: { graphic: 'card' } };
const webhook = { params: { id: 'studio' } };
const old = { params: { show: 'final' } };

/** For the other operations. `SECRET`, `TOKEN`, `FILE` and `DESIGN` stand for what an earlier answer gave. */
export const examples: Record<string, Example> = {
  'commands.send': {
    body: [
      { type: 'timer.reset', ...timer },
      { type: 'timer.start', ...timer },
      { type: 'graphic.show', ...timer },
    ],
  },
  'trigger.create': { body: { id: 'start-break', commands: [{ type: 'timer.start', ...timer }] } },
  'trigger.fire': { params: { secret: 'SECRET' } },
  'trigger.post': { params: { secret: 'SECRET' } },
  'trigger.remove': { params: { id: 'start-break' } },
  'log.read': { query: { type: 'graphic.shown,cue.taken', limit: 50 } },
  'log.export': { query: { timeZone: 'Europe/Berlin' } },
  'airings.read': { query: { graphic: 'news', from: '2026-01-01T00:00:00Z' } },
  'webhook.put': {
    ...webhook,
    body: { url: 'http://127.0.0.1:8080/strapline', events: ['timer.completed'] },
  },
  'obs.connect': { body: { address: '127.0.0.1:4455', password: 'from Show Connect Info' } },
  'obs.add': { body: { scene: 'Studio' } },
  'obs.mend': { body: { source: 'Strapline' } },
  'webhook.read': webhook,
  'webhook.test': webhook,
  'deliveries.list': webhook,
  'webhook.remove': webhook,
  'asset.put': {
    body: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
  },
  'items.import': { query: { mode: 'append' }, body: 'Headline,Category\nBridge reopens,Traffic\n' },
  'playlist.import': {
    ...card,
    query: { mode: 'preview' },
    body: 'Amazing grace\nHow sweet the sound\n\nI once was lost\n',
  },
  'rows.import': {
    ...card,
    query: { mode: 'preview', template: 'list' },
    body: 'Time,Session\n09:30,Welcome\n',
  },
  'home-squad.import': lineUp,
  'away-squad.import': lineUp,
  'source.preview': { body: { url: 'http://127.0.0.1:8080/news.xml', ticker: 'news' } },
  'cues.import': {
    query: { mode: 'append' },
    body: 'Start,Length,Title,Speaker\n09:30,30,Analytical engines,Ada Lovelace\n',
  },
  'package.put': {
    params: { template: 'bought' },
    query: { name: 'strap.html' },
    body: '<!doctype html><p id="f0"></p><script>function update(data) {} function play() {} function stop() {}</script>',
  },
  'template.import': { body: 'DESIGN' },
  'show.import': { query: { id: 'rehearsal' }, body: 'FILE' },
  'show.create': { body: { id: 'final', name: 'Cup final', starter: 'match' } },
  'show.remove': old,
  'bin.restore': old,
  'bin.erase': old,
  'token.create': { body: { id: 'deck', name: 'Stream Deck', role: 'operator', show: 'main' } },
  'token.revoke': { params: { id: 'deck' } },
  'network.put': { body: { open: false } },
  'session.create': { body: { token: 'TOKEN' } },
};
