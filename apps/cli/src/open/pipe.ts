// A FILE that can be read only once: "-", or a pipe by its name.
import { createReadStream, statSync } from 'node:fs';
import { saveStream } from '@ubi/dump';
import { temporaryFile } from '@ubi/dump/node';
import type { ByteSource } from '@ubi/image';
import type { ImageFlags } from '../flags/image-flags.ts';
import { UsageError } from '../frame/failure.ts';

const isStdin = (path: string) => path === '-' || path === '/dev/stdin';
let isStdinTaken = false;

/** Call it before reading `path`. A second reader of standard input would take its end for an empty file. */
export function claimIfStdin(path: string): void {
  if (!isStdin(path)) return;
  if (isStdinTaken) throw new UsageError('Standard input can be read only once: give the other by its name.');
  isStdinTaken = true;
}

export function isPipe(path: string): boolean {
  const stats = path === '-' ? undefined : statSync(path, { throwIfNoEntry: false });
  return path === '-' || !!stats?.isFIFO() || !!stats?.isSocket();
}

/** Saves all of it in a temporary file. */
export async function openPipe(
  path: string,
  flags: ImageFlags,
): Promise<ByteSource & { close(): Promise<void> }> {
  claimIfStdin(path);
  if (isStdin(path) && process.stdin.isTTY)
    throw new UsageError('Standard input is a terminal. Pipe a dump in, or give its name.');
  const scratch = temporaryFile();
  const chunks = isStdin(path) ? process.stdin : createReadStream(path);
  const source = await saveStream(chunks, { scratch, maxUnpackedSize: flags.maxUnpacked });
  return { ...source, close: () => Promise.resolve(scratch.close()) };
}
