import { UbiError } from '@ubi/media';
import { checkGeometry, checkRange, type Geometry, type Mtd } from '@ubi/mtd';
import { ZERO_BITS } from './bits.ts';
import { markPositionOf } from './layout.ts';
import type { RawDump } from './raw-dump.ts';

export interface RawFlashOptions {
  /** Without spare bytes. */
  readonly blockSize: number;
  readonly subPageSize?: number;
}

/** A raw dump as the chip behind its controller. A block is bad if its first or second page has the mark. */
export function rawFlash(dump: RawDump, { blockSize, subPageSize }: RawFlashOptions): Mtd {
  const { bytes, codec } = dump;
  const { pageSize } = codec.layout;
  const geometry: Geometry = {
    kind: 'nand',
    blockSize,
    blockCount: Math.floor(dump.size / blockSize),
    pageSize,
    subPageSize,
  };
  checkGeometry(geometry);
  const pagesPerBlock = blockSize / pageSize;
  const positionOf = (block: number, offset = 0, length = 0) => {
    checkRange(geometry, block, offset, length);
    return block * blockSize + offset;
  };
  return {
    geometry,
    readOnly: !bytes.write,
    read: async (block, offset, into) => dump.read(positionOf(block, offset, into.length), into),
    write: async (block, offset, data) => dump.write(positionOf(block, offset, data.length), data),
    erase: async (block) => dump.write(positionOf(block), new Uint8Array(blockSize).fill(0xff)),
    sync: () => dump.sync(),
    async isBad(block) {
      let isBad = false;
      // One cleared bit is a flip.
      await dump.visit(positionOf(block) / pageSize, Math.min(pagesPerBlock, 2), ({ mark }) => {
        isBad ||= ZERO_BITS[mark]! > 1;
      });
      return isBad;
    },
    async markBad(block) {
      if (!bytes.write) throw new UbiError('EROFS', 'read-only', 'The dump is open for reading only.');
      const page = new Uint8Array(codec.rawSize).fill(0xff);
      page[markPositionOf(codec.layout)] = 0;
      await bytes.write(dump.offset + (positionOf(block) / pageSize) * codec.rawSize, page);
    },
  };
}
