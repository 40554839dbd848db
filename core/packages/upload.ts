/** Adding a package's upload with the templates that were found in it. */
import type { CommandOf } from '../../schemas/commands/table';
import { limits } from '../../schemas/plain/limits';
import type { Show } from '../../schemas/state';
import type { PackageTemplate } from '../../templates/declaration';
import type { Context } from '../context';
import { withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { findTemplate, putTemplate } from '../templates/edit';
import { withNewDefaults } from './new-defaults';

type Putting = CommandOf<'template.put'>;

/** A CasparCG page that declares no fields has had them named by its user, who need not do that again. */
function withUsersSettings(given: Putting, old: PackageTemplate): Putting {
  if (old.package.format !== 'caspar') return given;
  if (given.package?.format !== 'caspar' || given.fields.length > 0) return given;
  const { id: _id, drawing: _drawing, package: was, ...declared } = old;
  const { keys, data, steps, outSeconds } = was;
  return {
    ...given,
    ...declared,
    box: given.box,
    package: { ...given.package, keys, data, steps, outSeconds },
  } as Putting;
}

/** It keeps a name that its user gave it, and its place among the graphics of a zip. */
function inPlaceOf(old: PackageTemplate, given: Putting): Putting {
  const { givenName = old.name, under } = old.package;
  return {
    ...given,
    ...(old.name !== givenName && { name: old.name }),
    package: given.package && { ...(under && { under }), ...given.package },
  };
}

function withTemplate(given: Putting, context: Context): Show {
  const old = context.show.templates.find(({ id }) => id === given.template);
  if (old?.drawing !== 'package') return putTemplate(given, context);
  const next = putTemplate(inPlaceOf(old, withUsersSettings(given, old)), context);
  return withNewDefaults(next, old, findTemplate(next, old.id));
}

export function putPackage(
  { template: named, asset, templates }: CommandOf<'package.put'>,
  context: Context,
): Show {
  const { show } = context;
  // It replaces only the id that the caller wrote, and what an earlier zip brought under that id.
  const other = show.templates.find(
    (one) =>
      one.id !== named &&
      !(one.drawing === 'package' && one.package.under === named) &&
      templates.some((own) => own.template === one.id),
  );
  if (other)
    throw new Refusal(
      'conflict',
      `One of this package's graphics would replace the ${other.drawing} "${other.id}"; upload it under another id`,
    );
  const old = show.assets.find(({ id }) => id === asset.id);
  if (old && old.kind !== asset.kind)
    throw new Refusal(
      'conflict',
      `Another file has the id "${asset.id}", which this package needs; remove it first`,
    );
  const next = templates.reduce(
    (current, given) => withTemplate(given, { ...context, show: current }),
    old?.hash === asset.hash ? show : { ...show, assets: withEntry(show.assets, asset) },
  );
  // Counted last, since the package that this one replaces has left by now.
  requireRoom('show', next.assets.length, limits.assets, 'uploaded files');
  return next;
}
