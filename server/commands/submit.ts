import { Refusal } from '../../core/refusal';
import { roleFor } from '../../schemas/commands/table';
import { SECOND } from '../../schemas/plain/duration';
import { permit, type Grant } from '../access/grant';
import type { Services } from '../services';
import type { Applied, Order } from '../shows/queue';

/** Where REST, the socket, OSC and triggers all hand in a caller's commands. */
export async function submit(services: Services, grant: Grant, show: string, order: Order): Promise<Applied> {
  const { shows, meter, report } = services;
  const began = performance.now();
  try {
    const needed = roleFor(order.commands);
    permit(grant, needed, show);
    const applied = await shows.dispatch(show, { roles: { needed, held: grant.role }, ...order });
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
