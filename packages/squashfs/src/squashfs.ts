import { printableName, UbiError } from '@ubi/media';
import { readAttributes } from './attributes.ts';
import { Blocks } from './blocks.ts';
import { Contents } from './content.ts';
import { LOADERS } from './decompressors.ts';
import { sortedEntries } from './directory.ts';
import { toSource, type ByteSource, type LebSource } from './source.ts';
import { readSuperblock, type Superblock } from './superblock.ts';
import { Tree } from './tree.ts';
import type { ByteRange, DirectoryEntry, Extent, Stat, Visit } from './types.ts';

/** A file of holes can claim any size at little cost to the image. */
const MAX_READ_BYTES = 2 ** 30;
const MAX_ZEROS_BYTES = 256 << 10;

/**
 * The calls of `Ubifs` in `@ubi/ubifs`. Where a method takes a path, it follows symbolic links within the image.
 * A `Stat` that this reader gave may stand in its place, and saves the lookup.
 */
export interface Squashfs {
  readonly superblock: Superblock;
  /** Always empty: with no journal, damage costs only what it touches. */
  readonly damage: readonly UbiError[];
  stat(path: string): Promise<Stat>;
  /** Like `stat`, but describes a symbolic link itself. */
  lstat(path: string): Promise<Stat>;
  /** Sorted by name. Throws if any entry is lost; `walk` gives the rest. */
  readdir(folder: string | Stat): Promise<DirectoryEntry[]>;
  readlink(link: string | Stat): Promise<string>;
  /** The extended attributes, sorted by name. A symbolic link's own. */
  attributes(file: string | Stat): Promise<Map<string, Uint8Array>>;
  /** At most 1 GiB. */
  readFile(file: string | Stat, range?: ByteRange): Promise<Uint8Array>;
  /** The content in pieces, holes as zeros. */
  stream(file: string | Stat, range?: ByteRange): AsyncIterable<Uint8Array>;
  /** The content in pieces, holes left out. */
  extents(file: string | Stat, range?: ByteRange): AsyncIterable<Extent>;
  /** `top` and all below it, down to `depth`, following no link. Damage is reported in its place. */
  walk(top?: string | Stat, options?: { depth?: number }): AsyncIterable<Visit>;
}

function refusal(code: `E${string}`, reason: string, file: string | Stat, why: string): UbiError {
  return new UbiError(
    code,
    reason,
    `${typeof file === 'string' ? printableName(file) : `the ${file.type}`} ${why}`,
  );
}

function* zeros(length: number): Generator<Uint8Array> {
  for (let left = length; left > 0; left -= MAX_ZEROS_BYTES)
    yield new Uint8Array(Math.min(left, MAX_ZEROS_BYTES));
}

/** Opens a volume or an image of version 4. Never writes. */
export async function openSquashfs(from: LebSource | ByteSource | Uint8Array): Promise<Squashfs> {
  const source = toSource(from);
  const layout = await readSuperblock(source);
  const { compressor, blockSize, inodeCount, bytes, madeAt } = layout;
  const blocks = new Blocks(source, layout, await LOADERS[compressor]());
  const [tree, contents] = [new Tree(blocks), new Contents(blocks)];
  // Without it nothing can be had.
  await tree.root();

  const find = (file: string | Stat, follow = true) =>
    typeof file === 'string' ? tree.resolve(file, follow) : tree.inodeOf(file);

  async function read(file: string | Stat, { offset = 0, length = Infinity }: ByteRange = {}) {
    const inode = await find(file);
    const { type, size } = inode.stat;
    if (type === 'directory') throw refusal('EISDIR', 'is-a-folder', file, 'is a folder');
    if (type !== 'file')
      throw refusal('EINVAL', 'not-a-file', file, 'is no regular file, and has no content');
    if (!(offset >= 0 && length >= 0) || offset % 1 > 0 || length % 1 > 0)
      throw refusal('EINVAL', 'bad-range', file, `has no range of ${length} bytes at ${offset}`);
    const [start, end] = [Math.min(offset, size), Math.min(offset + length, size)];
    return { start, end, extents: contents.extents(inode, start, end) };
  }

  return {
    superblock: { compressor, blockSize, inodeCount, bytes, madeAt },
    damage: [],
    stat: async (path) => (await find(path)).stat,
    lstat: async (path) => (await find(path, false)).stat,
    attributes: async (file) => readAttributes(blocks, (await find(file, false)).attributes),

    async readdir(folder) {
      const { stat } = await find(folder);
      if (stat.type !== 'directory') throw refusal('ENOTDIR', 'not-a-folder', folder, 'is no folder');
      const listing = await tree.list(stat);
      if (listing.loss) throw listing.loss;
      return sortedEntries(listing).map(({ name, inode, type }) => ({ name, inode, type }));
    },

    async readlink(link) {
      const { target } = (await find(link, false)).stat;
      if (target === undefined) throw refusal('EINVAL', 'not-a-link', link, 'is no symbolic link');
      return target;
    },

    async readFile(file, range) {
      const { start, end, extents } = await read(file, range);
      if (end - start > MAX_READ_BYTES)
        throw refusal('EFBIG', 'too-large', file, 'is over 1 GiB: stream it, or read a range');
      const whole = new Uint8Array(end - start);
      for await (const extent of extents) whole.set(extent.bytes, extent.offset - start);
      return whole;
    },

    async *stream(file, range) {
      const { start, end, extents } = await read(file, range);
      let reached = start;
      for await (const extent of extents) {
        yield* zeros(extent.offset - reached);
        reached = extent.offset + extent.bytes.length;
        yield extent.bytes;
      }
      yield* zeros(end - reached);
    },

    async *extents(file, range) {
      yield* (await read(file, range)).extents;
    },

    async *walk(top = '/', { depth = Infinity } = {}) {
      yield* tree.walk((await find(top)).stat, depth);
    },
  };
}
