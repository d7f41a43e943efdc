import { crc32, LAYOUT_VOLUME_ID, MAX_ERASE_COUNT, MAX_VOLUMES, type VolumeType } from '@ubi/media';
import type { Block } from '@ubi/wl';

/** A fastmap's first block, its anchor, lies among this many at the start of the flash. */
export const ANCHOR_BLOCKS = 64;
export const MAX_FASTMAP_BLOCKS = 32;
export const MAX_POOL_BLOCKS = 256;

const VERSION_WORD = 1 << 24;
const MAGIC = {
  start: 0x7b11d69f,
  counts: 0xd4b82ef7,
  pool: 0x67af4d08,
  volume: 0xfa370ed1,
  lebs: 0xf0c040a8,
};
/** Not the codes that headers use. */
const TYPE_WORDS = { dynamic: 3 << 24, static: 4 << 24 };
const UNMAPPED = 0xffffffff;
const CRC_AT = 8;
const COUNTS_AT = 312;

export interface FastmapVolume {
  readonly id: number;
  readonly type: VolumeType;
  readonly dataPad: number;
  readonly usedLebs: number;
  readonly lastLebBytes: number;
  readonly reservedLebs: number;
  readonly lebs: ReadonlyMap<number, { readonly block: number }>;
}

/** Blocks that may have been written since, and so are scanned. */
export interface Pool {
  readonly blocks: readonly number[];
  readonly capacity: number;
}

export interface Fastmap {
  /** Its own, the anchor first. */
  readonly blocks: readonly Block[];
  /** For callers' writes, then for moves. */
  readonly pools: readonly Pool[];
  readonly free: readonly Block[];
  readonly used: readonly Block[];
  readonly scrub: readonly Block[];
  readonly erase: readonly Block[];
  readonly badCount: number;
  readonly volumes: readonly FastmapVolume[];
}

/** Its message says what is wrong with the fastmap. It never leaves this package. */
export class Unusable extends Error {}

export function demand(holds: unknown, why: string): asserts holds {
  if (!holds) throw new Unusable(why);
}

