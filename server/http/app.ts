import Fastify, { type FastifyInstance } from 'fastify';
import { Refusal } from '../../core/refusal';
import { limits } from '../../schemas/plain/limits';
import { problem } from '../problem';
import { isSameOrigin } from '../same-origin';
import type { Services } from '../services';
import { addFileRoute, addUploadRoute } from './asset-routes';
import { takeBodiesAsBytes } from './body';
import { addCommandRoutes } from './command-routes';
import { addDataRoutes } from './data-routes';
import { answerErrorsAsProblems, sendProblem } from './errors';
import { addPages } from './pages';
import { addShowRoutes } from './show-routes';

export async function createApp(
  services: Services,
  publicOrigin: () => string | null,
): Promise<FastifyInstance> {
  const app = Fastify({
    bodyLimit: limits.bodyBytes,
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 2_000 },
    frameworkErrors: (error, _request, reply) => sendProblem(reply, problem(400, error.message)),
  });
  takeBodiesAsBytes(app);
  answerErrorsAsProblems(app, services.report);

  await app.register(
    async (api) => {
      api.addHook('onRequest', (request, reply, done) => {
        reply.header('cache-control', 'no-store');
        if (isSameOrigin(request.headers)) return done();
        done(new Refusal('forbidden', `A page from ${request.headers.origin} may not use this server`));
      });
      addShowRoutes(api, services);
      addCommandRoutes(api, services);
      addUploadRoute(api, services);
      addDataRoutes(api, services);
    },
    { prefix: '/api/v1' },
  );
  addFileRoute(app, services);
  await addPages(app, services, publicOrigin);
  return app;
}
