// MKFS_SEEDS=100 tries that many trees, from MKFS_FIRST_SEED on.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { compileWorkload } from '../../testing/lab-dumps.ts';
import { parseListing } from '../../testing/listing.ts';
import { expectedListing, randomTree, seeded } from '../../testing/random-tree.ts';
import { makeUbifs } from '../index.ts';

/** Each has about 16 MiB. From `largeFrom` LEBs on, the space table has its large form. */
const CHIPS = [
  { chip: 'nand-512 1024', pageSize: 512, lebSize: 15872, lebs: 990, largeFrom: 6000 },
  { chip: 'nand-2k 128', pageSize: 2048, lebSize: 129024, lebs: 115, largeFrom: 40000 },
  { chip: 'ram-64 256', pageSize: 1, lebSize: 65408, lebs: 245, largeFrom: 20000 },
  { chip: 'nand-4k 64', pageSize: 4096, lebSize: 258048, lebs: 52, largeFrom: 70000 },
  { chip: 'ram-16 1024', pageSize: 1, lebSize: 16256, lebs: 1000, largeFrom: 6000 },
];
const COMPRESSIONS = ['lzo', 'zlib', 'zstd', 'favor_lzo', 'none'];
const LARGE_TABLE_FLAG = 2;

const folder = mkdtempSync(join(tmpdir(), 'ubi-trees-'));
afterAll(() => rmSync(folder, { recursive: true }));
const workload = readFileSync(compileWorkload(folder));

/** Any 50 seeds in a row give each chip with each compressor and each form of the table. */
function recipe(seed) {
  const random = seeded(seed);
  const { chip, pageSize, lebSize, lebs, largeFrom } = CHIPS[seed % 5];
  const isLarge = seed % 2 === 1;
  const maybe = (value) => random([undefined, value]);
  const options = {
    ...{ pageSize, lebSize, compression: COMPRESSIONS[(seed + Math.floor(seed / 10)) % 5] },
    maxLebCount: isLarge ? largeFrom + random(9000) : lebs - 10 + random(100),
    journalBytes: isLarge || random(2) ? (4 + random(9)) * lebSize + random(2) * 1000 : undefined,
    reservedBytes: maybe(random(300000)),
    fanout: maybe(random([3, 4, 5, 21, 64])),
    keyHash: maybe('test'),
    orphanLebs: maybe(2),
    logLebs: maybe(7),
    spaceFixup: maybe(true),
  };
  return { chip, isLarge, options, entries: randomTree(random) };
}

const [first, count] = [Number(process.env.MKFS_FIRST_SEED ?? 0), Number(process.env.MKFS_SEEDS ?? 5)];

test.each(Array.from({ length: count }, (_, at) => first + at))(
  'Linux lists tree %i as its source, with every self-check on, and goes on writing to it',
  async (seed) => {
    const { chip, isLarge, options, entries } = recipe(seed);
    const buffer = Buffer.alloc(16 << 20);
    const made = await makeUbifs(
      entries,
      { write: (position, bytes) => buffer.set(bytes, position) },
      options,
    );
    expect(Boolean(buffer[28] & LARGE_TABLE_FLAG)).toBe(isLarge);

    const { files, alarms } = runInLab(
      `install workload /mnt; mkdir /mnt/fs
      for check in general index orphans lprops fs; do echo 1 >/sys/kernel/debug/ubifs/chk_$check; done
      chip ${chip}; ubiattach -m 0; ubimkvol /dev/ubi0 -N fs -m; ubiupdatevol /dev/ubi0_0 image
      mount -t ubifs ubi0:fs /mnt/fs
      /mnt/workload list /mnt/fs >made
      find /mnt/fs -type f -name '*[147]' -exec truncate -s 5000 {} +
      find /mnt/fs -type f -name '*[258]' -exec tee -a {} + <workload >/dev/null
      mkdir /mnt/fs/linux; cp workload /mnt/fs; seq 60000 >/mnt/fs/linux/numbers; sync
      find /mnt/fs -mindepth 1 -maxdepth 1 -name '*[369]' -exec mv -t /mnt/fs/linux {} +
      find /mnt/fs -mindepth 1 -maxdepth 1 -name '*[04]' -exec rm -r {} +
      /mnt/workload list /mnt/fs >written
      umount /mnt/fs; mount -t ubifs ubi0:fs /mnt/fs
      /mnt/workload list /mnt/fs >remounted; cmp workload /mnt/fs/workload
      umount /mnt/fs`,
      { workload, image: buffer.subarray(0, made.bytes) },
    );
    expect(alarms).toEqual([]);
    const listed = parseListing(files.made).map((line) => ({
      ...line,
      inode: undefined,
      size: line.mode >> 12 === 4 ? undefined : line.size,
    }));
    expect(listed).toEqual(expectedListing(entries));
    expect(parseListing(files.remounted)).toEqual(parseListing(files.written));
  },
);
