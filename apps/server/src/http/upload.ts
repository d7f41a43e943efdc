// A body is received whole before the flash is touched, so one that breaks off or runs over changes nothing.
import type { IncomingMessage } from 'node:http';
import type { ByteSource } from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { Api } from '../routes/context.ts';
import { withTemporaryFile } from './temporary-file.ts';

export interface Room {
  readonly bytes: number;
  /** Whose room it is, for the refusal. */
  readonly of: string;
}

/** Whatever a client calls its bytes, the handlers in this scope stream them. */
export function takeBytes(scope: Api): Api {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (_request, _body, done) => done(null));
  return scope;
}

async function* chunksOf(request: IncomingMessage, room: Room): AsyncGenerator<Buffer> {
  const { headers } = request;
  if (headers['content-range'] || (headers['content-encoding'] ?? 'identity') !== 'identity') {
    const message = 'Send the whole content as it is, with no Content-Range or Content-Encoding.';
    throw new UbiError('EINVAL', 'bad-request', message);
  }
  if (/^\s*multipart\//i.test(headers['content-type'] ?? '')) {
    const message = 'Send the bytes themselves, not a form: with curl, -T FILE in place of -F.';
    throw new UbiError('EINVAL', 'multipart-body', message);
  }
  const check = (bytes: number) => {
    if (bytes <= room.bytes) return;
    throw new UbiError(
      'EFBIG',
      'too-large',
      room.bytes === 0
        ? `There must be no body for ${room.of}.`
        : `The body is larger than the ${room.bytes} bytes of ${room.of}.`,
    );
  };
  check(Number(headers['content-length'] ?? 0));
  let received = 0;
  // The connection has to outlive a refusal, to carry it.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    check((received += chunk.length));
    yield chunk;
  }
  if (!request.complete) throw new UbiError('EINVAL', 'short-source', 'The upload broke off.');
}

export async function receive(request: IncomingMessage, room: Room): Promise<Uint8Array> {
  const chunks = [];
  for await (const chunk of chunksOf(request, room)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Receives into a temporary file. */
export function spool<T>(
  request: IncomingMessage,
  room: Room,
  use: (data: ByteSource) => Promise<T>,
): Promise<T> {
  return withTemporaryFile(async (file) => {
    await file.append(chunksOf(request, room));
    // From here on it is the client that waits.
    request.socket.setTimeout(0);
    return use(file);
  });
}
