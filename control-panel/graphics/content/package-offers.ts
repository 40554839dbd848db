/** A package's steps and actions, as cue steps and as buttons. A graphic that has no package is offered neither. */
import { valuesSchemaOf } from '../../../schemas/content';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { limits } from '../../../schemas/plain/limits';
import type { Show } from '../../../schemas/state';
import type { PackageAction, Template } from '../../../templates/declaration';
import { actionsOf, hasSteps } from '../../../templates/packages';
import { withChanged, type OfferedCommand } from '../../forms/offered-commands';
import { plainSpec, specsOf, type Spec, type Values } from '../../forms/spec';

/** Those of its content, of its playlist and of what cues give it. */
function templatesFor({ id, settings }: ContentGraphic, { cues, templates }: Show): Template[] {
  const cued = cues.flatMap(({ commands }) =>
    commands.flatMap((step) => (step.type === 'content.set' && step.graphic === id ? [step.content] : [])),
  );
  const ids = new Set([settings.content, ...settings.playlist, ...cued].map(({ template }) => template));
  return [...ids].flatMap((used) => templates.find((template) => template.id === used) ?? []);
}

const actionsAmong = (templates: Template[]): PackageAction[] =>
  templates
    .flatMap(actionsOf)
    .filter(({ id }, index, all) => all.findIndex((one) => one.id === id) === index);

const asOnTheDesk = (spec: Spec): Spec =>
  spec.key === 'to'
    ? { ...spec, ordinal: true, most: limits.packageSteps, description: 'The first is 1' }
    : spec;

const withSteps = (offered: OfferedCommand[], templates: Template[]) =>
  offered.flatMap((offer) => {
    if (offer.type !== 'content.step') return offer;
    return templates.some(hasSteps) ? { ...offer, specs: offer.specs.map(asOnTheDesk) } : [];
  });

export const actionName = ({ id, name }: PackageAction): string => name || id;

export const usualValues = ({ fields }: PackageAction): Values =>
  Object.fromEntries(fields.map((field) => [field.name, field.default]));

export const valueSpecs = ({ fields }: PackageAction): Spec[] => specsOf(valuesSchemaOf(fields));

const groupOf = (action: PackageAction | undefined): Spec[] =>
  action?.fields.length ? [{ ...plainSpec('values', 'Values', 'group'), fields: valueSpecs(action) }] : [];

const running = (action: PackageAction): Values => ({ action: action.id, values: usualValues(action) });

export function withPackageSteps(
  all: OfferedCommand[],
  graphic: ContentGraphic,
  show: Show,
): OfferedCommand[] {
  const templates = templatesFor(graphic, show);
  const offered = withSteps(all, templates);
  const actions = actionsAmong(templates);
  if (!actions[0]) return offered.filter(({ type }) => type !== 'content.action');
  const chosenIn = (step: Values) => actions.find(({ id }) => id === step.action);
  const choice: Spec = {
    ...plainSpec('action', 'Action', 'choice'),
    options: actions.map(({ id }) => id),
    optionLabels: Object.fromEntries(actions.map((action) => [action.id, actionName(action)])),
  };
  return withChanged(offered, 'content.action', {
    values: running(actions[0]),
    varying: {
      specs: (step) => [choice, ...groupOf(chosenIn(step))],
      changed(step, before) {
        const action = chosenIn(step);
        return action && step.action !== before.action ? { ...step, ...running(action) } : step;
      },
    },
  });
}

export function withPackageButtons(
  all: OfferedCommand[],
  graphic: ContentGraphic,
  show: Show,
): OfferedCommand[] {
  const templates = templatesFor(graphic, show);
  const actions = actionsAmong(templates);
  const labelOf = (action: PackageAction) =>
    actions.some((other) => other !== action && actionName(other) === actionName(action))
      ? `Run “${actionName(action)}” (${action.id})`
      : `Run “${actionName(action)}”`;
  return withSteps(all, templates).flatMap((offer) =>
    offer.type === 'content.action'
      ? actions.map((action) => ({
          ...offer,
          label: labelOf(action),
          values: running(action),
          specs: groupOf(action),
        }))
      : offer,
  );
}
