import { crc32, decodeName, isErased, UbiError } from '@ubi/media';
import { Flash } from './flash.ts';
import { u16, u32 } from '../format/little-endian.ts';
import { MASTER_BYTES } from '../format/master-node.ts';
import { mkfsFlags } from './mkfs-flags.ts';
import { NODE_MAGIC, nodeFault, NodeType } from '../format/node.ts';
import type { LebSource } from '../source.ts';
import { decodeSuperblock, FIRST_LOG_LEB, startsLikeUbifs, type Superblock } from '../format/superblock.ts';

const HEAD_BYTES = 4096;
const MAX_FRONT_LEBS = 256;
const MAX_ENVIRONMENT_BYTES = 2 << 20;
const SQUASHFS_COMPRESSORS = [undefined, 'gzip', 'lzma', 'lzo', 'xz', 'lz4', 'zstd'];

/** What a volume holds. `description` is a few words for people; it may quote the image. */
export type Content = { readonly description: string } & (
  | { readonly kind: 'ubifs'; readonly superblock: Superblock; readonly mkfsFlags: string[] }
  /** UBIFS whose superblock is damaged or of an unknown format. */
  | { readonly kind: 'unreadable-ubifs' }
  /** `bytes` is the size that it gives itself. Only a SquashFS of version 4 has a `compressor`. */
  | {
      readonly kind: 'squashfs' | 'ext' | 'fit' | 'uimage' | 'device-tree';
      readonly bytes: number;
      readonly compressor?: string;
    }
  | { readonly kind: 'uboot-env'; readonly bytes: number; readonly redundant: boolean }
  | { readonly kind: 'ubi' | 'empty' | 'unknown' }
);

const bigEndian = (bytes: Uint8Array, at: number) =>
  new DataView(bytes.buffer, bytes.byteOffset).getUint32(at);
const textAt = (bytes: Uint8Array, at: number, most: number) =>
  decodeName(bytes.subarray(at, at + most)).split('\0', 1)[0]!;
const named = (kind: string, name: string) => (name ? `${kind} "${name}"` : kind);

function asUbifs(head: Uint8Array): Content {
  try {
    const superblock = decodeSuperblock(head);
    const traits = [superblock.compressor === 'none' ? 'uncompressed' : superblock.compressor];
    const locks = (['encrypted', 'authenticated'] as const).filter((trait) => superblock[trait]);
    const description = `UBIFS (${[...traits, ...locks].join(', ')})`;
    return { kind: 'ubifs', description, superblock, mkfsFlags: mkfsFlags(superblock) };
  } catch (error) {
    if (!(error instanceof UbiError)) throw error;
    return { kind: 'unreadable-ubifs', description: `UBIFS (${error.message})` };
  }
}

function asSquashfs(head: Uint8Array): Content {
  const little = head[0] === 0x68;
  const view = new DataView(head.buffer, head.byteOffset);
  const version = view.getUint16(28, little);
  const compressor = version === 4 ? SQUASHFS_COMPRESSORS[u16(head, 20)] : undefined;
  const bytes =
    version < 3 ? view.getUint32(8, little) : Number(view.getBigUint64(version === 3 ? 63 : 40, little));
  return {
    kind: 'squashfs',
    description: compressor ? `SquashFS (${compressor})` : 'SquashFS',
    bytes,
    compressor,
  };
}

function asExt(head: Uint8Array): Content | undefined {
  const superblock = head.subarray(1024);
  const blockOrder = u32(superblock, 24);
  if (u16(superblock, 56) !== 0xef53 || blockOrder > 6) return undefined;
  const incompatible = u32(superblock, 96);
  // ext3 knows the five lowest incompatible features, and the three lowest that forbid writing.
  const version = incompatible > 0x1f || u32(superblock, 100) > 7 ? 4 : u32(superblock, 92) & 4 ? 3 : 2;
  const blocks = u32(superblock, 4) + (incompatible & 0x80 ? u32(superblock, 336) * 2 ** 32 : 0);
  const description = named(`ext${version}`, textAt(superblock, 120, 16));
  return { kind: 'ext', description, bytes: blocks * (1024 << blockOrder) };
}

