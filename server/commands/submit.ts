import { Refusal } from '../../core/refusal';
import { roleFor } from '../../schemas/commands/table';
import { SECOND } from '../../schemas/plain/duration';
import { highest } from '../../schemas/plain/roles';
import type { Show } from '../../schemas/state';
import { permitRole, type Grant } from '../access/grant';
import { holderOf, permitActions, stepOn } from '../access/some-graphics';
import { permitUpload } from '../access/upload-role';
import type { Services } from '../services';
import type { Applied, Order } from '../shows/queue';

/** The API's callers are one actor, so only their connection says which of their requests have an order. */
type Origin = Services & { connection?: object };

/** Where REST, the socket, OSC and triggers all hand in a caller's commands. */
export async function submit(origin: Origin, grant: Grant, show: string, order: Order): Promise<Applied> {
  const { shows, meter, report, connection: caller } = origin;
  const began = performance.now();
  try {
    const needed = roleFor(order.commands);
    permitActions(grant, order.commands);
    permitRole(grant, needed, show);

    const roles = { needed, held: grant.role };
    // What an upload takes, and so what it takes to undo, depends on the show as the queue finds it.
    const precondition = (found: Show): void => {
      for (const command of order.commands)
        if (command.type === 'asset.put')
          roles.needed = highest([roles.needed, permitUpload(grant.role, command.asset, found)]);
      order.precondition?.(found);
    };
    const graphics = {
      actedOn: stepOn(grant, order.commands),
      held: grant.graphics,
      holder: holderOf(grant),
    };
    const applied = await shows.dispatch(show, { roles, graphics, caller, ...order, precondition });
    meter.count('orders');
    meter.count('commands', applied.replay ? 0 : order.commands.length);
    meter.count('order_seconds', (performance.now() - began) / SECOND);
    return applied;
  } catch (error) {
    meter.count('refusals');
    if (error instanceof Refusal && error.reason === 'unavailable') report(error);
    throw error;
  }
}
