// Names on flash are bytes, and the router refuses those that are not UTF-8. So it never gets to decode any.
import { decodeName, UbiError } from '@ubi/media';
import type { FastifyRequest } from 'fastify';

export function shieldEscapes(url: string): string {
  return url.replace(/^[^?]*/, (path) => path.replaceAll('%', '%25'));
}

function unescapeName(text: string): string {
  if (!text.includes('%')) return text;
  if (/%(?![\da-f]{2})/i.test(text)) {
    throw new UbiError(
      'EINVAL',
      'bad-request',
      'In a path, a % needs two hex digits after it: itself is %25.',
    );
  }
  const bytes = text.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decodeName(Buffer.from(bytes, 'latin1'));
}

function convert(values: unknown, schema: unknown, asText: (text: string) => string): void {
  const fields = values as Record<string, unknown>;
  const { properties = {} } = (schema ?? {}) as { properties?: Record<string, { type?: string }> };
  for (const [name, { type }] of Object.entries(properties)) {
    const text = fields[name];
    if (typeof text !== 'string') continue;
    if (type === 'integer' && /^\d+$/.test(text)) fields[name] = Number(text);
    else if (type === 'boolean' && /^(true|false)$/.test(text)) fields[name] = text === 'true';
    else fields[name] = asText(text);
  }
}

/** The validator's own coercion is off: it would take null for 0 in a body. */
export function decodeParams({ params, query, routeOptions: { schema } }: FastifyRequest): void {
  convert(params, schema?.params, unescapeName);
  convert(query, schema?.querystring, String);
}
