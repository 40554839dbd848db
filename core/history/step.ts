/** One undoable change, found by comparing the show before and after it, so that no command needs an inverse. */
import type {
  Asset,
  Cue,
  Graphic,
  Item,
  Rule,
  Run,
  Show,
  Source,
  Ticker,
  Timer,
  Variable,
} from '../../schemas/state';
import { equal } from '../equal';
import { viewContent } from '../graphics/content/view';
import { fieldsDelta, isEmpty, listDelta, type FieldsDelta, type ListDelta, type ListShape } from './delta';

export interface GraphicStep {
  id: string;
  settings: FieldsDelta;
  /** What it was, where the step changed it. */
  onAir?: boolean;
  status?: { before: Ticker['status']; after: Ticker['status'] };
  items?: ListDelta<Item>;
  run?: { before: Run; after: Run };
  /** The playlist entry that was up, where the step put up another. */
  index?: number;
}

/** Stored as JSON: see server/store/migrations.ts. */
export interface Step {
  settings: FieldsDelta;
  /** The rundown's marks, as one field, since they only make sense together. */
  marks: FieldsDelta;
  variables?: ListDelta<Variable>;
  assets?: ListDelta<Asset>;
  cues?: ListDelta<Cue>;
  rules?: ListDelta<Rule>;
  sources?: ListDelta<Source>;
  secrets?: ListDelta<Show['secrets'][number]>;
  /** Graphics that came or went. */
  roster?: ListDelta<Graphic>;
  graphics: GraphicStep[];
}

/** What measuring and airing write on an item is nobody's change. */
const DERIVED = ['em', 'aspect', 'played'];

/** Nor is what polling writes on a source. */
const POLLED = ['entries', 'memory', 'values', 'shape', 'failure', 'goodAt'];

/** A change that has a source read afresh wipes what it had read, so its undo must bring that back. */
const sourceDelta = (a: Source, b: Source): FieldsDelta =>
  fieldsDelta(a, b, (a.goodAt === null) === (b.goodAt === null) ? POLLED : []);

/** Nor what firing writes on a rule. */
const FIRED = ['dueAt', 'last', 'fault'];

export const shapes = {
  rules: { keyOf: ({ id }) => id, compare: (a, b) => fieldsDelta(a, b, FIRED) } satisfies ListShape<Rule>,
  sources: {
    keyOf: ({ id }) => id,
    compare: (a, b) => fieldsDelta(a, b, POLLED),
  } satisfies ListShape<Source>,
  byId: { keyOf: ({ id }: { id: string }) => id, compare: (a: object, b: object) => fieldsDelta(a, b) },
  variables: {
    keyOf: ({ name }) => name,
    compare: (a, b) => fieldsDelta(a, b),
  } satisfies ListShape<Variable>,
  items: { keyOf: ({ id }) => id, compare: (a, b) => fieldsDelta(a, b, DERIVED) } satisfies ListShape<Item>,
  roster: { keyOf: ({ id, kind }) => `${id} ${kind}`, compare: () => ({}) } satisfies ListShape<Graphic>,
};

export const marksOf = ({ rundown: { current, picked, followAt } }: Show) => ({
  marks: { current, picked, followAt },
});

/** A run means something else in another mode. */
const runOf = ({ run, settings }: Timer) => [run, settings.mode];

export function graphicStep(before: Graphic, after: Graphic): GraphicStep | undefined {
  const parts: Omit<GraphicStep, 'id' | 'settings'> = {};
  if (before.onAir !== after.onAir) parts.onAir = before.onAir;
  if (before.kind === 'ticker' && after.kind === 'ticker') {
    const items = listDelta(before.items, after.items, shapes.items);
    if (items) parts.items = items;
    if (before.status !== after.status) parts.status = { before: before.status, after: after.status };
  }
  if (before.kind === 'timer' && after.kind === 'timer' && !equal(runOf(before), runOf(after))) {
    parts.run = { before: before.run, after: after.run };
  }
  if (before.kind === 'content' && after.kind === 'content') {
    const [was, is] = [viewContent(before, after.changedAt), viewContent(after, after.changedAt)];
    if (was.index !== null && (was.index !== is.index || !equal(was.content, is.content)))
      parts.index = was.index;
  }
  const settings = fieldsDelta(before.settings, after.settings);
  return isEmpty(settings) && isEmpty(parts) ? undefined : { id: after.id, settings, ...parts };
}

/** Undefined when nothing changed. */
export function stepBetween(before: Show, after: Show): Step | undefined {
  const old = new Map(before.graphics.map((graphic) => [graphic.id, graphic]));
  const step: Step = {
    settings: fieldsDelta(before.settings, after.settings),
    marks: fieldsDelta(marksOf(before), marksOf(after)),
    variables: listDelta(before.variables, after.variables, shapes.variables),
    assets: listDelta<Asset>(before.assets, after.assets, shapes.byId),
    cues: listDelta<Cue>(before.cues, after.cues, shapes.byId),
    sources: listDelta(before.sources, after.sources, { ...shapes.sources, compare: sourceDelta }),
    rules: listDelta(before.rules, after.rules, shapes.rules),
    secrets: listDelta<Show['secrets'][number]>(before.secrets, after.secrets, shapes.byId),
    roster: listDelta(before.graphics, after.graphics, shapes.roster),
    graphics: after.graphics.flatMap((graphic) => {
      const was = old.get(graphic.id);
      return (was && was !== graphic && was.kind === graphic.kind && graphicStep(was, graphic)) || [];
    }),
  };
  return Object.values(step).some((part: object | undefined) => part && !isEmpty(part)) ? step : undefined;
}
