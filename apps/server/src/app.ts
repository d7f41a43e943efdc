import { UbiError } from '@ubi/media';
import fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { checkSite, SAFE_HEADERS, tokenCheck } from './http/guard.ts';
import { decodeParams, shieldEscapes } from './http/params.ts';
import { sendProblem, toProblem } from './http/problem.ts';
import { describeFaults } from './http/validation.ts';
import type { Page } from './page.ts';
import { addApi } from './routes/api.ts';
import type { Context } from './routes/context.ts';

export interface AppOptions {
  readonly token: string;
  readonly allowedHosts: readonly string[];
  readonly page: Page;
  readonly onError: (error: unknown) => void;
}

/** A connection that is silent for this long is closed, with whatever it held. */
const IDLE_MS = 120_000;
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

export async function buildApp(context: Context, options: AppOptions): Promise<FastifyInstance> {
  const { limits, folder } = context;
  const { page } = options;
  const checkToken = tokenCheck(options.token);
  const pathOf = ({ originalUrl }: FastifyRequest) => originalUrl.split('?', 1)[0]!;

  function admit(request: FastifyRequest, reply: FastifyReply): void {
    reply.headers(SAFE_HEADERS);
    checkSite(request, options.allowedHosts);
    // By route as well as by path, so that no spelling of a URL gets round it.
    if (!request.is404 || pathOf(request).startsWith('/api')) checkToken(request);
  }

  function refuse(error: unknown, reply: FastifyReply): void {
    const problem = toProblem(error, folder.root);
    if (problem.status === 500) options.onError(error);
    sendProblem(reply, problem);
  }

  const app = fastify({
    bodyLimit: limits.jsonBytes,
    connectionTimeout: IDLE_MS,
    forceCloseConnections: true,
    rewriteUrl: ({ url = '/' }) => shieldEscapes(url),
    routerOptions: { maxParamLength: 2048 },
    ajv: {
      customOptions: { coerceTypes: false, removeAdditional: false, discriminator: true, verbose: true },
    },
    schemaErrorFormatter: describeFaults,
    frameworkErrors: (error, _request, reply) => refuse(error, reply.headers(SAFE_HEADERS)),
  });
  app.server.maxConnections = limits.connections;
  app.removeContentTypeParser('text/plain');
  app.addHook('onRequest', (request, reply, done) => {
    admit(request, reply);
    decodeParams(request);
    // Many clients name a type in every request, and Fastify would refuse the empty JSON.
    if (request.method === 'DELETE') delete request.headers['content-type'];
    done();
  });
  app.setErrorHandler((error, _request, reply) => refuse(error, reply));
  app.setNotFoundHandler((request, reply) => {
    const file = ['GET', 'HEAD'].includes(request.method) && page.get(pathOf(request));
    if (file) return reply.type(file.type).send(file.bytes);
    if (page.size === 0 && pathOf(request) === '/') {
      throw new UbiError('ENOENT', 'no-page', 'This server has no page. Its API lies under /api/v1.');
    }
    const url = request.url.split('?', 1)[0]!;
    const allowed = METHODS.filter((method) => app.findRoute({ method, url })).join(', ');
    if (allowed) {
      reply.header('allow', allowed);
      throw new UbiError('EINVAL', 'bad-method', `This route takes ${allowed}, not ${request.method}.`);
    }
    throw new UbiError('ENOENT', 'no-such-route', 'There is no such route: /api/v1/openapi.json lists them.');
  });
  await addApi(app, context);
  return app;
}
