import { createReadStream, mkdtempSync, rmSync, statSync, closeSync, openSync, type Stats } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { updateVolume, type ByteSource } from '@ubi/image';
import { printableName } from '@ubi/media';
import { openFile } from '@ubi/mtd-file';
import { withEdit, type EditFlags } from '../../open/edit.ts';
import { blame } from '../../frame/failure.ts';
import { breathe, onInterrupt } from '../../frame/interrupt.ts';
import { formatSize } from '../../frame/numbers.ts';
import { writeAll } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';

type Use<T> = (data: ByteSource) => Promise<T>;

async function withFile<T>(path: string, use: Use<T>): Promise<T> {
  const file = await openFile(path);
  try {
    return await use({ size: file.size, read: (position, into) => (file.read(position, into), breathe()) });
  } finally {
    await file.close();
  }
}

/** A pipe's size has to be known before the first write, so it is saved first, up to just past `limit`. */
async function withPipe<T>(path: string, limit: number, use: Use<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'ubi-'));
  const saved = join(folder, 'data');
  const discard = () => rmSync(folder, { recursive: true, force: true });
  const finished = onInterrupt(discard);
  const fd = openSync(saved, 'wx');
  try {
    let size = 0;
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > limit)
        throw new Error(
          `There is no room: the data is longer than the ${limit} bytes that the volume holds.`,
        );
      try {
        writeAll(fd, chunk);
      } catch (error) {
        throw blame(saved, error);
      }
    }
    return await withFile(saved, use);
  } finally {
    closeSync(fd);
    discard();
    finished();
  }
}

/** The files of /proc and /sys take no room, and claim a size of 0 or of one page whatever they hold. */
const tellsSize = (stats: Stats) => stats.isFile() && (stats.blocks > 0 || stats.size > 65536);

export async function run(file: string, name: string, dataPath: string, flags: EditFlags): Promise<void> {
  const stats = dataPath === '-' ? undefined : statSync(dataPath);
  await withEdit(
    file,
    flags,
    (image, reopen) => {
      const { id, name: found, reservedLebs, lebSize } = image.volume(name).info();
      const update = async (data: ByteSource) => ({
        ...(await updateVolume(image, id, data, { onProgress: startProgress(`Updating ${name}`).update })),
        volume: flags.json && (await reopen()).volume(id).info(),
        bytes: data.size,
        summary: `Wrote ${formatSize(data.size)} to volume ${id} "${printableName(found)}"`,
      });
      return stats && (tellsSize(stats) || stats.isDirectory())
        ? withFile(dataPath, update)
        : withPipe(dataPath, reservedLebs * lebSize, update);
    },
    stats ? [dataPath] : [],
  );
}
