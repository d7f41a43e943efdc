import { readU32, writeU32 } from './big-endian.ts';
import { asBytes } from './bytes.ts';
import { HEADER_BYTES, MAX_ERASE_COUNT, UBI_VERSION } from './constants.ts';
import { seal, unsealed, type Decoded } from './header.ts';
import type { Layout } from './layout.ts';

/** "UBI#" */
export const EC_MAGIC = 0x55424923;

/** The erase-counter header, at the start of every block. */
export interface EcHeader {
  readonly eraseCount: number;
  readonly vidHeaderOffset: number;
  readonly dataOffset: number;
  /** Tells this image's blocks from those of an earlier one. 0 matches any. */
  readonly imageSequence: number;
}

/** Decodes the header at the start of `bytes`. Given a layout, its offsets must be the layout's. */
export function decodeEcHeader(
  bytes: Uint8Array,
  layout?: Pick<Layout, 'vidHeaderOffset' | 'dataOffset'>,
): Decoded<EcHeader> {
  bytes = asBytes(bytes);
  const broken = unsealed(bytes, EC_MAGIC);
  if (broken) return broken;
  const header: EcHeader = {
    eraseCount: readU32(bytes, 8) * 2 ** 32 + readU32(bytes, 12),
    vidHeaderOffset: readU32(bytes, 16),
    dataOffset: readU32(bytes, 20),
    imageSequence: readU32(bytes, 24),
  };
  let fault;
  if (bytes[4] !== UBI_VERSION) {
    fault = `its UBI version is ${bytes[4]}, and only ${UBI_VERSION} is known`;
  } else if (header.eraseCount > MAX_ERASE_COUNT) {
    fault = `its erase count is above ${MAX_ERASE_COUNT}`;
  } else if (layout && header.vidHeaderOffset !== layout.vidHeaderOffset) {
    fault = `its VID header offset is ${header.vidHeaderOffset}, not ${layout.vidHeaderOffset}`;
  } else if (layout && header.dataOffset !== layout.dataOffset) {
    fault = `its data offset is ${header.dataOffset}, not ${layout.dataOffset}`;
  }
  return fault ? { state: 'invalid', fault } : { state: 'valid', header };
}

/** Writes the header over the start of `into`, and returns `into`. */
export function encodeEcHeader(
  header: EcHeader,
  into: Uint8Array = new Uint8Array(HEADER_BYTES),
): Uint8Array {
  into = asBytes(into);
  into.fill(0, 0, HEADER_BYTES);
  writeU32(into, 12, header.eraseCount);
  writeU32(into, 16, header.vidHeaderOffset);
  writeU32(into, 20, header.dataOffset);
  writeU32(into, 24, header.imageSequence);
  return seal(into, EC_MAGIC);
}
