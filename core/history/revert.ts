/** Takes a step back through each kind's own behaviour, so that the picture changes as it would for any command. */
import type { Graphic } from '../../schemas/graphics/registry';
import { limits } from '../../schemas/plain/limits';
import type { Aired, Asset, Cue, ImportedRow, Show } from '../../schemas/state';
import { planned } from '../automation/timetable';
import type { Context } from '../context';
import type { UndoContext } from '../graphics/behaviour';
import { behaviourOf } from '../graphics/registry';
import { revertLayouts } from '../layouts/undo';
import { withStepReverted } from '../packages/undo';
import { withAired } from '../rundown/corrections';
import { settleCues } from '../rundown/feed';
import { revertMarks, withCues, withPlaceFound } from '../rundown/place';
import { withImported } from '../rundown/rows';
import { hideTime, setAir } from '../show/air';
import { remeasure } from '../show/settings';
import { assetUser } from '../show/uploads';
import { settleTickers } from '../sources/tickers';
import { revertSources, withoutFedSince } from '../sources/undo';
import { aligned } from '../templates/align';
import { restoredGraphic, withReadingsRestored, withRefittedRestored } from '../templates/restore';
import { withoutUnused } from '../templates/undo';
import { omitting, revertFields, revertList, type Tally } from './delta';
import { graphicStep, shapes, type GraphicStep, type Step } from './step';

function revertGraphic(graphic: Graphic, step: GraphicStep, context: UndoContext): Graphic {
  const { undo } = behaviourOf(graphic);
  // Off air first and on air last, so that the log never has the content between as aired.
  let next = step.onAir === false ? setAir(graphic, false, context) : graphic;
  const settings = revertFields(
    next.settings,
    omitting(step.settings, undo.ownSettings ?? []),
    context.tally,
  );
  next = undo.revert(next, settings, step, context);
  if ('hideAfter' in step.settings) next = { ...next, hidesAt: hideTime(next, context.now) };
  return step.onAir && !next.onAir ? backOnAir(next, context) : next;
}

function backOnAir(graphic: Graphic, context: Context): Graphic {
  const shown = setAir(graphic, true, context);
  return behaviourOf(graphic).undo.shown?.(graphic, shown, context) ?? shown;
}

/** A new graphic is removed again only if nothing has written to it since. */
function revertRoster({ roster }: Step, context: Context, tally: Tally): Graphic[] {
  const { graphics } = context.show;
  const compare = (added: Graphic, now: Graphic) => {
    const since = graphicStep(added, now);
    return since && behaviourOf(now).undo.isWork?.(since) ? { work: {} } : (since?.settings ?? {});
  };
  const reverted = revertList(graphics, roster, { ...shapes.roster, compare }, tally);
  for (const graphic of graphics) if (!reverted.includes(graphic)) setAir(graphic, false, context);
  return reverted.flatMap((graphic) => {
    if (graphics.includes(graphic)) return [graphic];
    if (reverted.some((other) => other.id === graphic.id && graphics.includes(other))) return [];
    if (!graphic.onAir) return [graphic];
    const restored = behaviourOf(graphic).undo.restored?.(graphic, context) ?? graphic;
    return [backOnAir({ ...restored, onAir: false }, context)];
  });
}

/** The cues from before a link. Those of other sheets are as those now have them. */
function unlinked(earlier: Cue[], cues: Cue[], sources: Show['sources']): Cue[] {
  const isFed = ({ source }: Cue) => sources.some(({ id, settings }) => id === source && settings.rundown);
  const fed = cues.filter(isFed);
  const ids = new Set(fed.map(({ id }) => id));
  const restored = earlier.flatMap((cue) => (ids.has(cue.id) ? (fed.shift() ?? []) : cue));
  return [...restored, ...fed];
}

const revertCues = (step: Step, { cues }: Show, sources: Show['sources'], tally: Tally): Cue[] =>
  step.beforeLink
    ? unlinked(step.beforeLink.cues, cues, sources)
    : revertList<Cue>(cues, step.cues, shapes.byId, tally);

