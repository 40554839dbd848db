import { Readable } from 'node:stream';
import type { Refusal } from '../../../core/refusal';
import {
  airingsFileQuery,
  airingsQuery,
  eventsQuery,
  logFileQuery,
  logQuery,
} from '../../../schemas/requests';
import { streamEvents } from '../../realtime/event-stream';
import { countAirings } from '../../store/airings';
import { attach, endpoint, type Endpoint } from '../endpoint';
import { readShow } from '../orders';

export const asRunEndpoints: Endpoint[] = [
  endpoint({
    id: 'events.listen',
    at: 'GET /shows/:show/events',
    summary: 'Listen to the log as server-sent events. Last-Event-ID resumes after that entry',
    role: 'editor',
    query: eventsQuery,
    answer: 'text/event-stream',
    async handle(call) {
      const show = await readShow(call).catch((error: Refusal) => {
        if (error.reason !== 'unavailable') throw error;
      });
      // A browser gives up for good on a 503, but comes back to a stream that has ended.
      if (!show) return 'retry: 1000\n\n';
      const { id } = show;
      const resumed = String(call.request.headers['last-event-id']);
      const after = /^\d{1,15}$/.test(resumed) ? Number(resumed) : call.query.after;
      await streamEvents(
        call,
        { show: id, grant: call.grant, after, types: call.query.type },
        () => call.reply.hijack().raw,
      );
    },
  }),
  endpoint({
    id: 'log.read',
    at: 'GET /shows/:show/log',
    summary: 'Read or search the as-run log, a page at a time, oldest first',
    role: 'editor',
    query: logQuery,
    answer: 'Log',
    async handle(call) {
      const { limit, ...filter } = call.query;
      const found = await call.store.log.page((await readShow(call)).id, filter, limit + 1);
      const entries = filter.after === undefined ? found.slice(-limit) : found.slice(0, limit);
      return { entries, more: found.length > limit };
    },
  }),
  endpoint({
    id: 'log.export',
    at: 'GET /shows/:show/log.csv',
    summary: 'Save the as-run log as CSV',
    role: 'editor',
    query: logFileQuery,
    answer: 'text/csv',
    async handle(call) {
      const { id } = await readShow(call);
      const { logCsv } = await import('../../data/export');
      attach(call.reply, `${id}-as-run.csv`);
      return Readable.from(logCsv(call.store.log.scan(id, call.query), call.query.timeZone), {
        objectMode: false,
      });
    },
  }),
  endpoint({
    id: 'airings.read',
    at: 'GET /shows/:show/airings',
    summary: 'Count how often each ticker item aired',
    role: 'editor',
    query: airingsQuery,
    answer: 'Airings',
    handle: async (call) => ({
      items: await countAirings(call.store, (await readShow(call)).id, call.query),
    }),
  }),
  endpoint({
    id: 'airings.export',
    at: 'GET /shows/:show/airings.csv',
    summary: 'Save those counts as CSV',
    role: 'editor',
    query: airingsFileQuery,
    answer: 'text/csv',
    async handle(call) {
      const { id } = await readShow(call);
      const { airingsCsv } = await import('../../data/export');
      attach(call.reply, `${id}-airings.csv`);
      return airingsCsv(await countAirings(call.store, id, call.query), call.query.timeZone);
    },
  }),
];
