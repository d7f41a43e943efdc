import type { LebSource } from '../../source.ts';

/** What a file system is edited on. An open volume of `@ubi/device` is one. Each change is durable once it returns. */
export interface LebStore extends LebSource {
  /** The unit of `writeLeb`, if it has one. */
  readonly pageSize?: number;
  /** Replaces a LEB's contents with `data`, then 0xFF. A cut leaves the old contents or the new. */
  changeLeb(leb: number, data: Uint8Array): Promise<void>;
  /** Writes whole pages at the start of a LEB that was just erased. */
  writeLeb(leb: number, data: Uint8Array): Promise<void>;
  eraseLeb(leb: number): Promise<void>;
}

/** Unlike a reader, a writer must not take unreadable bytes for erased ones: any error ends the edit. */
export async function readExactly(
  volume: LebSource,
  leb: number,
  offset: number,
  length: number,
): Promise<Uint8Array> {
  const bytes = new Uint8Array(length).fill(0xff);
  if (length > 0) bytes.set(await volume.readLeb(leb, { offset, length }));
  return bytes;
}
