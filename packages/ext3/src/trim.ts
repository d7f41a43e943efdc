import { openAllocator } from './allocator.ts';
import { volumeDevice, type UbiVolume } from './volume-device.ts';

export interface TrimOptions {
  /** Only reports. A read-only handle will do. */
  readonly dryRun?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneLebs: number, totalLebs: number) => void;
}

export interface TrimReport {
  /** The file system's size, and how much of it is free. */
  readonly fileSystemBytes: number;
  readonly freeBytes: number;
  /** The LEBs that were mapped and now are not, and how much they hold. */
  readonly trimmedLebs: number;
  readonly trimmedBytes: number;
  /** The LEBs that are still mapped. */
  readonly keptLebs: number;
}

/** Unmaps, durably, every LEB that lies wholly in free blocks. Whatever follows the file system is left alone. */
export async function trimVolume(volume: UbiVolume, options: TrimOptions = {}): Promise<TrimReport> {
  const { dryRun, signal, onProgress } = options;
  const { lebSize, lebCount } = volume;
  const allocator = await openAllocator(volumeDevice(volume), { signal });
  const free = new Uint8Array(lebCount);
  for (const { offset, length } of allocator.freeExtents({ minLength: lebSize })) {
    free.fill(1, Math.ceil(offset / lebSize), Math.floor((offset + length) / lebSize));
  }

  let [trimmedLebs, keptLebs] = [0, 0];
  for (let leb = 0; leb < lebCount; leb++) {
    signal?.throwIfAborted();
    if (await volume.isMapped(leb)) {
      if (free[leb]) trimmedLebs++;
      else keptLebs++;
    }
    // A cut here leaves the LEB mapped or not, and no file has a byte in it. One that is unmapped
    // already is erased too, since its block may still be on flash and would come back.
    if (free[leb] && !dryRun) await volume.eraseLeb(leb);
    onProgress?.(leb + 1, lebCount);
  }
  return {
    fileSystemBytes: allocator.blockCount * allocator.blockSize,
    freeBytes: allocator.freeBlocks * allocator.blockSize,
    trimmedLebs,
    trimmedBytes: trimmedLebs * lebSize,
    keptLebs,
  };
}
