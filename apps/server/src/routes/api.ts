import swagger from '@fastify/swagger';
import type { FastifyInstance } from 'fastify';
import { inOurWords } from '../http/wording.ts';
import { blockRoutes } from './blocks.ts';
import { contentRoutes } from './content.ts';
import type { BySchema, Context } from './context.ts';
import { deviceRoutes } from './devices.ts';
import { EventData, eventRoutes } from './events.ts';
import { faultRoutes } from './faults.ts';
import { fileEditRoutes } from './file-edits.ts';
import { fileRoutes } from './files.ts';
import { OCTETS, Problem } from './schemas.ts';
import { volumeRoutes } from './volumes.ts';

const PREFIX = '/api/v1';
const GROUPS = [
  deviceRoutes,
  blockRoutes,
  volumeRoutes,
  contentRoutes,
  fileRoutes,
  fileEditRoutes,
  faultRoutes,
  eventRoutes,
];

const REFUSAL = {
  description: 'A refusal or failure',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

const MAPPED = { 'Ubi-Mapped': { description: 'Whether the LEB is mapped', schema: { type: 'boolean' } } };

const WARNED = {
  'Ubi-Warning-Reasons': {
    description: 'The reasons of its warnings, if it has any',
    schema: { type: 'string' },
  },
};
const HEADERS: Readonly<Record<string, object>> = {
  readLeb: { ...MAPPED, ...WARNED },
  readVolume: WARNED,
  readFile: WARNED,
  updateVolume: WARNED,
  writeFile: WARNED,
  changeFile: WARNED,
  removeFile: WARNED,
};

interface Operation {
  operationId: string;
  responses: Record<string, { description: string; headers?: object }>;
  requestBody?: object;
  parameters?: { name: string }[];
}

/** Adds what no route's schema can say, and names the wildcard, since generators refuse "{*}". */
function complete<Document extends { paths?: object }>(document: Document): Document {
  const paths = Object.entries(document.paths as Record<string, Record<string, Operation>>);
  for (const [method, operation] of paths.flatMap(([, operations]) => Object.entries(operations))) {
    operation.responses = { ...operation.responses, default: REFUSAL };
    const headers = HEADERS[operation.operationId];
    for (const [status, response] of Object.entries(operation.responses))
      if (headers && status.startsWith('2')) response.headers = headers;
    if (method === 'put') operation.requestBody = { content: OCTETS };
    for (const parameter of operation.parameters ?? []) {
      if (parameter.name === '*') Object.assign(parameter, { name: 'path', required: true });
    }
  }
  return {
    ...document,
    paths: Object.fromEntries(paths.map(([url, item]) => [url.replace('{*}', '{path}'), item])),
  };
}

export async function addApi(app: FastifyInstance, context: Context): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'UBI', version: '1', description: "Linux's UBI control device over HTTP" },
      security: [{ token: [] }],
      components: {
        securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
        schemas: { Problem: Problem as object, EventData: EventData as object },
      },
    },
    transformObject: (made) => ('openapiObject' in made ? complete(made.openapiObject) : made.swaggerObject),
  });
  app.get(`${PREFIX}/openapi.json`, { schema: { hide: true } }, () => app.swagger());
  for (const addRoutes of GROUPS) {
    await app.register(
      (scope, _options, done) => {
        // `curl -d` calls its JSON a form. No other site's form can send the token, so the label decides nothing.
        scope.addContentTypeParser('*', { parseAs: 'string' }, scope.getDefaultJsonParser('error', 'error'));
        scope.addHook('preSerialization', async (_request, _reply, answer) => inOurWords(answer));
        addRoutes(scope.withTypeProvider<BySchema>(), context);
        done();
      },
      { prefix: PREFIX },
    );
  }
}
