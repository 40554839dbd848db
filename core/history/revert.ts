/** Takes a step back through the ordinary rules, so that the picture changes as it would for any command. */
import type { Asset, ContentGraphic, Cue, Graphic, Show, Ticker, Timer } from '../../schemas/state';
import { planned } from '../automation/timetable';
import type { Context } from '../context';
import { equal } from '../equal';
import { contentAirChanged, withSettings } from '../graphics/content/control';
import { configureTicker, pause, start, stop, withItems } from '../graphics/ticker/control';
import { measureItem } from '../graphics/ticker/measure';
import { configureTimer } from '../graphics/timer/control';
import { viewTimer } from '../graphics/timer/view';
import { hideTime, setAir } from '../show/air';
import { assetUser } from '../show/assets';
import { restyle } from '../show/settings';
import { revertFields, revertList, type Tally } from './delta';
import { graphicStep, marksOf, shapes, type GraphicStep, type Step } from './step';

function revertTicker(ticker: Ticker, step: GraphicStep, context: Context, tally: Tally): Ticker {
  let next = configureTicker(ticker, revertFields(ticker.settings, step.settings, tally), context);
  if (step.items) {
    const present = new Set(next.items);
    const items = revertList(next.items, step.items, shapes.items, tally).map((item) =>
      present.has(item) ? item : measureItem(item, next.settings, context),
    );
    next = withItems(next, { ...next, items }, context);
    // What "remove now" blanked is drawn again.
    const back = new Set(step.items.displaced.map(({ key }) => key));
    const frozen = next.tape?.frozen.map(({ blank, ...cell }) =>
      blank && !back.has(cell.item.id) ? { ...cell, blank } : cell,
    );
    if (next.tape && frozen) next = { ...next, tape: { ...next.tape, frozen } };
  }
  if (!step.status) return next;
  if (next.status !== step.status.after) {
    tally.kept++;
    return next;
  }
  const { before } = step.status;
  if (before === 'stopped') return stop(next, context);
  return before === 'running' ? start(next, context) : pause(start(next, context), context);
}

/** The old run is put back as it was. It holds timestamps, so the time that would have run has run. */
function revertTimer(timer: Timer, step: GraphicStep, context: Context, tally: Tally): Timer {
  const settings = revertFields(timer.settings, step.settings, tally);
  const untouched =
    step.run &&
    equal(viewTimer(timer, context.now), viewTimer({ ...timer, run: step.run.after }, context.now));
  if (!step.run || !untouched) {
    if (step.run) tally.kept++;
    return configureTimer(timer, settings, context);
  }
  const next = { ...timer, settings, run: step.run.before };
  context.log({ type: 'timer.adjusted', graphic: timer.id, valueMs: viewTimer(next, context.now).valueMs });
  return next;
}

function revertContent(
  graphic: ContentGraphic,
  step: GraphicStep,
  context: Context,
  tally: Tally,
): ContentGraphic {
  const next = withSettings(graphic, revertFields(graphic.settings, step.settings, tally), context);
  return step.index === undefined ? next : { ...next, index: step.index, changedAt: context.now };
}

function revertGraphic(graphic: Graphic, step: GraphicStep, context: Context, tally: Tally): Graphic {
  // Off air first and on air last, so that the log never has the content between as aired.
  let next = step.onAir === false ? setAir(graphic, false, context) : graphic;
  if (next.kind === 'ticker') next = revertTicker(next, step, context, tally);
  else if (next.kind === 'timer') next = revertTimer(next, step, context, tally);
  else next = revertContent(next, step, context, tally);
  if ('hideAfter' in step.settings) next = { ...next, hidesAt: hideTime(next, context.now) };
  return step.onAir && !next.onAir ? backOnAir(next, context) : next;
}

/** A ticker that was on air and stopped or paused comes back so. */
function backOnAir(graphic: Graphic, context: Context): Graphic {
  const shown = setAir(graphic, true, context);
  if (graphic.kind !== 'ticker' || shown.kind !== 'ticker' || graphic.status === 'running') return shown;
  return graphic.status === 'stopped' ? stop(shown, context) : pause(shown, context);
}

/** A new graphic is removed again only if nothing has written to it since. */
function revertRoster({ roster }: Step, context: Context, tally: Tally): Graphic[] {
  const { graphics } = context.show;
  const compare = (added: Graphic, now: Graphic) => {
    const since = graphicStep(added, now);
    return since?.items ? { items: {} } : (since?.settings ?? {});
  };
  const reverted = revertList(graphics, roster, { ...shapes.roster, compare }, tally);
  for (const graphic of graphics) if (!reverted.includes(graphic)) setAir(graphic, false, context);
  return reverted.flatMap((graphic) => {
    if (graphics.includes(graphic)) return [graphic];
    if (reverted.some((other) => other.id === graphic.id && graphics.includes(other))) return [];
    if (!graphic.onAir) return [graphic];
    // A playlist has turned since its index was last written down.
    const turned = graphic.kind === 'content' ? contentAirChanged(graphic, graphic, context) : graphic;
    return [backOnAir({ ...turned, onAir: false }, context)];
  });
}

export function revert(step: Step, context: Context, tally: Tally): Show {
  const { show } = context;
  const assets = revertList<Asset>(show.assets, step.assets, shapes.byId, tally);
  const unwanted = show.assets.filter(({ id }) => !assets.some((asset) => asset.id === id));
  const { marks } = revertFields(marksOf(show), step.marks, tally);
  let next: Show = {
    ...show,
    settings: revertFields(show.settings, step.settings, tally),
    variables: revertList(show.variables, step.variables, shapes.variables, tally),
    assets: [...assets, ...unwanted],
    cues: revertList<Cue>(show.cues, step.cues, shapes.byId, tally),
    rules: step.rules
      ? revertList(show.rules, step.rules, shapes.rules, tally).map((rule) =>
          show.rules.includes(rule) ? rule : planned(rule, context.now),
        )
      : show.rules,
    sources: revertList(show.sources, step.sources, shapes.sources, tally),
    secrets: revertList<Show['secrets'][number]>(show.secrets, step.secrets, shapes.byId, tally),
    // A follow-on whose time has passed must not fire the moment that it is back.
    rundown: {
      ...show.rundown,
      ...marks,
      followAt: (marks.followAt ?? 0) > context.now ? marks.followAt : null,
    },
  };
  next = { ...next, graphics: revertRoster(step, { ...context, show: next }, tally) };

  const within = { ...context, show: next };
  const graphics = next.graphics.map((graphic) => {
    const own = step.graphics.find(({ id }) => id === graphic.id);
    return own ? revertGraphic(graphic, own, within, tally) : graphic;
  });
  next = { ...next, graphics };

  const inUse = unwanted.filter((asset) => assetUser(next, asset) !== undefined);
  tally.kept += inUse.length;
  return restyle({ ...next, assets: [...assets, ...inUse] }, context);
}
