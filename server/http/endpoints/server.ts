import { version } from '../../monitoring/version';
import { endpoint, type Endpoint } from '../endpoint';

export const serverEndpoints: Endpoint[] = [
  endpoint({
    id: 'health.read',
    at: 'GET /health',
    summary: 'Ask whether the process is alive',
    role: null,
    answer: 'Health',
    handle: ({ shows, build }) => ({
      status: 'ok',
      now: shows.now(),
      version,
      build,
      memoryBytes: process.memoryUsage.rss(),
    }),
  }),
  endpoint({
    id: 'ready.read',
    at: 'GET /ready',
    summary: 'Ask whether it can save a change; 503 while it cannot',
    role: null,
    answer: 'Ready',
    async handle({ canSave }) {
      await canSave();
      return { status: 'ready' };
    },
  }),
  endpoint({
    id: 'metrics.read',
    at: 'GET /metrics',
    summary: 'Read Prometheus metrics',
    role: 'viewer',
    answer: 'text/plain',
    handle: async (call) => (await import('../../monitoring/metrics')).scrape(call),
  }),
  endpoint({
    id: 'openapi.read',
    at: 'GET /openapi.json',
    summary: 'Read this document',
    role: null,
    answer: 'application/json',
    handle: ({ reference }) => reference(),
  }),
];
