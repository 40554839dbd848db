/**
 * Any interleaving of operators, polls, outages, rules, cues, time, undo, redo, restart, export and import leaves on air
 * what tests/support/air-model.js says. A new command joins `actions` with what it does to the model.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../core/refusal';
import { rebuild } from '../../core/show/rebuild';
import { viewVariables } from '../../core/show/view';
import { AirModel } from '../support/air-model';
import { holds } from '../support/property';
import { SongModel } from '../support/song-model';
import { Studio } from '../support/studio';
import { overTheWire } from '../support/wire';

const one = fc.constantFrom;
const storyId = one('a', 'b', 'c');
/** Few, so that a feed often comes to say just what a person typed. */
const version = one(1, 2, 3);
const [name, role] = [one('Ada', 'Bo', 'Cy'), one('Mayor', 'Chef')];
const [variable, amount] = [one('x', 'y'), one('1', '2', '3')];
const INTERVAL_MS = 10_000;

const SONG = ['Verse 1', 'Chorus', 'Verse 2', 'Chorus'];
const slide = (text) => ({ template: 'text', text });
const [words, nth] = [one('Chorus', 'Chorus', 'Bridge', 'Amen'), fc.nat(5)];

const setUp = (approval) => [
  { type: 'ticker.put', graphic: 'news', onAir: true },
  { type: 'content.put', graphic: 'card', onAir: true, content: { template: 'lower-third' } },
  {
    type: 'content.put',
    graphic: 'board',
    onAir: true,
    content: { template: 'scoreboard', home: 'A', away: 'B' },
  },
  { type: 'content.put', graphic: 'song', onAir: true },
  { type: 'playlist.add', graphic: 'song', entries: SONG.map(slide) },
  { type: 'source.put', source: 'wire', url: 'file:wire', ticker: 'news', approval },
  { type: 'source.put', source: 'sheet', url: 'file:sheet', content: 'card' },
  { type: 'source.put', source: 'clock', url: 'file:clock', content: 'board' },
  { type: 'source.put', source: 'api', url: 'file:api', variables: true },
  ...['takes', 'changes', 'laps'].map((cue) => ({
    type: 'cue.put',
    cue,
    commands: [{ type: 'variable.add', name: cue }],
  })),
  { type: 'rule.put', rule: 'x', when: { event: 'variable.changed', name: 'x' }, cue: 'changes' },
  { type: 'rule.put', rule: 'lap', when: { event: 'interval', every: INTERVAL_MS / 1_000 }, cue: 'laps' },
];

const count = (model, key) => model.set(key, Number(model.get(key) ?? 0) + 1);
const deliver = (source, delivery) => ({ type: 'source.deliver', source, delivery, shape: { kind: 'json' } });
const setContent = (graphic, content) => ({ type: 'content.set', graphic, content });
const strap = (title, subtitle) => setContent('card', { template: 'lower-third', title, subtitle });

/** The rule on `x` fires for a person's change and for a feed's. */
function changingX(model, change) {
  const before = model.get('variable x');
  change();
  if (model.get('variable x') !== before) count(model, 'variable changes');
}

function decide(model, id, type) {
  if (model.get(`waits ${id}`)) {
    model.set(`waits ${id}`, undefined);
    if (type === 'source.reject') model.set(`removed ${id}`, true);
  }
  return { type, source: 'wire', ids: [id] };
}

/** An action on the song, which a step of the model takes back whole. The entries' ids are read as a caller would read them. */
const onSong =
  (change) =>
  (model, ...values) => {
    const song = model.get('song').copy();
    const command = change(song, ...values.slice(0, -1), values.at(-1).read('song').live.entryIds);
    if (!song.equals(model.get('song'))) model.set('song', song);
    return command && { ...command, graphic: 'song' };
  };

const songActions = {
  next: [onSong((song) => song.next() && { type: 'content.next' })],
  previous: [onSong((song) => song.previous() && { type: 'content.previous' })],
  go: [nth, onSong((song, index) => song.go(index) && { type: 'content.go', index })],
  interrupt: [
    version,
    onSong((song, number) => {
      song.interrupt(`Notice ${number}`);
      return { type: 'content.set', content: slide(`Notice ${number}`) };
    }),
  ],
  addEntry: [
    nth,
    words,
    onSong((song, index, text, ids) => {
      song.insert(index, text);
      return { type: 'playlist.add', entries: [slide(text)], before: ids[index] ?? null };
    }),
  ],
  editEntry: [
    nth,
    words,
    onSong(
      (song, index, text, ids) =>
        song.edit(index, text) && { type: 'playlist.update', entry: ids[index], content: slide(text) },
    ),
  ],
  moveEntry: [
    nth,
    nth,
    onSong(
      (song, from, to, ids) =>
        song.move(from, to) && { type: 'playlist.move', ids: [ids[from]], before: ids[to] ?? null },
    ),
  ],
  removeEntry: [
    nth,
    onSong((song, index, ids) => song.remove(index) && { type: 'playlist.remove', ids: [ids[index]] }),
  ],
  sendSongAgain: [onSong((song) => ({ type: 'playlist.replace', entries: song.picture.entries.map(slide) }))],
};

