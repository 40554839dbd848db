/** Random steps in the life of a show: commands of every type, polls of its sources, and time passing. */
import fc from 'fast-check';
import { Refusal } from '../../core/refusal';
import { cueCommands } from '../../schemas/commands/cue-steps';
import { commands, commandTypes } from '../../schemas/commands/table';
import { declarations, kinds } from '../../schemas/graphics/registry';
import { INHERITED } from './property';

const one = fc.constantFrom;
const between = (min, max) => fc.integer({ min, max });
const few = (entry, maxLength = 3) => fc.array(entry, { maxLength });
const orNull = (value) => fc.option(value, { freq: 4 });
const mostly = (usual, rare, weight = 12) => fc.oneof({ arbitrary: usual, weight }, rare);
const flag = fc.boolean();

/** All the required fields, and a few of the optional ones. */
function fields(required, optional = {}, most = 3) {
  const entries = Object.entries(optional).map(([key, value]) => value.map((drawn) => [key, drawn]));
  const some = entries.length > 0 ? few(fc.oneof(...entries), most) : one([]);
  return fc
    .tuple(fc.record(required), some)
    .map(([all, drawn]) => ({ ...all, ...Object.fromEntries(drawn) }));
}

const id = one('a', 'b', 'i1', ...INHERITED);
const name = mostly(one('a', ...INHERITED.slice(1)), one('__proto__'), 30);
const named = (value) => few(fc.tuple(name, value)).map(Object.fromEntries);

/** Blind ids would get most commands refused, so `aimed` fills these in from the show as it then stands. */
const existing = (what) => fc.record({ $existing: one(what), index: fc.nat(11), otherwise: id });
const known = (what) => mostly(existing(what), id, 30);
const instant = (min, max) => fc.record({ $fromNow: between(min, max) });

const text = one(
  'One',
  'Two words',
  'A headline that is a good deal longer than the others are',
  'مرحبا 🎉',
  'Score {{a}}',
  '{{timer.a}} to go',
  ...INHERITED.map((word) => `${word} {{${word}}}`),
);
const seconds = one(0.5, 1, 2.5, 7, '1m');
const image = orNull(known('image'));
const zone = one('UTC', 'Europe/Berlin', 'Asia/Kolkata');
const format = one('c', 'mm:ss', 'ss.f', 'h\\:mm');
const transition = fields(
  {},
  { name: one('slide', 'fade', 'cut'), duration: one(0, 0.3), easing: one('back') },
);

const common = {
  name: one('', 'Named'),
  box: fields(
    {},
    { x: between(-50, 900), y: between(0, 900), width: between(8, 1_920), height: one(40, 90) },
  ),
  layer: between(-2, 2),
  airTransition: transition,
  hideAfter: orNull(seconds),
  onAir: flag,
};

const layoutCanvas = one(
  { width: 1080, height: 1920 },
  { width: 1080, height: 1080 },
  { width: 5000, height: 160 },
);
const places = few(fields({ id: known('graphic') }, { box: orNull(common.box), hidden: flag }), 2);

const itemOptions = {
  text,
  tag: orNull(one('Sport', '{{constructor}}')),
  image,
  imageHeight: orNull(between(10, 100)),
  breaking: flag,
  disabled: flag,
  showAge: flag,
  startsAt: orNull(instant(-2_000, 8_000)),
  expiresAt: orNull(instant(-500, 40_000)),
  plays: orNull(between(1, 3)),
  dwell: orNull(seconds),
  updatedAt: instant(-90_000, 0),
};
const items = fc.uniqueArray(fields({ text }, { id, ...itemOptions }), {
  maxLength: 5,
  selector: (item) => item.id ?? item,
});

const ticker = {
  ...common,
  items,
  mode: one('crawl', 'flip'),
  rate: between(1, 3_000),
  direction: one('west', 'east'),
  dwell: seconds,
  transition,
  label: one('', 'News', '{{toString}}'),
  clock: one('off', '24h', '12h'),
  timeZone: zone,
  separatorImage: image,
  gap: orNull(between(0, 300)),
  fontSize: orNull(between(8, 90)),
  ageFormat: one('relative', 'mm:ss'),
};

