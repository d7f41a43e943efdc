export { UbiError } from '@ubi/media';
export {
  openAllocator,
  type Allocator,
  type ByteRange,
  type FreeExtentsOptions,
  type GroupInfo,
} from './allocator.ts';
export { fileDevice, memoryDevice, type BlockDevice, type NodeFileHandle } from './block-device.ts';
export type { Extent } from './extent.ts';
export type { AllocateOptions, OpenFile, User } from './open-file.ts';
export { previewTrim, trimVolume, type TrimOptions, type TrimReport, type VolumeView } from './trim.ts';
export { volumeDevice, type UbiVolume } from './volume-device.ts';