/** Each has the values that it draws, and a function that changes the model and gives the command, if there is one to send. */
const actions = {
  ...songActions,
  correct: [
    storyId,
    version,
    (model, id, number) => {
      if (!model.airs(id)) return undefined;
      const text = `${id} ${number}`;
      if (text !== model.picture.items[id])
        model.set(`correction ${id}`, text === model.stories.get(id) ? undefined : text);
      return { type: 'item.update', graphic: 'news', item: id, text };
    },
  ],
  remove: [
    storyId,
    one('item.remove', 'item.removeNow'),
    (model, id, type) => {
      if (!model.airs(id)) return undefined;
      model.set(`removed ${id}`, true);
      return { type, graphic: 'news', item: id };
    },
  ],
  type: [
    version,
    (model, number) => {
      const id = `t${number}`;
      const exists = model.get(`typed ${id}`);
      model.set(`typed ${id}`, exists ? undefined : `Typed ${number}`);
      return exists
        ? { type: 'item.remove', graphic: 'news', item: id }
        : { type: 'item.add', graphic: 'news', id, text: `Typed ${number}` };
    },
  ],
  approve: [storyId, (model, id) => decide(model, id, 'source.approve')],
  reject: [storyId, (model, id) => decide(model, id, 'source.reject')],
  bringBack: [
    (model) => {
      for (const id of Object.keys(model.named('removed'))) model.set(`removed ${id}`, undefined);
      return { type: 'source.restore', source: 'wire' };
    },
  ],
  setGuest: [
    name,
    role,
    (model, title, subtitle) => {
      for (const [key, value] of Object.entries({ text: undefined, title, subtitle })) model.set(key, value);
      return strap(title, subtitle);
    },
  ],
  setCard: [
    version,
    (model, number) => {
      // Until it has been read, a source fills whichever template is up.
      if (!model.said.guest) return undefined;
      model.set('text', `Card ${number}`);
      for (const key of ['title', 'subtitle']) model.set(key, model.get(key));
      return setContent('card', { template: 'text', text: `Card ${number}` });
    },
  ],
  setMatch: [
    one('AB', 'BA', 'CD', 'AC'),
    (model, teams) => {
      model.set('teams', teams);
      return setContent('board', {
        template: 'scoreboard',
        home: teams[0],
        away: teams[1],
        status: model.get('status'),
      });
    },
  ],
  score: [
    one(0, 1),
    (model, side) => {
      count(model, model.scoreKey(model.get('teams')[side]));
      return { type: 'content.score', graphic: 'board', side: ['home', 'away'][side] };
    },
  ],
  setVariable: [
    variable,
    fc.option(amount),
    (model, key, value) => {
      changingX(model, () => model.set(`variable ${key}`, value ?? undefined));
      return { type: 'variables.set', values: { [key]: value } };
    },
  ],
  take: [
    (model) => {
      count(model, 'variable takes');
      return { type: 'cue.take', cue: 'takes' };
    },
  ],
};

const polls = {
  stories: [
    fc.uniqueArray(fc.tuple(storyId, version), { selector: ([id]) => id }),
    (model, drawn, approval) => {
      const stories = drawn.map(([id, number]) => ({ id, text: `${id} ${number}` }));
      model.pollStories(stories, approval);
      return deliver('wire', { stories });
    },
  ],
  guest: [
    fc.record({ title: name, subtitle: role }, { requiredKeys: ['title'] }),
    (model, row) => {
      if (!model.said.guest && model.get('text')) return undefined;
      model.pollGuest(row);
      return deliver('sheet', { template: 'lower-third', rows: [{ ...row }] });
    },
  ],
  values: [
    fc.dictionary(variable, amount),
    (model, values) => {
      changingX(model, () => model.pollValues(values));
      return deliver('api', { variables: { ...values } });
    },
  ],
  status: [
    one('1st', 'HT', '2nd'),
    (model, status) => {
      model.pollStatus(status);
      return deliver('clock', { template: 'scoreboard', rows: [{ status }] });
    },
  ],
  outage: [
    one('wire', 'sheet', 'api'),
    (_, source) => ({ type: 'source.fail', source, detail: 'Down', goodAt: null }),
  ],
};