const mode = one('down', 'up', 'until', 'clock');
const target = one('12:00:05', '12:01', '14:00:30', '2026-06-01T12:00:20Z', '2020-01-01T00:00');
const atZero = one('stop', 'overtime', 'text', 'hide', 'repeat');
const timer = {
  ...common,
  mode,
  duration: fc.oneof(seconds, one(0)),
  end: orNull(one(1, 7)),
  target,
  timeZone: zone,
  hour12: flag,
  format,
  atZero,
  endText: text,
  sound: orNull(known('sound')),
  warning: orNull(seconds),
};

const scoreboard = fields(
  { template: one('scoreboard'), home: one('Ajax', 'constructor') },
  { homeScore: one(0, 3, '2'), awayScore: one(1, '142/3'), status: text, homeLogo: image },
);
/** Every own template has a `name`, and any of these. One name has several types, so that stored values must be fitted. */
const ownFields = fc
  .uniqueArray(
    fc.oneof(
      fields({ name: one('extra'), type: one('line', 'lines', 'number', 'flag', 'picture') }),
      fields({ name: one('photo'), type: one('picture'), default: image }),
      fields({
        name: one('rows'),
        type: one('rows'),
        most: one(1, 5),
        fields: one(
          [{ name: 'a', type: 'line' }],
          [
            { name: 'a', type: 'number' },
            { name: 'b', type: 'line' },
          ],
        ),
      }),
    ),
    { maxLength: 3, selector: (field) => field.name },
  )
  .map((drawn) => [{ name: 'name', type: 'line', main: true }, ...drawn]);
const ownTemplate = {
  name: one('Tag', 'Other'),
  fields: ownFields,
  design: fields({
    width: one(900),
    height: one(100),
    layers: few(fields({ id: one('p'), type: one('picture'), picture: known('image') }), 1),
  }),
};
const content = fc.oneof(
  {
    arbitrary: fields(
      { template: known('template'), name: text },
      { extra: one('7', 'One'), photo: image, rows: one([{}, {}], [{ a: '1' }]) },
      1,
    ),
    weight: 2,
  },
  fields({ template: one('text'), text }),
  fields({ template: one('lower-third'), title: text }, { image }),
  fields({ template: one('image'), image }),
  fields({ template: one('list'), rows: few(fields({ text })) }),
  fields({ template: one('custom'), html: text.map((words) => `<p>${words}</p>`), fields: named(text) }),
  { arbitrary: scoreboard, weight: 3 },
);
const card = { ...common, content, transition, playlist: few(content), rotate: flag, dwell: seconds };

const side = one('home', 'away');
const player = one(9, 4, 'p1');
const team = fields(
  {},
  {
    name: one('Otters', 'constructor'),
    crest: image,
    squad: one([], [{ number: 4 }, { number: 9, name: 'Ada' }]),
  },
);
/** Every action has its place in these rules, and their periods run out within a test. */
const EVERYTHING = {
  periods: 3,
  periodLength: 40,
  extraLength: 10,
  addedTime: true,
  shotClock: 8,
  cards: true,
  substitutions: true,
  shootOut: 3,
  counters: [{ id: 'fouls', label: 'Fouls', resets: 'period', allowed: [2], bonusAt: 2 }],
  penalties: [{ id: 'minor', label: 'Minor', length: 20, minors: 1 }],
};
const rules = fields(
  { clock: one('up', 'down'), possession: one('arrow', 'serve') },
  { setPoints: one(null, 3), periodLength: one(7, 60), extraPlayed: one('sudden-death', 'in-full') },
).map((drawn) => ({ ...EVERYTHING, ...drawn }));
const match = {
  ...common,
  sport: one('football', 'basketball', 'ice-hockey', 'plain'),
  rules,
  home: team,
  away: team,
};

const on = (kind, required, optional) => fields({ graphic: known(kind), ...required }, optional);
const item = known('item');
const entry = known('entry');

