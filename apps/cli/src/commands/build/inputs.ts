import { closeSync, constants, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { VolumeData } from '@ubi/image';
import { encodeName } from '@ubi/media';
import { blame, describeFailure } from '../../frame/failure.ts';

/** Reads until `into` is full or the file ends, and returns the count. */
function readUpTo(fd: number, path: string, into: Uint8Array, position?: number): number {
  let filled = 0;
  try {
    for (let got = 1; got > 0 && filled < into.length; filled += got) {
      got = readSync(
        fd,
        into,
        filled,
        into.length - filled,
        position === undefined ? null : position + filled,
      );
    }
  } catch (error) {
    throw blame(path, error);
  }
  return filled;
}

/** The files that one build reads. */
export class BuildInputs {
  /** What the output must not be. */
  readonly opened: (string | number)[] = [];
  /** File systems that were made for it. */
  readonly made: { close(): void }[] = [];
  readonly #descriptors: number[] = [];
  readonly #config: string;

  constructor(config: string) {
    this.#config = config;
  }

  readIni(): Uint8Array {
    const fd = this.#config === '-' ? 0 : openSync(this.#config, 'r');
    if (fd !== 0) this.#descriptors.push(fd);
    this.opened.push(fd === 0 ? fd : this.#config);
    // More than the library accepts, so that it can say so, but not all of an image that was given by mistake.
    const bytes = new Uint8Array(4 * 2 ** 20);
    return bytes.subarray(0, readUpTo(fd, this.#config, bytes));
  }

  openImage(path: string): VolumeData {
    let fd: number;
    try {
      // Non-blocking, or a named pipe would hang us before it could be refused.
      fd = openSync(Buffer.from(encodeName(path)), constants.O_RDONLY | constants.O_NONBLOCK);
    } catch (error) {
      const beside = join(dirname(this.#config), path);
      const misplaced = path && !isAbsolute(path) && !existsSync(path) && existsSync(beside);
      const hint = misplaced ? ` Paths start at the current folder, not the INI file's: try ${beside}` : '';
      throw new Error(describeFailure(error).message.replace(`${path}: `, '') + hint, { cause: error });
    }
    this.#descriptors.push(fd);
    // The path gives the better message, but one that is not UTF-8 finds no file.
    this.opened.push(path, fd);
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw new Error('this is a folder, not a file');
    if (!stats.isFile())
      throw new Error('this is a pipe or a device, whose size is unknown: save it to a file');
    return {
      size: stats.size,
      read(offset, into) {
        if (readUpTo(fd, path, into, offset) < into.length)
          throw new Error(`${path} shrank while it was read.`);
      },
    };
  }

  close(): void {
    for (const fd of this.#descriptors) closeSync(fd);
    for (const file of this.made) file.close();
  }
}
