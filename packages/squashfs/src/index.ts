export { UbiError } from '@ubi/media';
export { mkfsFlags } from './mkfs-flags.ts';
export type { ByteSource, LebSource } from './source.ts';
export { openSquashfs, type Squashfs } from './squashfs.ts';
export type { Superblock } from './superblock.ts';
export type { ByteRange, DirectoryEntry, Extent, FileType, Stat, Timestamp, Visit } from './types.ts';