/** Varied fields for types that a cue may hold. */
const PICTURE = {
  'show.update': fields(
    {},
    {
      name: text,
      canvas: one({ width: 1_080, height: 1_920 }, { width: 1_920, height: 1_080 }, { width: 640 }),
      theme: fields({}, { name: one('news', 'sport'), scale: one(null, 0.8), font: orNull(known('font')) }),
      background: one('green', 'transparent'),
      css: one('', 'p { color: red }', 'p { background: url(asset:constructor) }'),
    },
  ),
  'show.clear': fields({}),
  'variables.set': fields({ values: named(orNull(fc.oneof(between(-9, 999), one('7', '{{a}} text')))) }),
  'obs.switch': fields({ scene: one('Studio', 'Interview') }),
  'variable.add': fields({ name }, { by: one(-1, 0.1, 1_000) }),
  'asset.remove': fields({ asset: known('asset') }),
  'graphic.remove': on('graphic'),
  'graphic.show': on('graphic'),
  'graphic.hide': on('graphic'),
  'graphic.toggle': on('graphic'),
  'ticker.put': fields({ graphic: id, items, onAir: flag }, ticker),
  'ticker.update': on('ticker', {}, ticker),
  'ticker.start': on('ticker'),
  'ticker.stop': on('ticker'),
  'ticker.pause': on('ticker'),
  'ticker.resume': on('ticker'),
  'items.replace': on('ticker', { items }),
  'items.add': on('ticker', { items }),
  'items.update': on('ticker', { ids: few(item) }, itemOptions),
  'items.remove': on('ticker', { ids: few(item) }),
  'item.add': on('ticker', { text }, { id, before: item, ...itemOptions }),
  'item.update': on('ticker', { item }, itemOptions),
  'item.move': on('ticker', { item, before: orNull(item) }),
  'item.remove': on('ticker', { item }),
  'item.removeNow': on('ticker', { item }),
  'timer.put': fields({ graphic: id, mode, target, atZero, duration: seconds }, timer),
  'timer.update': on('timer', {}, timer),
  'timer.start': on('timer'),
  'timer.pause': on('timer'),
  'timer.reset': on('timer'),
  'timer.message': on('timer', { text: one('', 'Wrap up', 'Louder') }, { flash: one(true, false) }),
  'timer.add': on('timer', { by: between(-70, 70) }),
  'timer.set': on('timer', { value: between(0, 70) }),
  'content.put': fields({ graphic: id, content, playlist: few(content) }, card),
  'content.update': on('content', {}, card),
  'content.set': on('content', { content }),
  'content.next': on('content'),
  'content.previous': on('content'),
  'content.go': fc.oneof(on('content', { index: between(0, 2) }), on('content', { entry })),
  'playlist.replace': on('content', { entries: few(content, 5) }),
  'playlist.add': on('content', { entries: few(content) }, { before: entry }),
  'playlist.update': on('content', { entry, content }),
  'playlist.move': on('content', { ids: few(entry, 2), before: orNull(entry) }),
  'playlist.remove': on('content', { ids: few(entry, 2) }),
  'content.step': fields({ graphic: mostly(one('slides'), known('content'), 4) }, { to: between(0, 2) }),
  'content.action': fields({
    graphic: mostly(one('slides'), known('content'), 4),
    action: mostly(one('flash'), id, 6),
  }),
  'content.score': on('content', { side: one('home', 'away') }, { by: between(-2, 3) }),
  'match.put': fields({ graphic: id, rules }, match),
  'match.update': on('match', { rules }, match),
  'match.add': on('match', { by: between(-30, 30) }),
  'match.set': on('match', { value: between(0, 40) }),
  'match.shot-clock': on('match', {}, { value: one(0, 5), hold: flag }),
  'match.period': on('match', { value: between(1, 3) }),
  'match.score': on('match', { side }, { by: between(-2, 3), player, note: one('own-goal') }),
  'match.set-score': on('match', { home: between(0, 4) }, { away: between(0, 4) }),
  'match.count': on('match', { side, counter: one('fouls') }, { by: between(-1, 2), value: between(0, 3) }),
  'match.card': on('match', { side }, { card: one('yellow', 'red'), player }),
  'match.penalty': on('match', { side }, { player }),
  'match.substitute': on('match', { side }, { off: one(4), on: one(9) }),
  'match.amend': on('match', {}, { side, player }),
};

