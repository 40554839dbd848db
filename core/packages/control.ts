/** The commands that only a package takes: its steps and its own actions. */
import type { CommandOf } from '../../schemas/commands/table';
import { checkValues } from '../../schemas/content';
import { oneOf } from '../../schemas/fields';
import type { ContentGraphic } from '../../schemas/graphics/content/state';
import { SECOND } from '../../schemas/plain/duration';
import { limits } from '../../schemas/plain/limits';
import { UNKNOWN_STEPS } from '../../schemas/plain/package';
import { templatesOf } from '../../templates/catalogue';
import type { Template } from '../../templates/declaration';
import { actionsOf, hasSteps, stepCountOf } from '../../templates/packages';
import { templateOf } from '../../templates/registry';
import { picturesAmong } from '../../templates/uploads';
import type { Context } from '../context';
import { viewContent } from '../graphics/content/view';
import { Refusal } from '../refusal';
import { requireAsset } from '../show/assets';
import { findOfKind } from '../show/graphics';
import { stepOf } from './steps';

/** Enough for a page that hears of several in one patch, or whose package is still loading. */
const KEPT = { actions: 16, for: 10 * SECOND };

const templateUp = (graphic: ContentGraphic, { show, now }: Context): Template =>
  templateOf(viewContent(graphic, now).content, templatesOf(show));

function requireOnAir({ id, onAir }: ContentGraphic): void {
  if (!onAir) throw new Refusal('conflict', `"${id}" is off air; show it first`);
}

const hidden = ({ id }: ContentGraphic, { run, show }: Context) =>
  findOfKind(run(show, [{ type: 'graphic.hide', graphic: id }]), id, 'content');

export function takeStep(
  graphic: ContentGraphic,
  context: Context,
  { to, by }: CommandOf<'content.step'>,
): ContentGraphic {
  const template = templateUp(graphic, context);
  if (!hasSteps(template))
    throw new Refusal('conflict', `"${graphic.id}" shows the template "${template.id}", which has no steps`);
  if (to !== undefined && by !== undefined) throw new Refusal('invalid', 'Give "to" or "by", not both', 'by');
  const known = stepCountOf(template);
  const count = known === UNKNOWN_STEPS ? limits.packageSteps : known;
  if (to !== undefined && to >= count)
    throw new Refusal(
      'invalid',
      `"to" takes 0 to ${count - 1}, since "${template.id}" has ${count} steps`,
      'to',
    );
  requireOnAir(graphic);
  const from = stepOf(graphic, context.now).index;
  const index = to ?? Math.max(0, from + (by ?? 1));
  if (index >= count) return hidden(graphic, context);
  if (index === from) return graphic;
  context.log({ type: 'content.stepped', graphic: graphic.id, step: index, detail: `Step ${index + 1}` });
  return { ...graphic, step: { index, at: context.now } };
}

export function runAction(
  graphic: ContentGraphic,
  context: Context,
  command: CommandOf<'content.action'>,
): ContentGraphic {
  const template = templateUp(graphic, context);
  const known = actionsOf(template);
  if (known.length === 0)
    throw new Refusal(
      'conflict',
      `"${graphic.id}" shows the template "${template.id}", which has no actions`,
    );
  const action = known.find(({ id }) => id === command.action);
  if (!action) {
    const ids = oneOf(known.map(({ id }) => id));
    throw new Refusal('invalid', `"action" takes ${ids}, not ${JSON.stringify(command.action)}`, 'action');
  }
  const checked = checkValues(action.fields, command.values ?? {}, 'values');
  if (checked.fault) throw new Refusal('invalid', checked.fault.detail, checked.fault.field);
  const values = checked.value;
  for (const { id, field } of picturesAmong(action.fields, values, 'values'))
    requireAsset(context.show, id, 'image', field);
  requireOnAir(graphic);
  const earlier = graphic.actions ?? [];
  const run = { serial: (earlier.at(-1)?.serial ?? 0) + 1, action: action.id, values, at: context.now };
  context.log({ type: 'content.acted', graphic: graphic.id, action: action.id, name: action.name });
  return {
    ...graphic,
    actions: [...earlier.filter(({ at }) => context.now - at < KEPT.for), run].slice(-KEPT.actions),
  };
}
