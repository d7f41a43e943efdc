// Single flipped bits under UBI's own CRCs. A dump whose spare bytes were stripped unused is full of them.
import { findFlippedBit, HEADER_BYTES, isErased, LAYOUT_VOLUME_ID, VOLUME_RECORD_BYTES } from '@ubi/media';
import { wordAt } from '../find/grid.ts';
import type { ImageState } from './state.ts';

const CRC_BYTES = 4;

export interface Flip {
  readonly block: number;
  /** In the block. */
  readonly offset: number;
  readonly mask: number;
  /** What it lies in. */
  readonly what: string;
  /** False under a CRC of so many bytes that two other flips could pass for this one. */
  readonly certain: boolean;
}

/** The flipped bit in `bytes`, which end with their CRC. */
export function flipInSealed(bytes: Uint8Array): Pick<Flip, 'offset' | 'mask' | 'certain'> | undefined {
  const crcAt = bytes.length - CRC_BYTES;
  const bit = isErased(bytes) ? undefined : findFlippedBit(bytes.subarray(0, crcAt), wordAt(bytes, crcAt));
  if (!bit || bit.at >= 0) return bit && { ...bit, offset: bit.at };
  const byte = Math.clz32(bit.mask) >> 3;
  return { offset: crcAt + byte, mask: bit.mask >>> (24 - 8 * byte), certain: bit.certain };
}

export async function findHeaderFlips({ io, survey }: ImageState): Promise<Flip[]> {
  const flips: Flip[] = [];
  const bytes = new Uint8Array(HEADER_BYTES);
  for (const { block, state, ec, vid } of survey.blocks) {
    if (state === 'bad') continue;
    const headers = [
      { valid: ec, start: 0, what: 'the erase-counter header' },
      { valid: vid, start: io.layout.vidHeaderOffset, what: 'the VID header' },
    ];
    for (const { start, what } of headers.filter(({ valid }) => !valid)) {
      await io.read(block, start, bytes);
      const flip = flipInSealed(bytes);
      if (flip) flips.push({ ...flip, block, offset: start + flip.offset, what });
    }
  }
  return flips;
}

/** In the records of the volume tables, and in the LEBs of static volumes. */
export async function findDataFlips({ io, survey }: ImageState): Promise<Flip[]> {
  const { dataOffset, tableSlots, lebSize } = io.layout;
  const flips: Flip[] = [];
  const buffer = new Uint8Array(lebSize);
  for (const { block, state, vid } of survey.blocks) {
    if (state !== 'used' || !vid) continue;
    if (vid.volumeId === LAYOUT_VOLUME_ID) {
      await io.readData(block, 0, buffer);
      for (let id = 0, start = 0; id < tableSlots; id++, start += VOLUME_RECORD_BYTES) {
        const flip = flipInSealed(buffer.subarray(start, start + VOLUME_RECORD_BYTES));
        const what = `record ${id} of the volume table`;
        if (flip) flips.push({ ...flip, block, offset: dataOffset + start + flip.offset, what });
      }
    } else if (vid.volumeType === 'static') {
      const data = buffer.subarray(0, vid.dataBytes);
      await io.readData(block, 0, data);
      // The CRC itself lies in the header, which has passed its own.
      const bit = findFlippedBit(data, vid.dataCrc);
      const what = `LEB ${vid.leb} of volume ${vid.volumeId}`;
      if (bit && bit.at >= 0) flips.push({ ...bit, block, offset: dataOffset + bit.at, what });
    }
  }
  return flips;
}
