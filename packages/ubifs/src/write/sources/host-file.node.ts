/// <reference types="node" />
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printableName, UbiError } from '@ubi/media';
import type { ByteSource } from '../../source.ts';

/** A call on a descriptor cannot say which file failed. */
function naming<T>(path: string | Buffer, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw Object.assign(error as Error, { path: String(path) });
  }
}

export function readFully(fd: number, path: string | Buffer, position: number, into: Uint8Array): void {
  for (let done = 0; done < into.length;) {
    const got = naming(path, () => readSync(fd, into, done, into.length - done, position + done));
    if (got === 0)
      throw new UbiError(
        'EIO',
        'input-changed',
        `"${printableName(String(path))}" shrank while it was read.`,
      );
    done += got;
  }
}

/** A file in the system's temporary folder. It loses its name at once, so not even a killed process leaves it behind. */
export class TemporaryFile implements ByteSource {
  size = 0;
  readonly #folder = mkdtempSync(join(tmpdir(), 'ubi-'));
  #fd: number | undefined = openSync(join(this.#folder, 'spool'), 'wx+', 0o600);

  constructor() {
    rmSync(this.#folder, { recursive: true });
  }

  write(position: number, bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      done += naming(tmpdir(), () => writeSync(this.#fd!, bytes, done, bytes.length - done, position + done));
    }
    this.size = Math.max(this.size, position + bytes.length);
  }

  read(position: number, into: Uint8Array): void {
    readFully(this.#fd!, tmpdir(), position, into);
  }

  close(): void {
    if (this.#fd !== undefined) closeSync(this.#fd);
    this.#fd = undefined;
  }
}
