import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { ByteSource } from '@ubi/image';
import { counted, UbiError } from '@ubi/media';
import type { FastifyReply } from 'fastify';
import { CHUNK_BYTES } from '../chunks.ts';

/** A header that is not one range of bytes is ignored, as HTTP allows. */
function parseRange(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? '') ?? [];
  if (!first) return last ? { start: Math.max(size - Number(last), 0), end: size } : undefined;
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last ? Math.min(Number(last) + 1, size) : size };
}

function disposition(name: string): string {
  const safe = name.replace(/[\p{C}\p{Zl}\p{Zp}/\\]/gu, '_').replace(/^\.*$/, '_');
  const exact = encodeURIComponent(safe).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${safe.replace(/[^\w.+-]/gu, '_')}"; filename*=UTF-8''${exact}`;
}

/** Resolves once the chunk may be reused, or the client is gone. */
function write(response: ServerResponse, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      response.off('close', done);
      // A client that keeps up would otherwise never let another request in.
      setImmediate(resolve);
    };
    response.once('close', done).write(chunk, done);
  });
}

/**
 * Sends `source`, or the range asked for, through one buffer. No read splits a `unit`. A failure after the
 * first read can only break the connection, which a client tells by the length.
 */
export async function download(
  reply: FastifyReply,
  source: ByteSource,
  name: string,
  unit = 1,
): Promise<void> {
  const { method, headers } = reply.request;
  // We give out no validator, so none that comes back can match.
  const range = headers['if-range'] ? undefined : parseRange(headers.range, source.size);
  const { start, end } = range ?? { start: 0, end: source.size };
  if (range && start >= end) {
    reply.header('content-range', `bytes */${source.size}`);
    throw new UbiError(
      'EINVAL',
      'unsatisfiable-range',
      `The range lies outside the ${counted(source.size, 'byte')}.`,
    );
  }
  const step = Math.max(Math.floor(CHUNK_BYTES / unit), 1) * unit;
  const buffer = new Uint8Array(Math.min(step, end - start));
  const read = async (at: number) => {
    const chunk = buffer.subarray(0, Math.min(step - (at % unit), end - at));
    await source.read(at, chunk);
    return chunk;
  };
  let chunk = await read(start);

  const { raw } = reply.hijack();
  raw.writeHead(range ? 206 : 200, {
    'content-type': 'application/octet-stream',
    ...(reply.getHeaders() as OutgoingHttpHeaders),
    'content-disposition': disposition(name),
    'content-length': end - start,
    'accept-ranges': 'bytes',
    ...(range && { 'content-range': `bytes ${start}-${end - 1}/${source.size}` }),
  });
  if (method === 'HEAD') return void raw.end();
  try {
    for (let at = start + chunk.length; at < end; at += chunk.length) {
      await write(raw, chunk);
      if (raw.destroyed) return;
      chunk = await read(at);
    }
    raw.end(chunk);
  } catch {
    raw.destroy();
  }
}