const drawnFrom = (table) =>
  fc.oneof(...Object.entries(table).map(([key, parts]) => fc.tuple(one(key), ...parts.slice(0, -1))));

const event = fc.oneof(
  { arbitrary: fc.record({ act: drawnFrom(actions), by: one('ann', 'ben') }), weight: 24 },
  { arbitrary: fc.record({ poll: drawnFrom(polls) }), weight: 12 },
  { arbitrary: fc.record({ history: one('undo', 'undo', 'redo') }), weight: 14 },
  { arbitrary: fc.record({ wait: one(200, 3_000, 25_000) }), weight: 3 },
  fc.record({ machine: one('restart', 'restart', 'move') }),
);

function pictureOf(studio) {
  const [card, board] = ['card', 'board'].map((id) => studio.read(id).live.content);
  return {
    items: Object.fromEntries(studio.read('news').items.map(({ id, text }) => [id, text])),
    waiting: studio.show.sources[0].waiting.toSorted(),
    card: card.template === 'text' ? card.text : `${card.title}, ${card.subtitle}`,
    board: `${board.home} ${board.homeScore}-${board.awayScore} ${board.away} ${board.status}`,
    variables: viewVariables(studio.show),
  };
}

function songOf(studio) {
  const { playlist, live } = studio.read('song');
  const entries = playlist.map(({ text }) => text);
  return { entries, shown: live.content.text, position: live.position, next: live.nextPosition };
}

class Run {
  model = new AirModel();
  /** The model's steps, under the ids that the show gave its own. */
  steps = new Map();

  constructor(approval) {
    this.approval = approval;
    this.model.cells = new Map(
      Object.entries({ title: '', subtitle: '', teams: 'AB', status: '', song: new SongModel(SONG) }),
    );
    this.studio = new Studio().as(null).batch(...setUp(approval));
  }

  /** A step that the show did not record must have changed nothing that anyone can see. */
  record(list) {
    const top = this.studio.show.history[list].at(-1);
    const step = this.model.close();
    if (top && !this.steps.has(top.id)) this.steps.set(top.id, step);
  }

  act([key, ...values], by) {
    const before = new Map(this.model.cells);
    const command = actions[key].at(-1)(this.model, ...values, this.studio);
    try {
      if (command) this.studio.as(by).batch(command);
    } catch (error) {
      // A take that collides with another person's is refused, and then nothing has happened.
      if (!(error instanceof Refusal && key === 'take')) throw error;
      this.model.cells = before;
    }
    this.record('undo');
  }

  poll([key, value]) {
    const command = polls[key].at(-1)(this.model, value, this.approval);
    if (command) this.studio.apply([command], null);
    this.model.close();
  }

  history(way) {
    const top = this.studio.show.history[way].at(-1);
    if (!top) return;
    this.studio.as('ann')[way]();
    this.model.takeBack(this.steps.get(top.id));
    this.record(way === 'undo' ? 'redo' : 'undo');
  }

  wait(ms) {
    const elapsed = this.studio.now - this.studio.start;
    for (let lap = Math.floor(elapsed / INTERVAL_MS); lap < Math.floor((elapsed + ms) / INTERVAL_MS); lap++)
      count(this.model, 'variable laps');
    this.model.close();
    this.studio.runTo(elapsed + ms);
  }

  /** An imported show has all that people made, and its sources begin afresh but for their variables. */
  machine(what) {
    if (what === 'restart') return void this.studio.restart();
    const commands = overTheWire(rebuild(this.studio.show, this.studio.now));
    // Set after the rules' cues exist, a variable would fire its rule; an import fires none.
    const rules = commands.filter(({ type }) => type === 'rule.put');
    this.studio = new Studio()
      .as(null)
      .batch(...commands.filter((command) => !rules.includes(command)))
      .batch(...rules);
    const kept = [...this.model.cells].filter(
      ([key]) => !/^(?:correction|removed|waits|approved) /.test(key),
    );
    const { values } = this.model.said;
    this.model = Object.assign(new AirModel(), { cells: new Map(kept) });
    this.model.said.values = values;
    this.steps.clear();
  }
}

test('what airs is what the feeds say now, under what people have decided and not undone', () => {
  const property = fc.property(
    fc.boolean(),
    fc.array(event, { maxLength: 80, size: 'max' }),
    (approval, events) => {
      const run = new Run(approval);
      for (const drawn of events) {
        const [[what, value]] = Object.entries(drawn);
        run[what](value, drawn.by);
        expect(pictureOf(run.studio)).toEqual(run.model.picture);
        expect(songOf(run.studio)).toEqual(run.model.get('song').picture);
        expect(run.studio.page).toEqual(run.studio.show);
      }
    },
  );
  holds(property, 150);
});
