import { bytesOf } from './block-device.ts';
import { crc16, crc32c } from './checksum.ts';
import type { Superblock } from './superblock.ts';

/** With 64bit, a field's high half lies this far after its low half. */
const HIGH = 0x20;
const At = {
  blockBitmap: 0x00,
  inodeBitmap: 0x04,
  inodeTable: 0x08,
  freeBlocks: 0x0c,
  flags: 0x12,
  bitmapChecksum: 0x18,
  checksum: 0x1e,
} as const;
const BLOCK_UNINIT = 2;

/** One group's descriptor, as a view into the block that holds it. */
export class Descriptor {
  readonly #sb: Superblock;
  readonly #group: number;
  readonly #raw: DataView;
  readonly #wide: boolean;

  constructor(sb: Superblock, group: number, raw: DataView) {
    this.#sb = sb;
    this.#group = group;
    this.#raw = raw;
    this.#wide = raw.byteLength > HIGH;
  }

  get blockBitmap(): number {
    return this.#block(At.blockBitmap);
  }

  get inodeBitmap(): number {
    return this.#block(At.inodeBitmap);
  }

  get inodeTable(): number {
    return this.#block(At.inodeTable);
  }

  get freeBlocks(): number {
    return this.#get(At.freeBlocks);
  }

  /** The bitmap was never written, and only metadata is in use. The flag counts only where a checksum guards it. */
  get bitmapUnwritten(): boolean {
    return this.#checksummed && (this.#raw.getUint16(At.flags, true) & BLOCK_UNINIT) !== 0;
  }

  get intact(): boolean {
    return !this.#checksummed || this.#checksum() === this.#raw.getUint16(At.checksum, true);
  }

  vouchesFor(bitmap: Uint8Array): boolean {
    if (!this.#sb.features.has('metadata_csum')) return true;
    const crc = crc32c(this.#sb.checksumSeed, bitmap);
    return this.#get(At.bitmapChecksum) === (this.#wide ? crc : crc & 0xffff);
  }

  /** Describes a bitmap that is about to be written. */
  update(bitmap: Uint8Array, freeBlocks: number): void {
    const { features, checksumSeed } = this.#sb;
    this.#set(At.freeBlocks, freeBlocks);
    if (!this.#checksummed) return;
    if (features.has('metadata_csum')) this.#set(At.bitmapChecksum, crc32c(checksumSeed, bitmap));
    this.#raw.setUint16(At.flags, this.#raw.getUint16(At.flags, true) & ~BLOCK_UNINIT, true);
    this.#raw.setUint16(At.checksum, this.#checksum(), true);
  }

  get #checksummed(): boolean {
    return this.#sb.features.has('metadata_csum') || this.#sb.features.has('uninit_bg');
  }

  #checksum(): number {
    const { features, checksumSeed, uuid } = this.#sb;
    const group = Uint8Array.from([0, 8, 16, 24], (shift) => this.#group >>> shift);
    const [before, after] = [bytesOf(this.#raw, 0, At.checksum), bytesOf(this.#raw, At.checksum + 2)];
    return features.has('metadata_csum')
      ? crc32c(checksumSeed, group, before, new Uint8Array(2), after) & 0xffff
      : crc16(0xffff, uuid, group, before, after);
  }

  #block(at: number): number {
    return this.#raw.getUint32(at, true) + (this.#wide ? this.#raw.getUint32(at + HIGH, true) * 2 ** 32 : 0);
  }

  #get(at: number): number {
    return this.#raw.getUint16(at, true) + (this.#wide ? this.#raw.getUint16(at + HIGH, true) * 2 ** 16 : 0);
  }

  #set(at: number, value: number): void {
    this.#raw.setUint16(at, value & 0xffff, true);
    if (this.#wide) this.#raw.setUint16(at + HIGH, value >>> 16, true);
  }
}
