// A file in the served folder that appears whole or not at all.
import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { ByteSource } from '@ubi/image';
import { openFile, type ImageFile } from '@ubi/mtd-file';
import { chunksOf } from './chunks.ts';

/** Until its folder is synced, a crash can undo a rename. */
function syncFolder(folder: string): void {
  // Windows cannot open a folder.
  if (process.platform === 'win32') return;
  const fd = openSync(folder, 'r');
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

async function copy(from: ByteSource, to: ImageFile): Promise<void> {
  for await (const { offset, bytes } of chunksOf(from)) {
    to.write(offset, bytes);
    // Lets other requests in.
    await setImmediate();
  }
}

/**
 * Copies `bytes` beside `path`, has `finish` change or judge the copy, and only then gives it that name.
 * `onPlaced` gets it at that moment, open and locked, and owns it from then on.
 */
export async function writeWhole(
  path: string,
  { bytes, mode }: { readonly bytes: ByteSource; readonly mode: number },
  finish: (copy: ImageFile) => Promise<void>,
  onPlaced: (file: ImageFile) => void,
): Promise<void> {
  const draftPath = join(dirname(path), `.ubi-${randomUUID()}.part`);
  closeSync(openSync(draftPath, 'wx', mode));
  let file: ImageFile | undefined;
  try {
    file = await openFile(draftPath, { write: true });
    await copy(bytes, file);
    await finish(file);
    file.sync();
    // A kill before this leaves what was at `path`, and a hidden draft beside it.
    renameSync(draftPath, path);
  } catch (error) {
    rmSync(draftPath, { force: true });
    await file?.close();
    throw error;
  }
  onPlaced(file);
  syncFolder(dirname(path));
}
