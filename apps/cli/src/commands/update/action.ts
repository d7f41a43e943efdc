import { createReadStream, mkdtempSync, rmSync, statSync, closeSync, openSync, type Stats } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { editVolumes, type DumpImage } from '@ubi/dump';
import type { ByteSource } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import { openFile } from '@ubi/mtd-file';
import type { EditFlags } from '../../flags/image-flags.ts';
import { blame } from '../../frame/failure.ts';
import { breathe, heedSignals, onInterrupt } from '../../frame/interrupt.ts';
import { formatSize } from '../../frame/numbers.ts';
import { writeAll } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { withEdit } from '../../open/edit.ts';
import { claimIfStdin } from '../../open/pipe.ts';

type Use<T> = (data: ByteSource) => Promise<T>;

async function withFile<T>(path: string, use: Use<T>): Promise<T> {
  const file = await openFile(path);
  try {
    return await use({
      size: file.size,
      read(position, into) {
        file.read(position, into);
        // Not at the start: until the first bytes are taken, the volume may be neither as it was nor marked.
        return position > 0 ? breathe() : undefined;
      },
    });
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
        throw new UbiError(
          'EINVAL',
          'too-large',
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

const cutShort = (name: string) =>
  `Volume "${printableName(name)}" has lost its old content, and is marked as half-written: it cannot be read until an update of it finishes. Run this command again. The other volumes are as they were.`;

export async function run(file: string, name: string, dataPath: string, flags: EditFlags): Promise<void> {
  claimIfStdin(dataPath);
  const stats = dataPath === '-' ? undefined : statSync(dataPath);
  let stage: 'preparing' | 'writing' | 'done' = 'preparing';
  // A Ctrl-C that came while nothing was written must not cost the volume.
  const beforeWriting = () =>
    stage === 'preparing' ? heedSignals().then(() => void (stage = 'writing')) : undefined;

  async function edit(image: DumpImage) {
    const { id, name: found, reservedLebs, lebSize } = image.ubi.volume(name).info();
    async function update(data: ByteSource) {
      const onProgress = startProgress(`Updating ${name}`).update;
      const result = await editVolumes(image, { kind: 'update', volume: id, data }, { onProgress });
      if (stage === 'writing') stage = 'done';
      return {
        ...result,
        volume: flags.json && (await image.reopen()).ubi.volume(id).info(),
        bytes: data.size,
        summary: `Wrote ${formatSize(data.size)} to volume ${id} "${printableName(found)}"`,
      };
    }
    const states = {
      preparing: 'Nothing was changed.',
      writing: cutShort(found),
      done: 'The update had finished.',
    };
    const finished = onInterrupt(() => states[stage]);
    const isFile = stats && (tellsSize(stats) || stats.isDirectory());
    return (isFile ? withFile(dataPath, update) : withPipe(dataPath, reservedLebs * lebSize, update)).finally(
      finished,
    );
  }

  await withEdit(file, flags, edit, { inputs: stats ? [dataPath] : [], beforeWriting });
}
