import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import type { Problem } from '../../schemas/events';
import { megabytes } from '../../schemas/plain/limits';
import { problem, problemOf } from '../errors/problem';

export function sendProblem(reply: FastifyReply, body: Problem): void {
  if (body.status === 429 || body.status === 503) reply.header('retry-after', '1');
  if (body.status === 401) reply.header('www-authenticate', 'Bearer');
  void reply.code(body.status).type('application/problem+json').send(JSON.stringify(body));
}

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

export function answerErrorsAsProblems(app: FastifyInstance, report: (error: unknown) => void): void {
  app.setErrorHandler((error: FastifyError, request, reply) => {
    if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
      // Closing with the upload unread would reset the connection, and the caller would never see why.
      reply.removeHeader('connection');
      return sendProblem(
        reply,
        problem(413, `The body may be at most ${megabytes(request.routeOptions.bodyLimit)}`),
      );
    }
    const { statusCode = 500 } = error;
    sendProblem(reply, statusCode < 500 ? problem(statusCode, error.message) : problemOf(error, report));
  });

  app.setNotFoundHandler(({ method, url }, reply) => {
    const path = url.replace(/\?.*/, '').slice(0, 300);
    const allowed = METHODS.filter(
      (other) => path.startsWith('/api/') && app.findRoute({ method: other, url: path }),
    );
    if (allowed.length === 0) return sendProblem(reply, problem(404, `There is nothing at ${path}`));
    sendProblem(
      reply.header('allow', allowed.join(', ')),
      problem(405, `${path} takes ${allowed.join(' or ')}, not ${method}`),
    );
  });
}