/** A type with no varied fields of its own is drawn as its row's example, aimed at a graphic of its kind. */
function asExample(type) {
  const kind = kinds.find((name) => Object.hasOwn(declarations[name].commands, type)) ?? 'graphic';
  const { example, route } = commands[type];
  return merged(
    one(example),
    'graphic' in example ? fields({ graphic: route.method === 'PUT' ? id : known(kind) }) : one({}),
  );
}

const merged = (...parts) => fc.tuple(...parts).map((drawn) => Object.assign({}, ...drawn));

const commandOf = (types, varied, weightOf = () => 1) =>
  fc.oneof(
    ...types.map((type) => ({
      arbitrary: (varied[type] ?? asExample(type)).map((values) => ({ type, ...values })),
      weight: weightOf(type),
    })),
  );

const cue = {
  name: text,
  commands: few(commandOf(Object.keys(cueCommands), PICTURE), 2),
  followAfter: orNull(seconds),
};
const sourceTarget = fc.oneof(
  { arbitrary: fields({ ticker: known('ticker') }), weight: 2 },
  fields({ content: known('content'), playlist: flag }),
  fields({ variables: one(true) }),
);
const source = {
  url: one('https://example.com/feed', 'https://example.org/feed'),
  approval: flag,
  duplicates: flag,
  paused: flag,
  maxAge: orNull(one(30)),
  columns: named(id),
  headers: few(fc.tuple(id, one('secret'))).map(Object.fromEntries),
};
const when = fc.oneof(
  fields({ event: one('timer.completed'), graphic: known('timer') }),
  fields({ event: one('timer.phase'), graphic: known('timer'), phase: one('normal', 'warning', 'overtime') }),
  fields({ event: one('time'), at: one('12:00:10', '12:02') }, { timeZone: zone }),
  fields({ event: one('interval'), every: one(5, '1m') }),
  fields({ event: one('variable.changed'), name }, { to: one(1, '7') }),
  fields({ event: one('source.item'), source: known('source') }),
);
const rule = { name: text, keepPlace: flag, enabled: flag };
const decision = fields({ source: known('feed') }, { ids: few(known('waiting')) });

const DESK = {
  'template.put': fields({ template: mostly(known('template'), id, 3), ...ownTemplate }),
  'template.remove': fields({ template: known('template') }),
  'layout.put': fields({ layout: id, canvas: layoutCanvas }, { name: common.name, graphics: places }),
  'layout.update': fields({ layout: known('layout'), graphics: places }, { name: common.name }),
  'layout.remove': fields({ layout: known('layout') }),
  'cue.put': fields({ cue: id, ...cue }),
  'cue.update': fields({ cue: known('cue') }, cue),
  'cue.remove': fields({ cue: known('cue') }),
  'cue.move': fields({ cue: known('cue'), before: orNull(known('cue')) }),
  'cue.take': fields({ cue: known('cue') }),
  'rundown.take': mostly(fields({}), fields({ cue: known('cue') }), 3),
  'rundown.pick': fields({ cue: known('cue') }),
  'rundown.remember': fields({ importedRows: known('cue').map((cue) => [cue]) }),
  'rundown.hold': fields({}),
  'rundown.rewind': fields({}),
  'rule.put': fields({ rule: id, when, cue: known('cue') }, rule),
  'rule.update': fields({ rule: known('rule') }, { when, cue: known('cue'), ...rule }),
  'rule.remove': fields({ rule: known('rule') }),
  'source.put': merged(fields({ source: id, url: source.url }, source), sourceTarget),
  'source.update': merged(fields({ source: known('source') }, source), mostly(fields({}), sourceTarget, 3)),
  'source.remove': fields({ source: known('source') }),
  'source.approve': decision,
  'source.reject': decision,
  'source.restore': fields({ source: known('feed') }),
};

export const drawnTypes = commandTypes;

/** An undo or a redo must be sent alone, so `step` draws those. */
const batched = drawnTypes.filter((type) => commands[type].route.answer !== 'Undone');

