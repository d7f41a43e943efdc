import { BLOCK_BYTES } from '../format/node.ts';
import { blockCost, type Superblock } from '../format/superblock.ts';

/** mkfs.ubifs stores -R with the cost of node headers and index added. This takes it off again. */
function reservedAsAsked({ reservedBytes, fanout }: Superblock): number {
  return Math.ceil((reservedBytes * BLOCK_BYTES) / blockCost(fanout));
}

/** The arguments with which mkfs.ubifs makes a file system like this one, less `-r`, `-o` and any keys. */
export function mkfsFlags(superblock: Superblock): string[] {
  const flags: (string | number)[] = ['-m', superblock.pageSize, '-e', superblock.lebSize];
  flags.push('-c', superblock.maxLebCount, '-x', superblock.compressor);
  if (superblock.journalBytes > 0) flags.push('-j', superblock.journalBytes, '-l', superblock.logLebs);
  if (superblock.orphanLebs !== 1) flags.push('-p', superblock.orphanLebs);
  if (superblock.fanout !== 8) flags.push('-f', superblock.fanout);
  if (superblock.keyHash !== 'r5') flags.push('-k', superblock.keyHash);
  if (superblock.reservedBytes > 0) flags.push('-R', reservedAsAsked(superblock));
  if (superblock.spaceFixup) flags.push('-F');
  return flags.map(String);
}
