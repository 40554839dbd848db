/** One undoable change, found by comparing the show before and after it, so that no command needs an inverse. */
import type { Graphic } from '../../schemas/graphics/registry';
import { limits } from '../../schemas/plain/limits';
import type { Aired, Asset, Cue, ImportedRow, Rule, Show, Source, Variable } from '../../schemas/state';
import type { OwnTemplate } from '../../templates/declaration';
import { behaviourOf } from '../graphics/registry';
import { layoutsDelta, type LayoutsDelta } from '../layouts/undo';
import { marksOf } from '../rundown/place';
import { sourcesDelta } from '../sources/undo';
import { isOnlyRealigned, readingsDelta } from '../templates/undo';
import { fieldsDelta, isEmpty, listDelta, type FieldsDelta, type ListDelta, type ListShape } from './delta';

/** What changed in one graphic. Beside these it holds the fields that its kind's `undo.changes` gave. */
export interface GraphicStep {
  id: string;
  settings: FieldsDelta;
  /** Whether the graphic was on air before, if the step changed that. */
  onAir?: boolean;
  /** Set if its contents only followed a change of their template, which plays no transition either way. */
  realigned?: true;
}

/** Stored as JSON: see server/store/migrations.ts. */
export interface Step {
  /** The store's format when it was made; left out before format 3. */
  format?: number;
  settings: FieldsDelta;
  /** The rundown's marks, as one field, since they only make sense together. */
  marks: FieldsDelta;
  aired?: ListDelta<Aired>;
  imported?: ListDelta<ImportedRow>;
  variables?: ListDelta<Variable>;
  assets?: ListDelta<Asset>;
  templates?: ListDelta<OwnTemplate>;
  layouts?: LayoutsDelta;
  /** What sources had read, where a change of a template has reshaped that. */
  readings?: FieldsDelta;
  cues?: ListDelta<Cue>;
  /** The cues as they were before it linked a sheet, whose first reading changes them outside any step. */
  beforeLink?: { cues: Cue[] };
  rules?: ListDelta<Rule>;
  sources?: ListDelta<Source>;
  secrets?: ListDelta<Show['secrets'][number]>;
  /** Graphics that came or went. */
  roster?: ListDelta<Graphic>;
  graphics: GraphicStep[];
  /** Where graphics' actions fired rules: the same change in two halves, which can be taken back one without the other. */
  halves?: { actions?: Step; rules: Step };
  /** The graphics in which it began another game. */
  newGames?: string[];
  /** The revision in which it was made, if a later request has joined it and given it another id. */
  madeIn?: number;
}

/** What firing writes on a rule is nobody's change. */
const FIRED = ['dueAt', 'last', 'fault'];

export const shapes = {
  rules: { keyOf: ({ id }) => id, compare: (a, b) => fieldsDelta(a, b, FIRED) } satisfies ListShape<Rule>,

  byId: { keyOf: ({ id }: { id: string }) => id, compare: (a: object, b: object) => fieldsDelta(a, b) },
  variables: {
    keyOf: ({ name }) => name,
    most: limits.variables,
    compare: (a, b) => fieldsDelta(a, b),
  } satisfies ListShape<Variable>,

  roster: {
    keyOf: ({ id, kind }) => `${id} ${kind}`,
    compare: () => ({}),
    most: limits.graphics,
  } satisfies ListShape<Graphic>,
};

/** The two graphics must be of one kind. */
export function graphicStep(before: Graphic, after: Graphic): GraphicStep | undefined {
  const { undo } = behaviourOf(after);
  const parts = {
    ...(before.onAir !== after.onAir && { onAir: before.onAir }),
    ...undo.changes(before, after),
  };
  const settings = fieldsDelta(before.settings, after.settings, undo.unstoredSettings);
  return isEmpty(settings) && isEmpty(parts) ? undefined : { id: after.id, settings, ...parts };
}

const sheetsOf = ({ sources }: Show): string[] =>
  sources.flatMap(({ id, settings }) => (settings.rundown ? id : []));

/** The undo step from one state to the next; undefined when nobody's work differs. */
export function stepBetween(before: Show, after: Show): Step | undefined {
  const old = new Map(before.graphics.map((graphic) => [graphic.id, graphic]));
  const templates = listDelta<OwnTemplate>(before.templates, after.templates, shapes.byId);
  const isRedefining = !!templates?.edited.length;
  const linked = sheetsOf(before);
  const isLinking = sheetsOf(after).some((id) => !linked.includes(id));
  const step: Step = {
    settings: fieldsDelta(before.settings, after.settings),
    marks: fieldsDelta({ marks: marksOf(before) }, { marks: marksOf(after) }),
    aired: listDelta<Aired>(before.rundown.aired ?? [], after.rundown.aired ?? [], shapes.byId),
    imported: listDelta<ImportedRow>(
      before.rundown.imported ?? [],
      after.rundown.imported ?? [],
      shapes.byId,
    ),
    variables: listDelta(before.variables, after.variables, shapes.variables),
    assets: listDelta<Asset>(before.assets, after.assets, shapes.byId),
    templates,
    layouts: layoutsDelta(before.layouts, after.layouts),
    readings: isRedefining ? readingsDelta(before.sources, after.sources) : undefined,
    cues: listDelta<Cue>(before.cues, after.cues, shapes.byId),
    ...(isLinking && before.cues.length > 0 && { beforeLink: { cues: before.cues } }),
    sources: sourcesDelta(before.sources, after.sources),
    rules: listDelta(before.rules, after.rules, shapes.rules),
    secrets: listDelta<Show['secrets'][number]>(before.secrets, after.secrets, shapes.byId),
    roster: listDelta(before.graphics, after.graphics, shapes.roster),
    graphics: after.graphics.flatMap((graphic) => {
      const was = old.get(graphic.id);
      const own = was && was !== graphic && was.kind === graphic.kind && graphicStep(was, graphic);
      if (!own) return [];
      return isRedefining && isOnlyRealigned(was, graphic) ? { ...own, realigned: true as const } : own;
    }),
  };
  const changed = Object.values(step).some((part: object | undefined) => part && !isEmpty(part));
  return changed ? { format: 3, ...step } : undefined;
}
