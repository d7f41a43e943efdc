// Whether what a volume holds suits it, as far as its first bytes tell.
import { toSource, type ByteSource, type ImageInfo } from '@ubi/image';
import { printableName, type Warning } from '@ubi/media';
import { identify, mkfsFlags, type Content } from '@ubi/ubifs';
import { findMisfits, type VolumeShape } from '@ubi/ubifs/check';

/** A volume that is in an image or on a device, or is yet to be built. */
export interface VolumeFacts {
  readonly name: string;
  readonly type: 'dynamic' | 'static';
  readonly lebSize: number;
  readonly reservedLebs: number;
  readonly autoresize: boolean;
}

export type ChipFacts = Partial<Pick<ImageInfo, 'pageSizes' | 'availableLebs'>>;

/** Linux enlarges an autoresize volume before anything can mount it. */
export function shapeOf(volume: VolumeFacts, { pageSizes, availableLebs }: ChipFacts = {}): VolumeShape {
  const { lebSize, reservedLebs, autoresize, type } = volume;
  const grown = availableLebs === undefined ? 'enough' : reservedLebs + availableLebs;
  return { lebSize, pageSizes, lebCount: autoresize ? grown : reservedLebs, isStatic: type === 'static' };
}

export function warnOfContent(
  volume: VolumeFacts,
  content: Content | undefined,
  chip?: ChipFacts,
): Warning[] {
  const name = `"${printableName(volume.name)}"`;
  if (content?.kind === 'ubi') {
    const message = `Volume ${name} holds a whole UBI image, which Linux can neither mount nor attach there. It should hold the file system alone.`;
    return [{ reason: 'ubi-in-volume', message }];
  }
  if (content?.kind !== 'ubifs') return [];
  return findMisfits(content.superblock, shapeOf(volume, chip)).map((why) => ({
    reason: 'would-not-mount',
    message: `Linux would not mount ${name}: its UBIFS ${why}.`,
  }));
}

/** Why `data` does not suit the volume that it goes into. */
export async function warnOfData(
  volume: VolumeFacts,
  data: ByteSource | Uint8Array | Blob,
  chip?: ChipFacts,
): Promise<Warning[]> {
  const source = toSource(data);
  const lebSize = Math.min(source.size, 4096);
  const head = new Uint8Array(lebSize);
  if (lebSize > 0) await source.read(0, head);
  const readLeb = (_: number, { offset, length }: { offset: number; length: number }) =>
    Promise.resolve(head.subarray(offset, offset + length));
  return lebSize > 0 ? warnOfContent(volume, await identify({ lebSize, lebCount: 1, readLeb }), chip) : [];
}

/** The content, with flags for a rebuild that repeat nothing which keeps it from mounting. */
export function withSuitingFlags(
  volume: VolumeFacts,
  content: Content | undefined,
  chip: ChipFacts = {},
): Content | undefined {
  if (content?.kind !== 'ubifs' || warnOfContent(volume, content, chip).length === 0) return content;
  const { superblock } = content;
  const { pageSizes = [superblock.pageSize] } = chip;
  const flags = mkfsFlags({
    ...superblock,
    pageSize: pageSizes.includes(superblock.pageSize) ? superblock.pageSize : pageSizes[0]!,
    lebSize: volume.lebSize,
    maxLebCount: volume.autoresize ? superblock.maxLebCount : volume.reservedLebs,
    // Left to mkfs.ubifs, which sizes them for the rest.
    journalBytes: 0,
    reservedBytes: 0,
  });
  return { ...content, mkfsFlags: flags };
}
