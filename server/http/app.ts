import Fastify, { type FastifyInstance } from 'fastify';
import { MINUTE } from '../../schemas/plain/duration';
import { limits } from '../../schemas/plain/limits';
import { problem } from '../errors/problem';
import type { Services } from '../services';
import { addApi, API_PREFIX } from './api';
import { takeBodiesAsBytes } from './body';
import { answerErrorsAsProblems, sendProblem } from './errors';
import { addPackages } from './packages';
import { addPages } from './pages';
import { addUploads } from './uploads';

/** Where load balancers and Prometheus look unless they are told otherwise. */
const AT_THE_ROOT = /^\/(?:health|ready|metrics)(?:\?|$)/;

/** Routes that skip the Host check. They hold nothing of a show, an overlay must never be an error, and a health probe may use any name. */
const UNDER_ANY_NAME = /^\/(?:overlay|stage|assets\/|fonts\/|icon\.svg|api\/v1\/(?:health|ready)$)/;

/** zod checks requests, so Fastify's own validator is left out of the build. */
const unused = () => (): never => {
  throw new Error('A route declares a JSON schema');
};

export async function createApp(services: Services): Promise<FastifyInstance> {
  const app = Fastify({
    bodyLimit: limits.bodyBytes,
    // An upload that has stalled gives its memory back.
    requestTimeout: 5 * MINUTE,
    forceCloseConnections: true,
    schemaController: { compilersFactory: { buildValidator: unused, buildSerializer: unused } },
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 2_000 },
    rewriteUrl: ({ url = '' }) => (AT_THE_ROOT.test(url) ? API_PREFIX + url : url),
    frameworkErrors: (error, _request, reply) => sendProblem(reply, problem(400, error.message)),
  });
  app.addHook('onRequest', (request, reply, done) => {
    // An overlay's address holds its token.
    reply.headers({ 'x-content-type-options': 'nosniff', 'referrer-policy': 'same-origin' });
    if (!UNDER_ANY_NAME.test(request.routeOptions.url ?? '')) services.site.requireHost(request.headers);
    done();
  });
  if (services.log.isLevelEnabled('debug')) {
    // The route's pattern, since the address itself may hold a token or a trigger's secret.
    app.addHook('onResponse', ({ method, routeOptions: { url: route } }, reply, done) => {
      services.log.debug(
        { method, route, status: reply.statusCode, ms: Math.round(reply.elapsedTime) },
        'Answered',
      );
      done();
    });
  }
  takeBodiesAsBytes(app);
  answerErrorsAsProblems(app, services.report);
  addApi(app, services);
  addUploads(app, services);
  addPackages(app, services);
  await addPages(app, services);
  return app;
}
