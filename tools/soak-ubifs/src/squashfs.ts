// Mutated SquashFS images. Each must give files, losses or a clear error.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { checkDump, openDump } from '@ubi/dump';
import { openSquashfs } from '@ubi/squashfs';
import { lossesIn, refusal } from './cases.ts';
import { EDGES, pick, seeded, type Random } from './mutate.ts';

const SUPERBLOCK_BYTES = 96;
const INODE_TABLE_AT = 64;

/** In `plain` a change lands in a structure, and not just in a decompressor. */
const images = ['gzip', 'lzo', 'xz', 'lz4', 'zstd', ...Array<string>(7).fill('plain')].map((name) =>
  readFileSync(new URL(`../../../packages/squashfs/src/testing/fixtures/${name}.sqfs`, import.meta.url)),
);

function mutate(random: Random, image: Buffer, tables: number): void {
  const end = image.length - 8;
  // The first inodes and the last tables are the most varied.
  const [from, to] = pick(random, [
    [4, SUPERBLOCK_BYTES],
    [SUPERBLOCK_BYTES, tables],
    [tables, end],
    [tables, Math.min(tables + 400, end)],
    [Math.max(end - 3200, tables), end],
    [end - 250, end],
  ] as const);
  const [at, other] = [from + random(to - from), from + random(to - from)];
  pick(random, [
    () => (image[at]! ^= 1 << random(8)),
    () => (image[at] = random(256)),
    () => image.writeUInt32LE(pick(random, EDGES), at),
    () => image.writeUInt16LE((image.readUInt16LE(at) + random(17) - 8) & 0xffff, at),
    // Another structure's fields are plausible, which makes loops and shared blocks.
    () => image.copy(image, at, other, other + pick(random, [2, 4, 8, 32])),
    () => image.fill(pick(random, [0, 0xff]), at, Math.min(at + random(64), image.length)),
  ])();
}

export async function squashfsCase(seed: number): Promise<string> {
  // Node frees a zlib stream that has failed only once its event loop turns.
  await setImmediate();
  const random = seeded(seed);
  const image = Buffer.from(pick(random, images));
  const tables = image.readUInt32LE(INODE_TABLE_AT);
  for (let count = 1 + random(4); count > 0; count--) mutate(random, image, tables);
  try {
    const fs = await openSquashfs(image);
    const isWhole = (await lossesIn(fs)).length === 0;
    for (const path of ['link/../hostname', 'many/399', 'sparse', 'loop'])
      await fs.readFile(path, { offset: random(9000), length: 9000 }).catch(refusal);
    if (random(10) === 0) assert.equal((await checkDump(await openDump(image))).healthy, isWhole);
    return isWhole ? 'read whole' : 'read with losses';
  } catch (error) {
    return refusal(error);
  }
}
