// The release's OpenAPI document against today's. A request flows `in` and may accept more; a response
// flows `out` and may gain fields and words.

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const CONSTRAINTS = ['pattern', 'format', 'multipleOf', 'uniqueItems', 'allOf', 'not'];

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** A schema as the list of what it allows, each with one `type` and no reference. */
function alternativesOf(schema, document) {
  if (schema.$ref)
    return alternativesOf(document.components.schemas[schema.$ref.split('/').at(-1)], document);
  const listed = schema.anyOf ?? schema.oneOf;
  if (listed) return listed.flatMap((it) => alternativesOf(it, document));
  const words = 'const' in schema ? [schema.const] : schema.enum;
  return [schema.type].flat().map((type) => ({ ...schema, type, enum: words }));
}

function* limitBreaks(old, now, path) {
  for (const key of LOWER_BOUNDS)
    if (now[key] > (old[key] ?? -Infinity)) yield `${path} now has ${key} ${now[key]}`;
  for (const key of UPPER_BOUNDS)
    if (now[key] < (old[key] ?? Infinity)) yield `${path} now has ${key} ${now[key]}`;
  for (const key of CONSTRAINTS)
    if (key in now && !same(old[key], now[key])) yield `${path} has a new ${key}`;
  if (now.enum && !old.enum) yield `${path} now takes only ${now.enum.join(', ')}`;
  if (now.additionalProperties === false && old.additionalProperties !== false)
    yield `${path} now refuses unknown fields`;
  if ('default' in old && !same(old.default, now.default)) yield `${path} has another default`;
}

function schemaComparer(released, today) {
  function* comparePlain(old, now, flow, path) {
    if (flow === 'in') yield* limitBreaks(old, now, path);
    else if (old.format && old.format !== now.format) yield `${path} is no longer of format ${old.format}`;
    for (const word of old.enum ?? [])
      if (now.enum?.includes(word) === false) yield `${path} can no longer be "${word}"`;
    for (const [name, field] of Object.entries(old.properties ?? {})) {
      if (!now.properties?.[name]) yield `${path}.${name} is gone`;
      else if (flow === 'out' && old.required?.includes(name) && !now.required?.includes(name))
        yield `${path}.${name} may now be missing`;
      else yield* compare(field, now.properties[name], flow, `${path}.${name}`);
    }
    for (const name of now.required ?? [])
      if (flow === 'in' && !old.required?.includes(name)) yield `${path}.${name} is now required`;
    for (const key of ['items', 'additionalProperties'])
      if (typeof old[key] === 'object') yield* compare(old[key], now[key] || {}, flow, `${path}[]`);
  }

  /** Whatever the sender can give must fit something that the receiver takes. */
  function compare(old, now, flow, path) {
    const [olds, nows] = [alternativesOf(old, released), alternativesOf(now, today)];
    const [given, taken] = flow === 'in' ? [olds, nows] : [nows, olds];
    return given.flatMap((gift) => {
      const tries = taken
        .filter(({ type }) => !type || type === gift.type || (type === 'number' && gift.type === 'integer'))
        .map((it) => [
          ...(flow === 'in' ? comparePlain(gift, it, flow, path) : comparePlain(it, gift, flow, path)),
        ]);
      const verdict = `${path} ${flow === 'in' ? 'no longer takes' : 'can now be'} ${gift.type ?? 'anything'}`;
      return tries.sort((a, b) => a.length - b.length)[0] ?? [verdict];
    });
  }
  return compare;
}

/** Each operation by its method and path. What a path calls its parameters is no concern of a client. */
const operationsOf = ({ paths, security }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      name: `${method.toUpperCase()} ${path}`,
      key: `${method} ${path.replace(/{.*?}/g, '{}')}`,
      security,
      ...operation,
      parameters: (operation.parameters ?? []).map((it) => ({
        ...it,
        key: it.in === 'path' ? path.split('/').indexOf(`{${it.name}}`) : `${it.in} ${it.name}`,
      })),
    })),
  );

function* contentBreaks(old, now, flow, path, compare) {
  for (const [type, { schema = {} }] of Object.entries(old?.content ?? {})) {
    if (now?.content?.[type]) yield* compare(schema, now.content[type].schema ?? {}, flow, path);
    else yield `${path} is no longer ${type}`;
  }
}

function* operationBreaks(old, now, compare) {
  const { name } = old;
  if (old.operationId !== now.operationId) yield `${name} is no longer called ${old.operationId}`;
  const keepsLogin = (way) => !now.security?.length || now.security.some((it) => same(it, way));
  if (!(old.security?.length ? old.security : [{}]).every(keepsLogin))
    yield `${name} asks for other credentials`;

  for (const parameter of old.parameters) {
    const heir = now.parameters.find(({ key }) => key === parameter.key);
    const path = `${name}: ${parameter.in} parameter ${parameter.name}`;
    yield* heir ? compare(parameter.schema, heir.schema, 'in', path) : [`${path} is gone`];
  }
  for (const parameter of now.parameters)
    if (parameter.required && !old.parameters.find(({ key }) => key === parameter.key)?.required)
      yield `${name}: ${parameter.in} parameter ${parameter.name} is now required`;

  if (now.requestBody?.required && !old.requestBody?.required) yield `${name}: body is now required`;
  yield* contentBreaks(old.requestBody, now.requestBody, 'in', `${name}: body`, compare);

  for (const [status, response] of Object.entries(old.responses)) {
    const [heir, path] = [now.responses[status], `${name}: response ${status}`];
    if (!heir) yield `${path} is gone`;
    else {
      yield* contentBreaks(response, heir, 'out', path, compare);
      for (const header of Object.keys(response.headers ?? {}))
        if (!heir.headers?.[header]) yield `${path} lacks the header ${header}`;
    }
  }
}

export function routeBreaks(released, today) {
  const compare = schemaComparer(released, today);
  const operations = operationsOf(today);
  const inRoutes = operationsOf(released).flatMap((old) => {
    const now = operations.find(({ key }) => key === old.key);
    return now ? [...operationBreaks(old, now, compare)] : [`${old.name} is gone`];
  });
  // These are all responses, and no route refers to that of the events.
  const inComponents = Object.entries(released.components?.schemas ?? {}).flatMap(([name, schema]) => {
    const heir = today.components?.schemas?.[name];
    return heir ? compare(schema, heir, 'out', name) : [`The schema ${name} is gone`];
  });
  return [...inRoutes, ...inComponents];
}
