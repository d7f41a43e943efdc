import type { Superblock } from './superblock.ts';

/** The arguments with which mksquashfs makes an image that a kernel reads if it reads this one. */
export function mkfsFlags({ compressor, blockSize }: Superblock): string[] {
  return ['-comp', compressor, '-b', `${blockSize}`];
}
