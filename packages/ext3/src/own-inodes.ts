// The two inodes whose blocks are metadata: the journal, and the one that holds room for growing.
import { readBytes, type BlockDevice } from './block-device.ts';
import type { Descriptor } from './descriptor.ts';
import { damaged } from './errors.ts';
import { endOf } from './extent.ts';
import { checkWithin, type Metadata } from './metadata.ts';
import { needsRecovery, wholeOf, type Superblock } from './superblock.ts';

const RESIZE_INODE = 7;
const INODE_FLAGS = 0x20;
const INODE_USES_EXTENTS = 0x80000;
const INODE_POINTERS = 0x28;
const POINTER_BYTES = 60;
const DIRECT_POINTERS = 12;
const EXTENT_MAGIC = 0xf30a;
const EXTENT_ENTRY_BYTES = 12;
const MAX_EXTENT_DEPTH = 5;
/** A length above this marks an extent as unwritten. */
const MAX_EXTENT_BLOCKS = 32768;
/** Far more pieces than any real journal has, and few enough to keep in memory. */
const MAX_JOURNAL_PIECES = 1 << 20;
const JOURNAL_MAGIC = 0xc03b3998;
const JOURNAL_LOG_START = 0x1c;

const badJournal = (what: string) => damaged('bad-journal', `its journal ${what}`);

class JournalWalk {
  readonly extents: Metadata[] = [];
  /** Where the journal has its own superblock. */
  firstBlock: number | undefined;
  readonly #device: BlockDevice;
  readonly #sb: Superblock;
  readonly #visited = new Set<number>();

  constructor(device: BlockDevice, sb: Superblock) {
    this.#device = device;
    this.#sb = sb;
  }

  async pointer(block: number, depth: number): Promise<void> {
    if (depth === 0) return this.#data(block, 1);
    const pointers = await this.#node(block);
    for (let at = 0; at < pointers.byteLength; at += 4) {
      const child = pointers.getUint32(at, true);
      if (child) await this.pointer(child, depth - 1);
    }
  }

  async extentNode(node: DataView, maxDepth: number): Promise<void> {
    const end = (node.getUint16(2, true) + 1) * EXTENT_ENTRY_BYTES;
    const depth = node.getUint16(6, true);
    if (node.getUint16(0, true) !== EXTENT_MAGIC || end > node.byteLength || depth > maxDepth) {
      throw badJournal('has a broken extent tree');
    }
    const address = (low: number, high: number) =>
      node.getUint32(low, true) + node.getUint16(high, true) * 2 ** 32;
    for (let at = EXTENT_ENTRY_BYTES; at < end; at += EXTENT_ENTRY_BYTES) {
      if (depth > 0) await this.extentNode(await this.#node(address(at + 4, at + 8)), depth - 1);
      else
        this.#data(
          address(at + 8, at + 6),
          node.getUint16(at + 4, true) % MAX_EXTENT_BLOCKS || MAX_EXTENT_BLOCKS,
        );
    }
  }

  #data(start: number, count: number): void {
    this.firstBlock ??= start;
    this.#add(start, count);
  }

  #node(block: number): Promise<DataView> {
    if (this.#visited.has(block)) throw badJournal(`uses block ${block} twice`);
    this.#visited.add(block);
    this.#add(block, 1);
    return readBytes(this.#device, block * this.#sb.blockSize, this.#sb.blockSize);
  }

  #add(start: number, count: number): void {
    const extent = { start, count, what: 'the journal' };
    checkWithin(extent, wholeOf(this.#sb));
    const last = this.extents.at(-1);
    if (last && endOf(last) === start)
      this.extents[this.extents.length - 1] = { ...last, count: last.count + count };
    else if (this.extents.push(extent) > MAX_JOURNAL_PIECES) throw badJournal('is in too many pieces');
  }
}

async function journalBlocks(device: BlockDevice, sb: Superblock, inode: DataView): Promise<Metadata[]> {
  const walk = new JournalWalk(device, sb);
  const pointers = new DataView(inode.buffer, INODE_POINTERS, POINTER_BYTES);
  if (inode.getUint32(INODE_FLAGS, true) & INODE_USES_EXTENTS) {
    await walk.extentNode(pointers, MAX_EXTENT_DEPTH);
  } else {
    for (let slot = 0; slot < POINTER_BYTES / 4; slot++) {
      const block = pointers.getUint32(4 * slot, true);
      if (block) await walk.pointer(block, Math.max(0, slot + 1 - DIRECT_POINTERS));
    }
  }
  if (walk.firstBlock === undefined) throw badJournal('has no blocks');
  const header = await readBytes(device, walk.firstBlock * sb.blockSize, sb.blockSize);
  if (header.getUint32(0) !== JOURNAL_MAGIC) throw badJournal('has no superblock');
  // e2fsck replays a log that is not empty even if needs_recovery is clear.
  if (header.getUint32(JOURNAL_LOG_START) !== 0) throw needsRecovery();
  return walk.extents;
}

export async function readOwnInodes(
  device: BlockDevice,
  sb: Superblock,
  descriptors: readonly Descriptor[],
): Promise<Metadata[]> {
  function readInode(number: number): Promise<DataView> {
    const descriptor = descriptors[Math.floor((number - 1) / sb.inodesPerGroup)];
    if (!descriptor) throw damaged('bad-superblock', `it has no inode ${number}`);
    const offset = ((number - 1) % sb.inodesPerGroup) * sb.inodeSize;
    return readBytes(device, descriptor.inodeTable * sb.blockSize + offset, sb.inodeSize);
  }

  const found = sb.journalInode ? await journalBlocks(device, sb, await readInode(sb.journalInode)) : [];
  if (sb.features.has('resize_inode')) {
    // Its double-indirect block. All that this points to is reserved descriptor blocks.
    const start = (await readInode(RESIZE_INODE)).getUint32(INODE_POINTERS + 4 * (DIRECT_POINTERS + 1), true);
    if (start) found.push({ start, count: 1, what: 'the resize inode' });
  }
  for (const extent of found) checkWithin(extent, wholeOf(sb));
  return found;
}
