/** A handler for each command. Those of a kind's own commands are in that kind's folder. */
import type { Command, CommandOf } from '../../schemas/commands/table';
import { kinds, type Graphic, type Kind, type Kinds } from '../../schemas/graphics/registry';
import type { Show } from '../../schemas/state';
import { removeRule, writeRule } from '../automation/rules';
import type { Context } from '../context';
import { behaviours } from '../graphics/registry';
import { putLayout, removeLayout, updateLayout } from '../layouts/edit';
import { putPackage } from '../packages/upload';
import { Refusal } from '../refusal';
import { correct } from '../rundown/corrections';
import * as rundown from '../rundown/cues';
import { remember } from '../rundown/exported-imported';
import { importCues } from '../rundown/import';
import { rewind } from '../rundown/rewind';
import { deliver, fail } from '../sources/deliver';
import * as sources from '../sources/edit';
import { stopClock } from '../sources/stop-clock';
import { withEditsNoted } from '../sources/tickers';
import { putTemplate, removeTemplate } from '../templates/edit';
import { advance } from './advance';
import { setAir } from './air';
import { findGraphic, findOfKind, withGraphic } from './graphics';
import { remeasure, remeasureAll, updateShow } from './settings';
import { putAsset, removeAsset } from './uploads';
import { addToVariable, setVariables } from './variables';
import { putGraphic, removeGraphic, updateGraphic } from './write-graphic';

type Handler<C> = (command: C, context: Context) => Show;
type HandlersOf<Types extends Command['type']> = { [T in Types]: Handler<CommandOf<T>> };
type Addressed = { graphic: string };

function handlersOfKind(kind: Kind): [type: string, handler: Handler<never>][] {
  type Own = (graphic: Graphic, context: Context, command: Addressed) => Graphic;
  const own = Object.entries(behaviours[kind].handlers) as [string, Own][];
  return [
    [`${kind}.put`, (command, context) => putGraphic(kind, command, context)],
    [`${kind}.update`, (command, context) => updateGraphic(kind, command, context)],
    ...own.map(([type, handle]): [string, Handler<Addressed>] => [
      type,
      (command, context) => {
        const { show } = context;
        const graphic = handle(findOfKind(show, command.graphic, kind), context, command);
        return withEditsNoted(show, withGraphic(show, graphic), graphic.id);
      },
    ]),
  ];
}

const ofKinds = Object.fromEntries(kinds.flatMap(handlersOfKind)) as HandlersOf<
  { [K in Kind]: keyof Kinds[K]['commands'] }[Kind]
>;

const air =
  (onAir: (graphic: Graphic) => boolean): Handler<Addressed> =>
  (command, context) => {
    const graphic = findGraphic(context.show, command.graphic);
    return withGraphic(context.show, setAir(graphic, onAir(graphic), context));
  };

/** A follow-on is cancelled too, or it would put the next cue straight back on air. */
const clear = (context: Context, stays: (graphic: Graphic) => boolean): Show => ({
  ...rundown.hold(context.show),
  graphics: context.show.graphics.map((graphic) =>
    stays(graphic) ? graphic : setAir(graphic, false, context),
  ),
});

/** An undo or a redo that is sent alone never gets here: core/history/take-back.ts carries it out. */
function alone({ type }: Command): never {
  throw new Refusal('invalid', `"${type}" cannot be part of a batch; send it alone`, 'type');
}

export const handlers: HandlersOf<Command['type']> = {
  ...ofKinds,

  'show.advance': (_, context) => advance(context),
  'show.remeasure': (_, context) => remeasureAll(context),
  'show.update': updateShow,
  'show.clear': (_, context) => clear(context, ({ settings }) => settings.pinned),
  'show.bin': ({ deleted }, context) => ({
    ...(deleted ? clear(context, () => false) : context.show),
    deletedAt: deleted ? context.now : null,
  }),
  'show.undo': alone,
  'show.redo': alone,
  // `context.run` measures the texts that name the variables: see variable-runs.ts.
  'variables.set': ({ values }, { show }) => setVariables(show, values),
  'variable.add': ({ name, by }, { show }) => addToVariable(show, name, by),
  'asset.put': ({ asset }, context) => remeasure(putAsset(context.show, asset), context),
  'asset.remove': ({ asset }, context) => remeasure(removeAsset(context.show, asset), context),

  'package.put': putPackage,
  'template.put': putTemplate,
  'template.remove': ({ template }, { show }) => removeTemplate(show, template),

  'layout.put': (command, { show }) => putLayout(command, show),
  'layout.update': (command, { show }) => updateLayout(command, show),
  'layout.remove': ({ layout }, { show }) => removeLayout(layout, show),

  'graphic.remove': ({ graphic }, context) => removeGraphic(graphic, context),
  'graphic.show': air(() => true),
  'graphic.hide': air(() => false),
  'graphic.toggle': air(({ onAir }) => !onAir),

  'source.put': sources.writeSource,
  'source.update': sources.writeSource,
  'source.remove': ({ source }, context) => sources.removeSource(source, context),
  'source.approve': sources.decide,
  'source.reject': sources.decide,
  'source.restore': ({ source }, context) => sources.restore(source, context),
  'source.deliver': deliver,
  'source.stop-clock': stopClock,
  'source.fail': fail,

  'rule.put': writeRule,
  'rule.update': writeRule,
  'rule.remove': ({ rule }, { show }) => removeRule(show, rule),
  'obs.report': (_, { show }) => show,
  // The server acts on the entry once it is saved, so neither a preview nor an undo reaches OBS.
  'obs.switch': ({ scene }, { show, log }) => (log({ type: 'obs.asked', name: scene }), show),
  'obs.fail': ({ scene, detail }, { show, log }) => (log({ type: 'obs.failed', name: scene, detail }), show),

  'cue.put': rundown.putCue,
  'cue.update': (command, context) =>
    rundown.putCue({ ...rundown.findCue(context.show, command.cue), ...command }, context),
  'cues.import': (command, { show }) => importCues(show, command),
  'cue.remove': ({ cue }, { show }) => rundown.removeCue(show, cue),
  'cue.move': ({ cue, before }, { show }) => rundown.moveCue(show, cue, before),
  'cue.take': ({ cue }, context) => rundown.takeCue(cue, context),
  'rundown.take': ({ cue }, context) => rundown.takeNext(cue, context),
  'rundown.pick': ({ cue }, { show }) => rundown.pick(show, cue),
  'rundown.remember': (command, { show }) => remember(show, command),
  'rundown.hold': (_, { show }) => rundown.hold(show),
  'rundown.rewind': (_, { show }) => rewind(show),
  'rundown.correct': (_, context) => correct(context),
};
