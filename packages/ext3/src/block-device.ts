import { asBytes, UbiError } from '@ubi/media';

/** Where a file system lies. Positions are in bytes, and every range is within `size`. */
export interface BlockDevice {
  readonly size: number;
  /** Fills `into`. */
  read(position: number, into: Uint8Array): void | Promise<void>;
  /** Left out if the device is read-only. */
  write?(position: number, data: Uint8Array): void | Promise<void>;
  /** Makes all finished writes survive a crash. Left out if they always do. */
  sync?(): void | Promise<void>;
}

export async function readBytes(device: BlockDevice, position: number, length: number): Promise<DataView> {
  const bytes = new Uint8Array(length);
  await device.read(position, bytes);
  return new DataView(bytes.buffer);
}

export function bytesOf(view: DataView, start = 0, end = view.byteLength): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset + start, end - start);
}

/** An image in memory, changed in place. */
export function memoryDevice(image: Uint8Array): BlockDevice {
  const bytes = asBytes(image);
  return {
    size: bytes.length,
    read: (position, into) => into.set(bytes.subarray(position, position + into.length)),
    write: (position, data) => bytes.set(data, position),
  };
}

/** What is used of a `FileHandle` from `node:fs/promises`. */
export interface NodeFileHandle {
  stat(): Promise<{ size: number }>;
  read(into: Uint8Array, offset: number, length: number, position: number): Promise<{ bytesRead: number }>;
  write(
    data: Uint8Array,
    offset: number,
    length: number,
    position: number,
  ): Promise<{ bytesWritten: number }>;
  datasync(): Promise<void>;
}

/** A plain image file. Whoever opened it closes it. */
export async function fileDevice(file: NodeFileHandle): Promise<BlockDevice> {
  const stalled = (position: number) =>
    new UbiError('EIO', 'file-shrank', `The file ends at byte ${position}, sooner than when it was opened.`);
  return {
    size: (await file.stat()).size,
    async read(position, into) {
      for (let done = 0; done < into.length;) {
        const { bytesRead } = await file.read(into, done, into.length - done, position + done);
        if (bytesRead === 0) throw stalled(position + done);
        done += bytesRead;
      }
    },
    async write(position, data) {
      for (let done = 0; done < data.length;) {
        done += (await file.write(data, done, data.length - done, position + done)).bytesWritten;
      }
    },
    sync: () => file.datasync(),
  };
}