const command = commandOf(batched, { ...PICTURE, ...DESK }, (type) =>
  /^(?:graphic|source|cue|rule)\.remove$/.test(type)
    ? 1
    : /(?:(?:er|content|item)\.update|template\.put)$/.test(type)
      ? 6
      : 2,
);

const story = fields({ id, text }, { tag: one('Fed'), breaking: one(true), updatedAt: instant(-60_000, 0) });

/** What a poll read, for whichever kind of target its source turns out to have. */
const poll = fields({
  source: known('source'),
  stories: fc.uniqueArray(story, { maxLength: 5, selector: (entry) => entry.id }),
  values: named(one('1', 'Fed')),
  texts: fc.array(text, { minLength: 1, maxLength: 3 }),
  fails: mostly(one(false), one(true), 6),
});

const upload = fields({ id, kind: one('image', 'image', 'sound', 'font'), aspect: one(0.5, 1, 3) });
const wait = fc.oneof(between(1, 700), between(1, 20_000), between(1, 200_000));

/** What a producer does. */
export const edit = fc.oneof(
  { arbitrary: fields({ send: command.map((only) => [only]) }), weight: 20 },
  { arbitrary: fields({ send: fc.array(command, { minLength: 2, maxLength: 3 }) }), weight: 3 },
  fields({ upload }),
);

/** Anything that can happen next. `asleep` is time that passes with no scheduler running. */
export const step = fc.oneof(
  { arbitrary: edit, weight: 26 },
  {
    arbitrary: fields({ send: one('undo', 'undo', 'redo').map((way) => [{ type: `show.${way}` }]) }),
    weight: 4,
  },
  { arbitrary: fields({ poll }), weight: 5 },
  { arbitrary: fields({ wait }), weight: 8 },
  fields({ asleep: wait }),
);

const SLIDES = {
  format: 'ograf',
  asset: 'zip',
  width: 1920,
  height: 1080,
  main: 'main.js',
  steps: 3,
  actions: [{ id: 'flash', name: 'Flash' }],
};

/** A show with something of every kind in it, so that a run need not first build one. */
export const opening = fc
  .tuple(
    fields({ items, rate: ticker.rate, direction: ticker.direction, mode: one('crawl', 'crawl', 'flip') }),
    fields({ mode, target, atZero, duration: seconds }),
    fields({ content: scoreboard, playlist: few(content), dwell: seconds, rotate: flag }),
    flag,
    sourceTarget,
    fields(cue),
    fields({ rules, home: team }),
    flag,
  )
  .map(([band, clock, board, approval, other, first, game, isShootOut]) => [
    ...Object.entries({ constructor: 'image', toString: 'sound', prototype: 'font' }).map(([file, kind]) => ({
      upload: { id: file, kind, aspect: 2 },
    })),
    { upload: { id: 'zip', kind: 'package' } },
    ...[
      ...['__proto__', 'b'].map((template) => ({
        ...commands['template.put'].example,
        type: 'template.put',
        template,
      })),
      {
        type: 'template.put',
        template: 'slides',
        name: 'Slides',
        fields: [{ name: 'name', type: 'line' }],
        package: SLIDES,
      },
      { type: 'ticker.put', graphic: '__proto__', onAir: true, ...band },
      { type: 'item.add', graphic: '__proto__', text: 'First' },
      { type: 'timer.put', graphic: 'a', onAir: true, ...clock },
      { type: 'timer.start', graphic: 'a' },
      { type: 'content.put', graphic: 'constructor', onAir: true, ...board },
      { type: 'content.put', graphic: 'slides', onAir: true, content: { template: 'slides' } },
      { type: 'match.put', graphic: 'game', onAir: true, ...game },
      { type: 'match.score', graphic: 'game', side: 'home' },
      { type: 'layout.put', layout: 'a', canvas: { width: 1080, height: 1920 } },
      { type: isShootOut ? 'match.shoot-out' : 'match.start', graphic: 'game' },
      { type: 'source.put', source: '__proto__', url: 'file:news.csv', ticker: '__proto__', approval },
      { type: 'source.put', source: 'toString', url: 'file:more.csv', ...other },
      { type: 'cue.put', cue: '__proto__', ...first },
      { type: 'cue.put', cue: 'b', commands: [{ type: 'graphic.toggle', graphic: 'a' }] },
      { type: 'rule.put', rule: 'b', when: { event: 'time', at: '19:30' }, cue: 'b', enabled: false },
      ...kinds
        .filter((kind) => !Object.hasOwn(PICTURE, `${kind}.put`))
        .map((kind) => ({ type: `${kind}.put`, ...commands[`${kind}.put`].example })),
    ].map((only) => ({ send: [only] })),
  ]);

