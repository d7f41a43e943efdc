import { readRelease } from './release.js';
import { routeBreaks } from './routes.js';

const { openApi } = readRelease();
const VOLUMES = '/api/v1/devices/{n}/volumes';
const schemaOf = ({ content }) => content['application/json'].schema;

/** The breaks after `change` has had its way with the release's own document. */
function after(change) {
  const document = JSON.parse(openApi);
  const { paths, components } = document;
  const create = paths[VOLUMES].post;
  const readLeb = paths[`${VOLUMES}/{volume}/lebs/{leb}`].get;
  const faults = schemaOf(paths['/api/v1/devices/{n}/faults'].post.requestBody);
  const [body, result] = [create.requestBody, create.responses[201]].map(schemaOf);
  change({ paths, schemas: components.schemas, create, readLeb, faults, body, result });
  return routeBreaks(JSON.parse(openApi), document);
}

test.each([
  [`POST ${VOLUMES} is gone`, ({ paths }) => delete paths[VOLUMES].post],
  ['is no longer called createVolume', ({ create }) => (create.operationId = 'make')],
  ['asks for other credentials', ({ create }) => (create.security = [{ cookie: [] }])],
  ['query parameter by is gone', ({ readLeb }) => readLeb.parameters.shift()],
  ['query parameter by is now required', ({ readLeb }) => (readLeb.parameters[0].required = true)],
  ['path parameter n now has maximum 9', ({ create }) => (create.parameters[0].schema.maximum = 9)],
  ['body.id is gone', ({ body }) => delete body.properties.id],
  ['body.id is now required', ({ body }) => body.required.push('id')],
  ['body.id no longer takes integer', ({ body }) => (body.properties.id.type = 'string')],
  ['body.name now has minLength 2', ({ body }) => (body.properties.name.minLength = 2)],
  ['body.name has a new pattern', ({ body }) => (body.properties.name.pattern = '^a')],
  ['body.type can no longer be "static"', ({ body }) => body.properties.type.enum.pop()],
  ['body is no longer application/json', ({ create }) => (create.requestBody.content = { 'text/plain': {} })],
  ['can no longer be "cutPower"', ({ faults }) => faults.oneOf.shift()],
  [
    'response 201 is gone',
    ({ create }) => (create.responses = { ...create.responses, 201: undefined, 200: {} }),
  ],
  ['response 201.size is gone', ({ result }) => delete result.properties.size],
  ['response 201.id may now be missing', ({ result }) => result.required.shift()],
  ['response 201.size can now be null', ({ result }) => (result.properties.size.type = ['integer', 'null'])],
  ['lacks the header Ubi-Mapped', ({ readLeb }) => delete readLeb.responses[200].headers],
  ['response default.reason is gone', ({ schemas }) => delete schemas.Problem.properties.reason],
  ['EventData.detached is gone', ({ schemas }) => delete schemas.EventData.properties.detached],
])('fails with "%s"', (verdict, change) => {
  expect(after(change)).toContainEqual(expect.stringContaining(verdict));
});

test('allows new routes, parameters, fields, words and statuses', () => {
  const breaks = after(({ paths, create, faults, body, result }) => {
    paths['/api/v1/new'] = { get: { responses: {} } };
    create.parameters.push({ in: 'query', name: 'more', schema: { type: 'string' } });
    create.responses[202] = {};
    faults.oneOf.push({ type: 'string' });
    body.required = [];
    body.properties.id = { anyOf: [{ type: 'number' }, { type: 'string' }] };
    body.properties.more = result.properties.more = { type: 'string' };
    result.required.push('more');
    result.properties.type.enum.push('other');
  });
  expect(breaks).toEqual([]);
});