/** The format is all big-endian words. */
class Words {
  at = 0;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  read(most = UNMAPPED, what = 'a number'): number {
    // Linux wants room to spare after the last record.
    demand(this.at + 4 < this.#view.byteLength, 'its lists run past its end');
    const word = this.#view.getUint32(this.at);
    this.at += 4;
    if (word > most) throw new Unusable(`${what} in it is out of range`);
    return word;
  }

  list<T>(count: number, read: () => T): T[] {
    const items = [];
    while (items.length < count) items.push(read());
    return items;
  }

  magic(magic: number): void {
    demand(this.read() === magic, 'a magic number in it is wrong');
  }

  write(...words: number[]): void {
    for (const word of words) {
      this.#view.setUint32(this.at, word);
      this.at += 4;
    }
  }
}

function checksum(bytes: Uint8Array): number {
  const start = crc32(new Uint8Array(4), crc32(bytes.subarray(0, CRC_AT)));
  return crc32(bytes.subarray(CRC_AT + 4), start);
}

/** The fastmap's own blocks, from the start of its anchor's data. */
export function decodeBlocks(bytes: Uint8Array, blockCount: number): Block[] {
  const words = new Words(bytes);
  words.magic(MAGIC.start);
  const version = words.read() >>> 24;
  demand(version === 1, `its version is ${version}, and only 1 is known`);
  words.read();
  const count = words.read(MAX_FASTMAP_BLOCKS, 'the count of its own blocks');
  const numbers = words.list(count, () => words.read(blockCount - 1, 'a block number'));
  words.at += 4 * (MAX_FASTMAP_BLOCKS - count);
  return numbers.map((block) => ({ block, eraseCount: words.read(MAX_ERASE_COUNT, 'an erase count') }));
}

export function decodeFastmap(bytes: Uint8Array, blockCount: number): Fastmap {
  const words = new Words(bytes);
  words.at = CRC_AT;
  demand(words.read() === checksum(bytes), 'its CRC is wrong');
  words.at = COUNTS_AT;
  words.magic(MAGIC.counts);
  const [free, used, scrub, badCount, erase] = words.list(5, () =>
    words.read(blockCount, 'a count of blocks'),
  );
  const volumeCount = words.read(MAX_VOLUMES + 1, 'the count of volumes');
  words.read();

  const readBlock = () => words.read(blockCount - 1, 'a block number');
  const readBlocks = (count: number) =>
    words.list(count, () => ({
      block: readBlock(),
      eraseCount: words.read(MAX_ERASE_COUNT, 'an erase count'),
    }));
  const readPool = () => {
    words.magic(MAGIC.pool);
    const sizes = words.read();
    const [size, capacity] = [sizes >>> 16, sizes & 0xffff];
    demand(size <= MAX_POOL_BLOCKS && capacity <= MAX_POOL_BLOCKS, 'a pool in it is too large');
    const blocks = words.list(size, readBlock);
    words.at += 4 * (MAX_POOL_BLOCKS + 4 - size);
    return { blocks, capacity };
  };
  const readVolume = (): FastmapVolume => {
    words.magic(MAGIC.volume);
    const id = words.read();
    demand(id < MAX_VOLUMES || id === LAYOUT_VOLUME_ID, 'a volume id in it is out of range');
    const typeWord = words.read() & 0xff000000;
    demand(
      typeWord === TYPE_WORDS.dynamic || typeWord === TYPE_WORDS.static,
      'a volume type in it is unknown',
    );
    const [dataPad, usedLebs, lastLebBytes] = [words.read(), words.read(), words.read()];
    words.at += 8;
    words.magic(MAGIC.lebs);
    const reservedLebs = words.read(blockCount, "a volume's size");
    const lebs = new Map<number, { block: number }>();
    for (let leb = 0; leb < reservedLebs; leb++) {
      const block = words.read() | 0;
      if (block >= 0) lebs.set(leb, { block });
    }
    const type = typeWord === TYPE_WORDS.static ? 'static' : 'dynamic';
    return { id, type, dataPad, usedLebs, lastLebBytes, reservedLebs, lebs };
  };

  return {
    blocks: decodeBlocks(bytes, blockCount),
    pools: words.list(2, readPool),
    free: readBlocks(free!),
    used: readBlocks(used!),
    scrub: readBlocks(scrub!),
    erase: readBlocks(erase!),
    badCount: badCount!,
    volumes: words.list(volumeCount, readVolume),
  };
}

export function encodeFastmap(fastmap: Fastmap, lebSize: number): Uint8Array {
  const { blocks, free, used, scrub, erase, volumes } = fastmap;
  const bytes = new Uint8Array(blocks.length * lebSize);
  const words = new Words(bytes);
  words.write(MAGIC.start, VERSION_WORD, 0, blocks.length, ...blocks.map(({ block }) => block));
  words.at += 4 * (MAX_FASTMAP_BLOCKS - blocks.length);
  words.write(...blocks.map(({ eraseCount }) => eraseCount));

  words.at = COUNTS_AT;
  words.write(
    MAGIC.counts,
    free.length,
    used.length,
    scrub.length,
    fastmap.badCount,
    erase.length,
    volumes.length,
    0,
  );
  for (const pool of fastmap.pools) {
    words.write(MAGIC.pool, (pool.blocks.length << 16) | pool.capacity, ...pool.blocks);
    words.at += 4 * (MAX_POOL_BLOCKS + 4 - pool.blocks.length);
  }
  for (const list of [free, used, scrub, erase])
    for (const { block, eraseCount } of list) words.write(block, eraseCount);
  for (const { id, type, dataPad, usedLebs, lastLebBytes, reservedLebs, lebs } of volumes) {
    words.write(
      MAGIC.volume,
      id,
      TYPE_WORDS[type],
      dataPad,
      usedLebs,
      lastLebBytes,
      0,
      0,
      MAGIC.lebs,
      reservedLebs,
    );
    for (let leb = 0; leb < reservedLebs; leb++) words.write(lebs.get(leb)?.block ?? UNMAPPED);
  }
  words.at = CRC_AT;
  words.write(checksum(bytes));
  return bytes;
}
