/** A rule for each command. */
import type { Command, CommandOf } from '../../schemas/commands';
import type { Kind } from '../../schemas/plain/names';
import type { Graphic, GraphicOf, Show, Ticker } from '../../schemas/state';
import { removeRule, writeRule } from '../automation/rules';
import type { Context } from '../context';
import * as content from '../graphics/content/control';
import * as ticker from '../graphics/ticker/control';
import * as items from '../graphics/ticker/items';
import * as timer from '../graphics/timer/control';
import { Refusal } from '../refusal';
import * as rundown from '../rundown/cues';
import { deliver, fail } from '../sources/deliver';
import * as sources from '../sources/edit';
import { advance } from './advance';
import { setAir } from './air';
import { putAsset, removeAsset } from './assets';
import { findGraphic, findOfKind, putGraphic, removeGraphic, updateGraphic, withGraphic } from './graphics';
import { restyle, updateShow } from './settings';
import { addToVariable, setVariables } from './variables';

type Rule<C> = (command: C, context: Context) => Show;
type Addressed = { graphic: string };

const on =
  <K extends Kind, C extends Addressed>(
    kind: K,
    rule: (graphic: GraphicOf<K>, context: Context, command: C) => Graphic,
  ): Rule<C> =>
  (command, context) =>
    withGraphic(context.show, rule(findOfKind(context.show, command.graphic, kind), context, command));

const onItems = <C extends Addressed>(
  rule: (graphic: Ticker, context: Context, command: C) => Ticker,
): Rule<C> =>
  on('ticker', (graphic, context, command) =>
    ticker.withItems(graphic, rule(graphic, context, command), context),
  );

const air =
  (onAir: (graphic: Graphic) => boolean): Rule<Addressed> =>
  (command, context) => {
    const graphic = findGraphic(context.show, command.graphic);
    return withGraphic(context.show, setAir(graphic, onAir(graphic), context));
  };

/** A follow-on is cancelled too, or it would put the next cue straight back on air. */
const clear = (context: Context): Show => ({
  ...rundown.hold(context.show),
  graphics: context.show.graphics.map((graphic) => setAir(graphic, false, context)),
});

/** Sent alone, these never get here: core/history/perform.ts carries them out. */
function alone({ type }: Command): never {
  throw new Refusal('invalid', `"${type}" cannot be part of a batch; send it alone`, 'type');
}

export const rules: { [T in Command['type']]: Rule<CommandOf<T>> } = {
  'show.advance': (_, context) => advance(context),
  'show.update': updateShow,
  'show.clear': (_, context) => clear(context),
  'show.bin': ({ deleted }, context) => ({
    ...(deleted ? clear(context) : context.show),
    deletedAt: deleted ? context.now : null,
  }),
  'show.undo': alone,
  'show.redo': alone,
  'variables.set': ({ values }, context) => restyle(setVariables(context.show, values), context),
  'variable.add': ({ name, by }, context) => restyle(addToVariable(context.show, name, by), context),
  'asset.put': ({ asset }, context) => restyle(putAsset(context.show, asset), context),
  'asset.remove': ({ asset }, context) => removeAsset(context.show, asset),

  'graphic.remove': ({ graphic }, context) => removeGraphic(graphic, context),
  'graphic.show': air(() => true),
  'graphic.hide': air(() => false),
  'graphic.toggle': air(({ onAir }) => !onAir),

  'ticker.put': (command, context) => putGraphic('ticker', command, context),
  'ticker.update': (command, context) => updateGraphic('ticker', command, context),
  'ticker.start': on('ticker', ticker.start),
  'ticker.stop': on('ticker', ticker.stop),
  'ticker.pause': on('ticker', ticker.pause),
  'ticker.resume': on('ticker', ticker.resume),

  'items.replace': onItems((graphic, context, command) =>
    items.replaceItems(graphic, command.items, context),
  ),
  'items.add': onItems((graphic, context, command) => items.addItems(graphic, command.items, context)),
  'items.update': onItems((graphic, context, command) =>
    items.updateItems(graphic, command.ids, command, context),
  ),
  'items.remove': onItems((graphic, _, { ids }) => items.removeItems(graphic, ids)),
  'item.add': onItems((graphic, context, command) =>
    items.addItem(graphic, command, command.before, context),
  ),
  'item.update': onItems((graphic, context, command) =>
    items.updateItems(graphic, [command.item], command, context),
  ),
  'item.move': onItems((graphic, _, { item, before }) => items.moveItem(graphic, item, before)),
  'item.remove': onItems((graphic, _, { item }) => items.removeItems(graphic, [item])),
  'item.removeNow': on('ticker', (graphic, context, { item }) => ticker.removeNow(graphic, item, context)),

  'timer.put': (command, context) => restyle(putGraphic('timer', command, context), context),
  'timer.update': (command, context) => restyle(updateGraphic('timer', command, context), context),
  'timer.start': on('timer', timer.start),
  'timer.pause': on('timer', timer.pause),
  'timer.reset': on('timer', timer.reset),
  'timer.add': on('timer', (graphic, context, { by }) => timer.add(graphic, by, context)),
  'timer.set': on('timer', (graphic, context, { value }) => timer.set(graphic, value, context)),

  'content.put': (command, context) => putGraphic('content', command, context),
  'content.update': (command, context) => updateGraphic('content', command, context),
  'content.set': on('content', (graphic, context, command) =>
    content.setContent(graphic, command.content, context),
  ),
  'content.next': on('content', content.nextContent),
  'content.score': on('content', (graphic, context, { side, by }) =>
    content.score(graphic, side, by, context),
  ),

  'source.put': sources.writeSource,
  'source.update': sources.writeSource,
  'source.remove': ({ source }, context) => sources.removeSource(source, context),
  'source.approve': sources.decide,
  'source.reject': sources.decide,
  'source.restore': ({ source }, context) => sources.restore(source, context),
  'source.deliver': deliver,
  'source.fail': fail,

  'rule.put': writeRule,
  'rule.update': writeRule,
  'rule.remove': ({ rule }, { show }) => removeRule(show, rule),
  'obs.report': (_, { show }) => show,

  'cue.put': (command, { show }) => rundown.putCue(show, command),
  'cue.update': (command, { show }) =>
    rundown.putCue(show, { ...rundown.findCue(show, command.cue), ...command }),
  'cue.remove': ({ cue }, { show }) => rundown.removeCue(show, cue),
  'cue.move': ({ cue, before }, { show }) => rundown.moveCue(show, cue, before),
  'cue.take': ({ cue }, context) => rundown.takeCue(cue, context),
  'rundown.take': ({ cue }, context) => rundown.takeNext(cue, context),
  'rundown.pick': ({ cue }, { show }) => rundown.pick(show, cue),
  'rundown.hold': (_, { show }) => rundown.hold(show),
  'rundown.rewind': (_, { show }) => rundown.rewind(show),
};