/** A FIT is a device tree with a node `/images`. */
async function hasImagesNode(flash: Flash, structureOffset: number): Promise<boolean> {
  const [BEGIN, END, PROPERTY, NOTHING] = [1, 2, 3, 4];
  for (let at = structureOffset, depth = 0, tokens = 0; tokens < 4096; tokens++) {
    const bytes = await flash.readAcross(at, 128);
    const token = bigEndian(bytes, 0);
    at += 4;
    if (token === BEGIN) {
      if (++depth === 2 && textAt(bytes, 4, 8) === 'images') return true;
      at += bytes.indexOf(0, 4) & ~3;
    } else if (token === END) depth--;
    else if (token === PROPERTY) at += 8 + Math.ceil(bigEndian(bytes, 4) / 4) * 4;
    else if (token !== NOTHING) break;
  }
  return false;
}

/** A CRC, a flag byte if there are two copies, then `name=value` strings. Only the CRC tells the size. */
async function asEnvironment(flash: Flash, head: Uint8Array): Promise<Content | undefined> {
  const starts = [4, 5].filter((start) => /^[!-<>-~]+=/.test(textAt(head, start, 128)));
  if (starts.length === 0) return undefined;
  const bytes = await flash.readAcross(0, Math.min(flash.lebCount * flash.lebSize, MAX_ENVIRONMENT_BYTES));
  const wanted = ~u32(head, 0) >>> 0;
  for (const start of starts) {
    let crc = crc32(bytes.subarray(start, 8));
    for (let end = 12; end <= bytes.length; end += 4) {
      crc = crc32(bytes.subarray(end - 4, end), crc);
      if (crc !== wanted) continue;
      return { kind: 'uboot-env', description: 'U-Boot environment', bytes: end, redundant: start === 5 };
    }
  }
  return undefined;
}

/** mkfs.ubifs writes the files first. If it then fails, the LEBs in front of them stay zeros. */
async function isUnfinished(flash: Flash): Promise<boolean> {
  for (let leb = 0; leb < Math.min(flash.lebCount, MAX_FRONT_LEBS); leb++) {
    const start = await flash.readAcross(leb * flash.lebSize, 4);
    if (u32(start, 0) !== 0) return leb > FIRST_LOG_LEB && u32(start, 0) === NODE_MAGIC;
  }
  return false;
}

/** With no signature at the start. A master node still gives away a UBIFS that lost its first LEB. */
async function asNameless(flash: Flash, head: Uint8Array): Promise<Content> {
  const unreadable = flash.metUnreadable;
  if (!nodeFault(await flash.readAcross(flash.lebSize, MASTER_BYTES), NodeType.master)) {
    return { kind: 'unreadable-ubifs', description: 'UBIFS (its superblock is lost)' };
  }
  if (unreadable) return { kind: 'unknown', description: 'damaged data' };
  if (await isUnfinished(flash)) return { kind: 'unknown', description: 'what a failed mkfs.ubifs left' };
  if (isErased(head)) return { kind: 'empty', description: 'nothing at its start' };
  return { kind: 'unknown', description: 'unknown data' };
}

/** Tells what a volume holds, mostly from its first 4 KiB. */
export async function identify(volume: LebSource): Promise<Content> {
  const flash = new Flash(volume);
  const head = await flash.readAcross(0, HEAD_BYTES);
  if (startsLikeUbifs(head)) return asUbifs(head);
  switch (bigEndian(head, 0)) {
    case 0x68737173:
    case 0x73717368:
      return asSquashfs(head);
    case 0x27051956:
      return {
        kind: 'uimage',
        description: named('uImage', textAt(head, 32, 32)),
        bytes: 64 + bigEndian(head, 12),
      };
    case 0xd00dfeed:
      return (await hasImagesNode(flash, bigEndian(head, 8)))
        ? { kind: 'fit', description: 'FIT image', bytes: bigEndian(head, 4) }
        : { kind: 'device-tree', description: 'device tree', bytes: bigEndian(head, 4) };
    case 0x55424923:
      return { kind: 'ubi', description: 'UBI image' };
  }
  return asExt(head) ?? (await asEnvironment(flash, head)) ?? (await asNameless(flash, head));
}
