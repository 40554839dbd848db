/** Prometheus metrics. This is loaded at the first scrape. */
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import type { Services } from '../services';
import { counters } from './meter';

let registry: Registry | undefined;

function register({ meter, shows, attendance }: Services): Registry {
  const own = new Registry();
  const registers = [own];
  collectDefaultMetrics({ register: own });
  for (const [name, help] of Object.entries(counters)) {
    function collect(this: Counter): void {
      this.reset();
      this.inc(meter.counts.get(name) ?? 0);
    }
    new Counter({ name: `strapline_${name}_total`, help, registers, collect });
  }
  const gauges: [string, string, () => number][] = [
    ['outputs', 'Overlay and stage pages on this node', () => attendance.count('outputs')],
    ['operators', 'Panels on this node', () => attendance.count('operators')],
    ['shows_in_memory', 'Shows that this node has loaded', () => shows.cache.queues.size],
  ];
  for (const [name, help, read] of gauges) {
    function collect(this: Gauge): void {
      this.set(read());
    }
    new Gauge({ name: `strapline_${name}`, help, registers, collect });
  }
  return own;
}

export const scrape = (services: Services): Promise<string> => (registry ??= register(services)).metrics();
