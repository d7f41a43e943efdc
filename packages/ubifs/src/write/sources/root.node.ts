/// <reference types="node" />
import { closeSync, createReadStream, openSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { encodeName, printableName, UbiError } from '@ubi/media';
import type { ByteSource } from '../../source.ts';
import type { NewEntry } from '../new-entry.ts';
import { folderEntries, type FolderOptions } from './folder.node.ts';
import { readFully, TemporaryFile } from './host-file.node.ts';
import { piecesOf } from './runs.ts';
import { badTar, TAR_BLOCK } from './tar-fields.ts';
import { packingOf, readBytes } from './tar-members.ts';
import { tarEntries } from './tar.ts';

/** A tree to build from. Each iteration lists it anew. Close it once the file system is made. */
export interface Root extends AsyncIterable<NewEntry> {
  close(): void;
}

type Archive = ByteSource & { close(): void };

/** Files are read in the order of their paths, not the archive's, so one that cannot seek is saved first. */
async function spooled(chunks: AsyncIterable<Uint8Array>): Promise<Archive> {
  const file = new TemporaryFile();
  try {
    for await (const chunk of chunks) file.write(file.size, chunk);
    return file;
  } catch (error) {
    file.close();
    throw error;
  }
}

async function gunzipped(packed: Archive): Promise<Archive> {
  async function* chunks() {
    for await (const { bytes } of piecesOf(packed, 0, { offset: 0, length: packed.size }))
      yield bytes.slice();
  }
  const gunzip = createGunzip({ chunkSize: 256 << 10 });
  // Whatever fails in the pipeline also fails the reading of its last stream.
  const feeding = pipeline(chunks, gunzip).catch(() => {});
  try {
    return await spooled(gunzip);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw badTar(
      code === 'Z_BUF_ERROR' ? 'is cut short, inside its gzip' : `is in a damaged gzip: ${message}`,
    );
  } finally {
    await feeding;
    packed.close();
  }
}

async function archiveRoot(opened: Archive): Promise<Root> {
  const start = await readBytes(opened, 0, Math.min(opened.size, TAR_BLOCK));
  const archive = packingOf(start) === 'gzip' ? await gunzipped(opened) : opened;
  return { [Symbol.asyncIterator]: () => tarEntries(archive), close: () => archive.close() };
}

/** Opens a folder or a tar archive by its path, or an archive that comes as a stream. An archive may be gzipped. */
export async function openRoot(
  from: string | AsyncIterable<Uint8Array>,
  options: FolderOptions = {},
): Promise<Root> {
  if (typeof from !== 'string') return archiveRoot(await spooled(from));
  const path = Buffer.from(encodeName(from));
  const stats = statSync(path);
  if (stats.isDirectory()) return { [Symbol.asyncIterator]: () => folderEntries(path, options), close() {} };
  if (stats.isFIFO()) return openRoot(createReadStream(path));
  if (!stats.isFile()) {
    throw new UbiError(
      'EINVAL',
      'not-tar',
      `"${printableName(from)}" is neither a folder nor a tar archive.`,
    );
  }
  const fd = openSync(path, 'r');
  return archiveRoot({
    size: stats.size,
    read: (position, into) => readFully(fd, path, position, into),
    close: () => closeSync(fd),
  });
}
