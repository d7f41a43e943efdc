export { asBytes } from './bytes.ts';
export {
  Compat,
  FASTMAP_ANCHOR_VOLUME_ID,
  FASTMAP_DATA_VOLUME_ID,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  MAX_ERASE_COUNT,
  MAX_NAME_BYTES,
  MAX_VOLUMES,
  VOLUME_RECORD_BYTES,
  type VolumeType,
} from './constants.ts';
export { counted } from './counted.ts';
export { crc32 } from './crc.ts';
export { decodeEcHeader, EC_MAGIC, encodeEcHeader, type EcHeader } from './ec-header.ts';
export { isErased, programmedLength } from './erased.ts';
export { UbiError, type UbiErrorCode } from './error.ts';
export { findFlippedBit, type FlippedBit } from './flipped-bit.ts';
export type { Decoded } from './header.ts';
export { alignUp, computeLayout, fastmapBlockCount, type Layout, type LayoutOptions } from './layout.ts';
export { decodeName, encodeName, printableName } from './name.ts';
export { textLines } from './text-lines.ts';
export { decodeVidHeader, encodeVidHeader, VID_MAGIC, type VidHeader } from './vid-header.ts';
export {
  alignmentFault,
  decodeVolumeRecord,
  encodeVolumeRecord,
  type DecodedRecord,
  type VolumeRecord,
} from './volume-record.ts';
export { decodeVolumeTable, encodeVolumeTable, type DecodedTable } from './volume-table.ts';
export { warned, warningsOf, type Warned, type Warning } from './warning.ts';
