export const counters = {
  commands: 'Commands that were carried out',
  refusals: 'Orders that were refused',
  order_seconds: 'Time from receiving orders to having them on disk',
  orders: 'Orders that were carried out; a batch is one',
  sign_in_failures: 'Wrong or revoked tokens',
  webhooks_delivered: 'Webhook messages that were delivered',
  webhook_failures: 'Tries at a webhook that failed',
  source_failures: 'Polls that failed',
  stalled_clients: 'Pages and listeners that were dropped for not reading',
  errors: 'Faults that were logged',
};

/** Counts since the server started, for /metrics. */
export class Meter {
  readonly counts = new Map<string, number>();

  count(name: keyof typeof counters, by = 1): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + by);
  }
}