function candidates(what, show, { graphic, source: sourceId }) {
  const lists = {
    graphic: show.graphics,
    asset: show.assets,
    template: show.templates,
    layout: show.layouts,
    cue: show.cues,
    rule: show.rules,
    source: show.sources,
    feed: show.sources.filter(({ settings }) => settings.ticker),
    entry: show.graphics.find((own) => own.id === graphic)?.entryIds?.map((own) => ({ id: own })) ?? [],
    item: show.graphics.find((entry) => entry.id === graphic)?.items ?? [],
    waiting: show.sources.find((entry) => entry.id === sourceId)?.waiting.map((key) => ({ id: key })) ?? [],
  };
  return lists[what] ?? [...show.graphics, ...show.assets].filter(({ kind }) => kind === what);
}

/** The value as it would arrive in JSON, with its references to the show and the clock filled in. */
export function aimed(value, studio, within = {}) {
  if (Array.isArray(value)) return value.map((entry) => aimed(entry, studio, within));
  if (typeof value !== 'object' || value === null) return value;
  if ('$fromNow' in value) return studio.now + value.$fromNow;
  if ('$existing' in value) {
    const list = candidates(value.$existing, studio.show, within);
    return list[value.index % list.length]?.id ?? value.otherwise;
  }
  const address = { graphic: aimed(value.graphic, studio), source: aimed(value.source, studio) };
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, aimed(inner, studio, address)]),
  );
}

function deliveryOf({ source: sourceId, stories, values, texts }, show) {
  const settings = show.sources.find((entry) => entry.id === sourceId)?.settings ?? {};
  // A file's reader gives only names that a variable or a field can have.
  const readable = Object.fromEntries(Object.entries(values).filter(([key]) => key !== '__proto__'));
  if (settings.variables) return { variables: readable };
  if (!settings.content)
    return { stories: stories.map((entry) => ({ ...entry, id: `${sourceId}-${entry.id}` })) };
  const { template = 'text' } =
    show.graphics.find((entry) => entry.id === settings.content)?.settings.content ?? {};
  const rowOf = (words) =>
    show.templates.some((own) => own.id === template)
      ? { name: words }
      : ({
          text: { text: words },
          'lower-third': { title: words },
          image: { caption: words },
          scoreboard: { homeScore: words.length },
          custom: readable,
        }[template] ?? { rows: [{ label: '', text: words, value: '' }] });
  return { template, rows: texts.map(rowOf) };
}

/** Carries out an aimed step. Answers with the refusal's words, or undefined when it applied. */
export function play({ send, poll: read, upload: file, wait: ms, asleep }, studio) {
  const elapsed = studio.now - studio.start;
  try {
    if (send) studio.batch(...send);
    else if (file)
      studio.upload(file.id, file.kind, { aspect: file.aspect, hash: `${file.kind}${file.aspect}` });
    else if (ms) studio.runTo(elapsed + ms);
    else if (asleep) studio.at(elapsed + asleep);
    else {
      const outcome = read.fails
        ? { type: 'source.fail', detail: 'No answer', goodAt: null }
        : { type: 'source.deliver', delivery: deliveryOf(read, studio.show), shape: { kind: 'json' } };
      studio.apply([{ ...outcome, source: read.source }], null);
    }
    return undefined;
  } catch (error) {
    // Nobody is there to hear a refusal of the scheduler's work, which would then stay due for ever.
    if (!(error instanceof Refusal) || ms) throw error;
    return error.message;
  }
}
