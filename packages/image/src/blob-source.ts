// Reads a file in few slices. In Chromium, each slice costs as much as 200 KiB of data do.
import { UbiError } from '@ubi/media';
import type { ByteSource } from './byte-source.ts';

const LEAST_WINDOW_BYTES = 64 * 1024;
const MOST_WINDOW_BYTES = 1024 * 1024;
/** A gap up to this is cheaper to read through than to skip. */
const GAP_BYTES = 192 * 1024;

const SECTOR_BYTES = 512;
/** Both headers of a block, on flash with the largest pages. */
const HEADER_READ_BYTES = 9 * 1024;
const MAX_SECTORS = (64 * 2 ** 20) / SECTOR_BYTES;

async function readSlice(file: Blob, start: number, length: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  } catch (cause) {
    const message = 'The file cannot be read. It is a folder, or was changed or moved since it was chosen.';
    throw new UbiError('EIO', 'unreadable-file', message, { cause });
  }
}

/** Gives views of a window onto the file, which widens for as long as reads march forward. */
function windowOn(file: Blob) {
  let window: { start: number; bytes: Uint8Array } = { start: 0, bytes: new Uint8Array(0) };
  return async (position: number, length: number): Promise<Uint8Array> => {
    let { start, bytes } = window;
    const end = start + bytes.length;
    if (position < start || position + length > end) {
      const marching = position >= start && position <= end + GAP_BYTES;
      const ahead = marching ? Math.min(2 * bytes.length, MOST_WINDOW_BYTES) : 0;
      start = position;
      bytes = await readSlice(file, start, Math.max(length, ahead, LEAST_WINDOW_BYTES));
      window = { start, bytes };
    }
    return bytes.subarray(position - start, position - start + length);
  };
}

/** Reads a Blob or a File in slices, never whole. Up to 64 MiB of headers are kept, since edits scan them again. */
export function blobSource(file: Blob): ByteSource {
  const view = windowOn(file);
  const sectors = new Map<number, Uint8Array>();
  return {
    size: file.size,
    async read(position, into) {
      if (into.length > HEADER_READ_BYTES) return into.set(await view(position, into.length));
      const end = position + into.length;
      for (let start = position - (position % SECTOR_BYTES); start < end; start += SECTOR_BYTES) {
        let sector = sectors.get(start);
        if (!sector) {
          sector = await view(start, Math.min(SECTOR_BYTES, file.size - start));
          if (sectors.size < MAX_SECTORS) sectors.set(start, sector.slice());
        }
        into.set(sector.subarray(Math.max(position - start, 0), end - start), Math.max(start - position, 0));
      }
    },
  };
}
