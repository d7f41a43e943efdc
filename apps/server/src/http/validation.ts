// What is wrong with a request, in plain words. The value that was sent is never repeated: it may be a key.
import type { FastifySchemaValidationError } from 'fastify';

/** The parts of JSON Schema that the routes use. */
interface Schema {
  readonly type?: string;
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly pattern?: string;
  /** With a `pattern`, what that allows. */
  readonly description?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
}

/** The validator adds `parentSchema` when it is verbose. */
type Fault = FastifySchemaValidationError & { readonly parentSchema?: Schema };

const quoted = (word: unknown) => JSON.stringify(word);

function list(words: readonly string[], last: 'and' | 'or'): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}` : (words[0] ?? '');
}

function amount(least = 0, most: number | undefined, units: string): string {
  if (most !== undefined) return ` of ${least ? `${least} to` : 'at most'} ${most} ${units}`;
  return least ? ' that is not empty' : '';
}

function allowed(schema: Schema): string {
  const { type, minimum = 0, maximum = Number.MAX_SAFE_INTEGER } = schema;
  if (schema.enum) return list(schema.enum.map(quoted), 'or');
  if (schema.anyOf) return schema.anyOf.map(allowed).join(', or ');
  if (schema.pattern) return schema.description!;
  if (type === 'boolean') return 'true or false';
  if (type === 'string') return `a string${amount(schema.minLength, schema.maxLength, 'characters')}`;
  if (type === 'array') return `a list${amount(schema.minItems, schema.maxItems, 'items')}`;
  if (type !== 'integer') return 'a JSON object';
  return `a whole number from ${minimum} ${maximum < Number.MAX_SAFE_INTEGER ? `to ${maximum}` : 'up'}`;
}

/** `part` is the part of the request that the validator refused. */
export function describeFaults(faults: readonly Fault[], part: string): Error {
  // A choice among schemas comes after the faults of each.
  const { keyword, instancePath, params, parentSchema: schema = {} } = faults.at(-1)!;
  const path = instancePath.replace(/\/(\d+)/g, '[$1]').replaceAll('/', '.');
  const field = (name?: unknown) => quoted((name ? `${path}.${name as string}` : path).slice(1));
  const whole = path ? field() : part === 'querystring' ? 'The query' : 'The body';
  const { properties = {} } = schema;
  if (keyword === 'additionalProperties') {
    const names = list(Object.keys(properties).map(quoted), 'and');
    return new Error(`${whole} has no field ${quoted(params.additionalProperty)}: it takes ${names}`);
  }
  if (keyword === 'required') {
    const name = params.missingProperty as string;
    return new Error(`${field(name)} is missing: give ${allowed(properties[name]!)}`);
  }
  if (keyword === 'discriminator') {
    const tags = schema.oneOf!.flatMap((choice) => choice.properties![params.tag as string]!.enum!);
    return new Error(`${field(params.tag)} must be ${allowed({ enum: tags })}`);
  }
  return new Error(`${whole} must be ${allowed(schema)}`);
}
