// A folder as tar. It is made whole before it is sent, so that damage gets an answer and not a broken connection.
import { toTar, type FileSystem } from '@ubi/dump';
import { printableName, UbiError, warned, type Warned, type Warning } from '@ubi/media';
import { CHUNK_BYTES } from '../chunks.ts';

export interface ArchiveOptions {
  /** Leaves out what is damaged or encrypted, where otherwise that is an error. */
  readonly partial?: boolean;
  readonly maxBytes: number;
  /** Nobody waits for it any more. */
  readonly isAbandoned: () => boolean;
}

/** `warnings` is complete once all chunks were taken. */
export function archiveOf(fs: FileSystem, folder: string, options: ArchiveOptions) {
  const leftOut = new Map<string, Warning>();
  const leaveOut = (reason: string, message: string) => void leftOut.set(reason, { reason, message });
  const tar = toTar(fs, {
    folder,
    onSocket: () => leaveOut('sockets-left-out', 'A tar archive cannot hold a socket.'),
    onLoss({ path, error }) {
      if (options.partial) return leaveOut('files-left-out', 'What cannot be read was left out.');
      const message = `${printableName(path || '/')}: ${error.message.replace(/\.$/, '')}. Set "partial" to get the rest.`;
      throw new UbiError(error.code, error.reason, message);
    },
  });

  async function* chunks(): AsyncGenerator<Uint8Array> {
    let [batch, batched, size] = [[] as Uint8Array[], 0, 0];
    for await (const piece of tar) {
      batch.push(piece);
      batched += piece.length;
      if ((size += piece.length) > options.maxBytes) {
        const message = `The archive is larger than the ${options.maxBytes} bytes of the server's limit.`;
        throw new UbiError('EFBIG', 'too-large', message);
      }
      // Many files are small, and a write for each would take longer than reading them.
      if (batched < CHUNK_BYTES) continue;
      if (options.isAbandoned()) throw new UbiError('ECONNRESET', 'client-gone', 'The client has gone.');
      yield Buffer.concat(batch);
      [batch, batched] = [[], 0];
    }
    yield Buffer.concat(batch);
  }
  return { chunks: chunks(), warnings: (): Warned => warned([...leftOut.values()]) };
}
