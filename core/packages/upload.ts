/** Adding a package's upload with the templates that were found in it. */
import type { CommandOf } from '../../schemas/commands/table';
import { limits } from '../../schemas/plain/limits';
import type { Show } from '../../schemas/state';
import type { Context } from '../context';
import { withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { putTemplate } from '../templates/edit';

type Putting = CommandOf<'template.put'>;

/** A CasparCG page that declares no fields has had them named by its user, who need not do that again. */
function withUsersSettings(given: Putting, show: Show): Putting {
  const old = show.templates.find(({ id }) => id === given.template);
  if (old?.drawing !== 'package' || old.package.format !== 'caspar') return given;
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

export function putPackage(
  { template: named, asset, templates }: CommandOf<'package.put'>,
  context: Context,
): Show {
  const { show } = context;
  // Only the id that the caller wrote may take a design's place.
  const design = show.templates.find(
    ({ id, drawing }) => drawing === 'design' && id !== named && templates.some((own) => own.template === id),
  );
  if (design)
    throw new Refusal(
      'conflict',
      `One of this package's graphics would replace the design "${design.id}"; upload it under another id`,
    );
  const old = show.assets.find(({ id }) => id === asset.id);
  if (old && old.kind !== asset.kind)
    throw new Refusal(
      'conflict',
      `Another file has the id "${asset.id}", which this package needs; remove it first`,
    );
  const next = templates.reduce(
    (current, given) => putTemplate(withUsersSettings(given, current), { ...context, show: current }),
    old?.hash === asset.hash ? show : { ...show, assets: withEntry(show.assets, asset) },
  );
  // Counted last, since the package that this one replaces has left by now.
  requireRoom('show', next.assets.length, limits.assets, 'uploaded files');
  return next;
}
