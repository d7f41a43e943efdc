// A body is received whole before the flash is touched, so one that breaks off or runs over changes nothing.
import { randomUUID } from 'node:crypto';
import { close, openSync, read, unlinkSync, writeFile } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { ByteSource } from '@ubi/image';
import { UbiError } from '@ubi/media';

const append = promisify(writeFile);
const readAt = promisify(read);
const closeFile = promisify(close);

export interface Room {
  readonly bytes: number;
  /** Whose room it is, for the refusal. */
  readonly of: string;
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
      `The body is larger than the ${room.bytes} bytes of ${room.of}.`,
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

/** Receives into a temporary file. It has no name, so not even a kill leaves it behind. */
export async function spool<T>(
  request: IncomingMessage,
  room: Room,
  use: (data: ByteSource) => Promise<T>,
): Promise<T> {
  const path = join(tmpdir(), `ubi-upload-${randomUUID()}`);
  // Synchronous, so that the name is gone within microseconds.
  const fd = openSync(path, 'wx+', 0o600);
  try {
    unlinkSync(path);
    let size = 0;
    for await (const chunk of chunksOf(request, room)) {
      await append(fd, chunk);
      size += chunk.length;
    }
    // From here on it is the client that waits.
    request.socket.setTimeout(0);
    return await use({
      size,
      async read(position, into) {
        const { bytesRead } = await readAt(fd, into, 0, into.length, position);
        if (bytesRead < into.length)
          throw new UbiError('EIO', 'file-shrank', 'The temporary file was cut short.');
      },
    });
  } finally {
    await closeFile(fd);
  }
}
