import type { Logger } from 'pino';
import { SECOND } from '../../schemas/plain/duration';
import type { Peers } from '../cluster/peers';
import type { Meter } from '../monitoring/meter';
import { refusedWith, send, within, type Outage } from '../outbound/request';
import { deliveryOf, type Delivery } from '../store/deliveries';
import type { Webhook } from '../store/records';
import type { Store } from '../store/store';
import type { Clock } from '../time/clock';
import { createScheduler, type Scheduler } from '../time/scheduler';
import { isGone, retryAt } from './back-off';
import { signedHeaders } from './signature';

const TIMEOUT_MS = 10 * SECOND;

interface Parts {
  store: Store;
  clock: Clock;
  peers: Peers;
  log: Logger;
  meter: Meter;
  report: (error: unknown) => void;
}

/** Sends the stored webhook messages. Each receiver gets one at a time and waits for no other. */
export class WebhookSender {
  readonly #running = new Set<string>();
  readonly #abort = new AbortController();
  readonly #alarm: Scheduler;
  #soon: NodeJS.Immediate | undefined;

  constructor(private readonly parts: Parts) {
    this.#alarm = createScheduler(parts.clock, this.wake);
  }

  /** Starts sending the messages that are due. */
  wake = (): void => {
    if (this.#soon) return;
    this.#soon = setImmediate(() => {
      this.#soon = undefined;
      if (!this.#abort.signal.aborted) this.#sendDue().catch(this.#retryLater);
    });
  };

  /** A message that is cut off here is sent again at the next start. */
  stop(): void {
    this.#abort.abort();
    this.#alarm.stop();
  }

  async test(show: string, webhook: Webhook): Promise<Delivery> {
    const event = { id: 0, at: this.#now(), type: 'webhook.test' };
    const message = deliveryOf({ show, webhook: webhook.id }, event, null);
    const tried = { ...message, tries: 1, fault: (await this.#post(webhook, message))?.message ?? null };
    await this.parts.store.deliveries.add(tried);
    return tried;
  }

  #now = (): number => Math.floor(this.parts.clock());

  #retryLater = (error: unknown): void => {
    if (this.#abort.signal.aborted) return;
    this.parts.report(error);
    this.#alarm.plan('', this.#now() + SECOND);
  };

  async #sendDue(): Promise<void> {
    const { store, peers } = this.parts;
    let next = Infinity;
    for (const { show, webhook, dueAt } of await store.deliveries.lanes()) {
      const key = `${show} ${webhook}`;
      if (this.#running.has(key) || !peers.hasLease(show)) continue;
      if (dueAt > this.#now()) {
        next = Math.min(next, dueAt);
        continue;
      }
      this.#running.add(key);
      void this.#drain(show, webhook)
        .finally(() => this.#running.delete(key))
        .then(this.wake, this.#retryLater);
    }
    if (next < Infinity) this.#alarm.plan('', next);
  }

  async #drain(show: string, id: string): Promise<void> {
    const { store, peers, log } = this.parts;
    for (let message; (message = await store.deliveries.next({ show, webhook: id }, this.#now()));) {
      const webhook = await store.webhooks.get(show, id);
      if (!peers.hasLease(show)) return;
      const tries = message.tries + 1;
      if (!webhook || webhook.paused) {
        await store.deliveries.settle({ ...message, tries, dueAt: null, fault: 'The webhook was paused' });
        continue;
      }
      const outage = await this.#post(webhook, message);
      this.#abort.signal.throwIfAborted();
      const dueAt = outage ? retryAt(tries, outage, this.#now()) : null;
      await store.deliveries.settle({ ...message, tries, dueAt, fault: outage?.message ?? null });
      if (outage && dueAt === null)
        log.warn({ show, webhook: id, cause: outage.message }, 'A webhook message was given up');
      if (outage && isGone(outage) && (await store.webhooks.get(show, id))?.url === webhook.url)
        await store.webhooks.put(show, { ...webhook, paused: true });
    }
  }

  /** A redirect is a failure, as Standard Webhooks asks, so a receiver cannot send the request elsewhere. */
  async #post({ url, secret }: Webhook, { id, body }: Delivery): Promise<Outage | undefined> {
    const headers = signedHeaders(secret, id, body, this.#now());
    const outage = await within(TIMEOUT_MS, this.#abort.signal, async (signal) => {
      const { response } = await send({ url: new URL(url), reach: 'anywhere', headers, body, signal });
      response.destroy();
      if ((response.statusCode ?? 0) >= 300) throw refusedWith(response);
      return undefined;
    }).catch((error: Outage) => error);
    this.parts.meter.count(outage ? 'webhook_failures' : 'webhooks_delivered');
    return outage;
  }
}
