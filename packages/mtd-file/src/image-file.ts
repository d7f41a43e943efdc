import fs from 'node:fs';
import { asBytes, UbiError } from '@ubi/media';
import { lock } from './lock.ts';

export interface OpenFileOptions {
  /** Opens the file for editing, and locks it against other editors. */
  readonly write?: boolean;
  /** Also makes the file if there is none. */
  readonly create?: boolean;
}

/** A file as plain bytes: what `@ubi/image` takes. Calls are synchronous, which is ten times faster. */
export interface ImageFile extends AsyncDisposable {
  readonly size: number;
  read(position: number, into: Uint8Array): void;
  write(position: number, data: Uint8Array): void;
  resize(size: number): void;
  sync(): void;
  /** Syncs what was written, and lets go of the lock. */
  close(): Promise<void>;
}

function measure(path: string, fd: number): number {
  const stats = fs.fstatSync(fd);
  if (stats.isFile()) return stats.size;
  if (stats.isDirectory()) throw new UbiError('EISDIR', 'not-a-file', `${path} is a folder, not a file.`);
  throw new UbiError('EINVAL', 'not-a-file', `${path} is a pipe or a device: save it to a file first.`);
}

export async function openFile(path: string, options: OpenFileOptions = {}): Promise<ImageFile> {
  const { O_RDONLY, O_RDWR, O_CREAT, O_NONBLOCK = 0 } = fs.constants;
  const { create = false, write = create } = options;
  // Non-blocking, or a named pipe would hang us before it could be refused.
  const fd = fs.openSync(path, (write ? O_RDWR : O_RDONLY) | (create ? O_CREAT : 0) | O_NONBLOCK);
  let size: number;
  let unlock: (() => unknown) | undefined;
  try {
    if (write) unlock = await lock(path, fd);
    size = measure(path, fd);
  } catch (error) {
    await unlock?.();
    fs.closeSync(fd);
    throw error;
  }
  const vector: Uint8Array[] = [];
  let dirty = false;
  let closed = false;

  const named = (error: unknown) => Object.assign(error as Error, { path });

  /** Once closed, the descriptor's number may be another file's. */
  function checkOpen(): void {
    if (closed) throw new UbiError('EBADF', 'closed', `${path} was closed.`);
  }

  function guarded(changes: boolean, call: () => void): void {
    checkOpen();
    if (changes && !write) throw new UbiError('EROFS', 'read-only', `${path} was opened read-only.`);
    dirty ||= changes;
    try {
      call();
    } catch (error) {
      throw named(error);
    }
  }

  const file: ImageFile = {
    get size() {
      return size;
    },
    read(position, into) {
      checkOpen();
      into = asBytes(into);
      // An image is opened with one small read a block, so this path is kept short. readv checks less than read.
      for (let done = 0; done < into.length;) {
        let got;
        try {
          vector[0] = done ? into.subarray(done) : into;
          got = fs.readvSync(fd, vector, position + done);
        } catch (error) {
          throw named(error);
        }
        if (got === 0)
          throw new UbiError('EIO', 'file-shrank', `${path} ends before byte ${position + done}.`);
        done += got;
      }
    },
    write: (position, data) =>
      guarded(true, () => {
        data = asBytes(data);
        for (let done = 0; done < data.length;) {
          done += fs.writeSync(fd, data, done, data.length - done, position + done);
          size = Math.max(size, position + done);
        }
      }),
    resize: (bytes) =>
      guarded(true, () => {
        fs.ftruncateSync(fd, bytes);
        size = bytes;
      }),
    sync: () =>
      guarded(false, () => {
        if (dirty) fs.fsyncSync(fd);
        dirty = false;
      }),
    async close() {
      if (closed) return;
      try {
        file.sync();
      } finally {
        closed = true;
        await unlock?.();
        fs.closeSync(fd);
      }
    },
    [Symbol.asyncDispose]: () => file.close(),
  };
  return file;
}
