import type { Lebs } from '@ubi/eba';
import type { BlockIo } from '@ubi/io';
import { isErased, type Layout, type VolumeRecord } from '@ubi/media';
import type { Blocks } from '@ubi/wl';
import { invalid, quote } from './requests.ts';
import { knownLength, SourceReader, type UpdateSource } from './source.ts';
import type { TableStore } from './table-store.ts';

export interface UpdateOptions {
  /** The length of the data. A `Uint8Array`, an array of them or a Blob tells its own. */
  readonly bytes?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneBytes: number, totalBytes: number) => void;
}

export interface VolumeHooks {
  /** Volumes have changed so that a fastmap of them would be wrong. */
  readonly checkpoint?: () => Promise<void> | undefined;
  /** Awaited between the LEBs of an update. */
  readonly pace?: () => Promise<void> | undefined;
}

interface Layers extends VolumeHooks {
  readonly io: BlockIo;
  readonly blocks: Blocks;
  readonly lebs: Lebs;
  readonly table: TableStore;
}

export function measureUpdate(
  { name, dataPad, reservedLebs }: VolumeRecord,
  layout: Layout,
  source: UpdateSource,
  options: UpdateOptions,
): number {
  const room = reservedLebs * (layout.lebSize - dataPad);
  const own = knownLength(source);
  const bytes = options.bytes ?? own ?? NaN;
  if (!Number.isSafeInteger(bytes) || bytes < 0)
    throw invalid('bad-size', 'Give the length of the data as `bytes`.');
  if (bytes > room)
    throw invalid('too-large', `${bytes} bytes do not fit volume ${quote(name)}, which holds ${room}.`);
  if (own !== undefined && own !== bytes) {
    throw invalid(own < bytes ? 'short-source' : 'long-source', `The data has ${own} bytes, not ${bytes}.`);
  }
  return bytes;
}

/** `onStaticLength` hears a static volume's new length, once its old data is gone. */
export async function update(
  { io, blocks, lebs, table, checkpoint, pace }: Layers,
  id: number,
  source: UpdateSource,
  options: UpdateOptions & { readonly interruption?: AbortSignal },
  onStaticLength: (length: { usedLebs: number; lastLebBytes: number }) => void,
): Promise<void> {
  const { signal, interruption } = options;
  const record = table.records.get(id)!;
  const { type, dataPad, updateMarker } = record;
  const lebSize = io.layout.lebSize - dataPad;
  const bytes = measureUpdate(record, io.layout, source, options);
  io.guard.assertWritable();
  const usedLebs = Math.ceil(bytes / lebSize);
  const mark = (on: boolean) => table.write(new Map([[id, { ...table.records.get(id)!, updateMarker: on }]]));

  const reader = new SourceReader(source, bytes, AbortSignal.any([signal ?? [], interruption ?? []].flat()));
  try {
    await reader.fill();
    // From here on a cut leaves the volume marked, and never half old and half new.
    if (!updateMarker) await mark(true);
    await io.sync();
    await lebs.unmapFrom(id, 0);
    // Old blocks must be gone before new ones come: Linux refuses a volume whose headers disagree.
    await blocks.eraseDeadCopies(id);
    const lastLebBytes = bytes && bytes - (usedLebs - 1) * lebSize;
    if (type === 'static') onStaticLength({ usedLebs, lastLebBytes });
    for (let leb = 0; leb < usedLebs; leb++) {
      if (signal) await io.heed(signal);
      const data = await reader.read(leb === usedLebs - 1 ? lastLebBytes : lebSize);
      if (type === 'static') await lebs.writeStatic(id, leb, data, usedLebs);
      else if (!isErased(data)) await lebs.fill(id, leb, data);
      await pace?.();
      options.onProgress?.(leb * lebSize + data.length, bytes);
    }
    await reader.fill();
  } finally {
    reader.close();
  }
  // Before the marker goes: Linux takes a static volume's length from the fastmap, however old.
  await checkpoint?.();
  await mark(false);
}