/** Where a source has filled the rundown meanwhile, the cues for which there is no room stay away. */
function withinRoom(next: Show, before: Show, tally: Tally): Show {
  const excess = next.cues.length - limits.cues;
  if (excess <= 0) return next;
  const present = new Set(before.cues.map(({ id }) => id));
  const unplaced = new Set(next.cues.filter(({ id }) => !present.has(id)).slice(-excess));
  tally.kept += unplaced.size;
  return withCues(
    next,
    next.cues.filter((cue) => !unplaced.has(cue)),
  );
}

/** What the rundown has noted is nobody's work, so a part of it that stays is not counted. */
function revertRundown(step: Step, { show, now }: Context, tally: Tally): Show {
  const { aired = [], imported = [] } = show.rundown;
  const marked = revertMarks(show, step.marks, now, tally);
  return withImported(
    withAired(marked, revertList<Aired>(aired, step.aired, shapes.byId, { kept: 0 })),
    revertList<ImportedRow>(imported, step.imported, shapes.byId, { kept: 0 }),
  );
}

/** `revision` is the one in which the step was made, and `pastGames` are those of its name. */
export function revert(
  step: Step,
  revision: number,
  context: Context,
  tally: Tally,
  pastGames: string[] = [],
): Show {
  const show = withReadingsRestored(context.show, step);
  const variables = withoutFedSince(step.variables, show, revision, tally);
  const assets = revertList<Asset>(show.assets, step.assets, shapes.byId, tally);
  const unwanted = show.assets.filter(({ id }) => !assets.some((asset) => asset.id === id));
  const sources = revertSources(show.sources, step.sources, tally);
  const templates = revertList<Show['templates'][number]>(show.templates, step.templates, shapes.byId, tally);
  const leaving = show.templates.filter(({ id }) => !templates.some((template) => template.id === id));
  let next: Show = {
    ...revertRundown(step, context, tally),
    settings: revertFields(show.settings, step.settings, tally),
    variables: revertList(show.variables, variables, shapes.variables, tally),
    assets: [...assets, ...unwanted],
    templates: leaving.length > 0 ? [...templates, ...leaving] : templates,
    cues: revertCues(step, show, sources, tally),
    rules: step.rules
      ? revertList(show.rules, step.rules, shapes.rules, tally).map((rule) =>
          show.rules.includes(rule) ? rule : planned(rule, context.now),
        )
      : show.rules,
    sources,
    secrets: revertList<Show['secrets'][number]>(show.secrets, step.secrets, shapes.byId, tally),
  };
  // A sheet's rows must have the fields that its cues now have. The graphics follow once the step is out of them.
  next = { ...aligned(next, show.templates), graphics: next.graphics };
  next = withPlaceFound(withinRoom(settleCues(next), show, tally), show.rundown.current);
  next = { ...next, graphics: revertRoster(step, { ...context, show: next }, tally) };

  const within = { ...context, show: next, revision, tally };
  const graphics = next.graphics.map((graphic) => {
    const own = step.graphics.find(({ id }) => id === graphic.id);
    if (own?.realigned && graphic.kind === 'content')
      return withStepReverted(
        graphic,
        restoredGraphic(graphic, own, step.readings, show, tally),
        own,
        within,
      );
    const game = pastGames.includes(graphic.id)
      ? 'past'
      : step.newGames?.includes(graphic.id)
        ? 'begun'
        : undefined;
    return own ? revertGraphic(graphic, own, { ...within, game }) : graphic;
  });
  next = withoutUnused(
    aligned(settleTickers({ ...next, graphics }, context), show.templates),
    leaving,
    tally,
  );
  next = withRefittedRestored(next, step, show);
  next = { ...next, layouts: revertLayouts(next, step.layouts, tally) };

  const inUse = unwanted.filter((asset) => assetUser(next, asset) !== undefined);
  tally.kept += inUse.length;
  return remeasure({ ...next, assets: [...assets, ...inUse] }, context);
}
