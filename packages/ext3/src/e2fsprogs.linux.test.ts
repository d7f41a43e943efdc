import { readFileSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { fileDevice, memoryDevice, openAllocator, trimVolume, volumeDevice } from './index.ts';
import { freeRuns, growInTurn, joined } from './testing/blocks.ts';
import {
  CLEAN,
  debugfs,
  dumpe2fs,
  e2fsck,
  expectSound,
  mke2fs,
  parseRanges,
  saved,
  tool,
  usedFileSystem,
} from './testing/e2fsprogs.ts';
import { dice } from './testing/random.ts';
import { afterEachCut, flashWith, volumeOn } from './testing/volumes.ts';

async function withAllocator(path, use) {
  const file = await open(path, 'r+');
  try {
    return await use(await openAllocator(await fileDevice(file)));
  } finally {
    await file.close();
  }
}

function expectAsDumped(allocator, path) {
  const { free, features, ...dumped } = dumpe2fs(path);
  const { blockSize, blockCount, reservedBlocks, freeBlocks } = allocator;
  expect({ blockSize, blockCount, reservedBlocks, freeBlocks, groups: allocator.groups() }).toEqual(dumped);
  expect(allocator.features).toEqual(features);
  expect(freeRuns(allocator)).toEqual(joined(free));
}

function expectUnowned(path, extents) {
  const { complaints } = e2fsck(path);
  expect(complaints).toEqual([expect.stringMatching(/^Block bitmap differences: ( -[\d()-]+)+$/)]);
  expect(joined(parseRanges(complaints[0]))).toEqual(joined(extents));
}

const META_BG = '-O meta_bg,^resize_inode';
const KINDS = [
  ...['ext2', 'ext3', 'ext4'].flatMap((type) => [
    [`-t ${type}`, '3M'],
    [`-t ${type} -b 1024`, '70001K'],
    [`-t ${type} -b 2048`, '130M'],
    [`-t ${type} -b 4096`, '1100M'],
    [`-t ${type} -b 1024 -g 256 ${META_BG}`, '20M'],
    [`-t ${type} -b 4096 -g 512 ${META_BG},^sparse_super`, '300M'],
  ]),
  ['-t ext2', '200K'],
  ['-t ext2 -O none -I 128 -m 0', '30M'],
  ['-t ext3 -O ^sparse_super,^resize_inode -m 20', '48M'],
  ['-t ext3 -E resize=4000000', '48M'],
  ['-t ext3 -b 1024 -g 1000 -N 300 -E stride=16', '30M'],
  ['-t ext3 -b 1024 -J size=70', '200M'],
  ['-t ext3 -O uninit_bg', '100M'],
  [`-t ext3 -b 1024 -g 256 ${META_BG}`, '30M', { MKE2FS_FIRST_META_BG: '2' }],
  [`-t ext4 -b 1024 -g 256 ${META_BG}`, '30M', { MKE2FS_FIRST_META_BG: '2' }],
  ['-t ext4 -b 65536', '300M'],
  ['-t ext4 -O ^64bit', '100M'],
  ['-t ext4 -O ^flex_bg', '100M'],
  ['-t ext4 -O ^metadata_csum,uninit_bg', '100M'],
  ['-t ext4 -O ^metadata_csum,^uninit_bg', '100M'],
  ['-t ext4 -G 2 -E desc_size=128', '100M'],
  ['-t ext4 -E packed_meta_blocks=1', '100M'],
  ...[0, 1, 2].map((backups) => [`-t ext4 -O sparse_super2 -E num_backup_sb=${backups}`, '100M']),
  ['-t ext4 -O metadata_csum_seed,orphan_file,fast_commit,inline_data,quota,project', '100M'],
  ['-t ext4 -O encrypt,verity,casefold,large_dir,ea_inode,stable_inodes', '100M'],
].map(([options, size, variables]) => ({ options, size, variables }));

test.each(KINDS)(
  'agrees with dumpe2fs and e2fsck on mke2fs $options $size',
  async ({ options, size, variables }) => {
    const path = mke2fs(options, size, variables);
    const roll = dice(7);
    const taken = [];
    await withAllocator(path, async (allocator) => {
      expectAsDumped(allocator, path);
      const takers = [allocator, allocator.openFile(), allocator.openFile({ windowBlocks: 100 })];
      for (let step = 0; step < 300 && allocator.availableBlocks(); step++) {
        taken.push(
          takers[roll(3)].allocate({ goal: roll(allocator.blockCount), count: 1 + roll(2) * roll(200) }),
        );
        if (roll(5) === 0) allocator.free(taken.splice(roll(taken.length), 1)[0]);
        if (roll(100) === 0) await allocator.commit();
      }
      await allocator.commit();
      expectAsDumped(allocator, path);
    });
    expectUnowned(path, taken);
    await withAllocator(path, async (allocator) => {
      for (const extent of joined(taken)) expect(allocator.free(extent)).toBe(extent.count);
      await allocator.commit();
      expectAsDumped(allocator, path);
    });
    expect(e2fsck(path)).toEqual(CLEAN);
    rmSync(path);
  },
);

test.each(['ext3', 'ext4'])(
  'hands out exactly the free blocks of %s, and can free none of an empty one but its folders',
  async (type) => {
    const path = mke2fs(`-t ${type}`, '20M');
    const { free } = dumpe2fs(path);
    const folders = parseRanges(debugfs(path, 'blocks /', 'blocks lost+found').replace(/^debugfs.*/gm, ''));
    await withAllocator(path, async (allocator) => {
      const freed = [];
      for (let start = 0; start <= allocator.blockCount; start++) {
        try {
          freed.push({ start, count: allocator.free({ start, count: 1 }) });
        } catch (error) {
          if (error.code !== 'EINVAL') throw error;
        }
      }
      expect(joined(freed)).toEqual(joined(folders));
    });
    await withAllocator(path, async (allocator) => {
      while (allocator.freeBlocks) allocator.allocate({ count: 1000, user: { uid: 0 } });
      await allocator.commit();
    });
    expectUnowned(path, free);
  },
);

test('eight files that grow in turn end in ten times fewer extents with windows', async () => {
  const path = mke2fs('-t ext3', '48M');
  const extents = (options) =>
    withAllocator(path, (allocator) => growInTurn(allocator, 1024, options).flat().length);
  expect(await extents({ windowBlocks: 0 })).toBe(8 * 1024);
  expect(await extents({})).toBeLessThanOrEqual(72);
});

const EXT3 = '-t ext3';
const EXT4 = '-t ext4';
test.each([
  [EXT3, ['feature needs_recovery'], 'needs-recovery', /journal needs recovery/],
  [EXT3, ['jo', 'jw -b 9000 /dev/zero', 'jc', 'feature -needs_recovery'], 'needs-recovery', /recovery/],
  [EXT4, ['jo', 'jw -b 9000 /dev/zero', 'jc', 'feature -needs_recovery'], 'needs-recovery', /recovery/],
  [EXT3, ['ssv state 0'], 'unclean', /not clean/],
  [EXT3, ['ssv last_orphan 12'], 'unclean', /not clean/],
  [EXT4, ['feature orphan_present'], 'unclean', /not clean/],
  [EXT4, ['ssv state 3'], 'has-errors', /marked with errors/],
  ['-t ext4 -O bigalloc', [], 'unsupported-feature', /bigalloc/],
  ['-t ext4 -O mmp', [], 'unsupported-feature', /mmp/],
  ['-O journal_dev', [], 'unsupported-feature', /journal_dev/],
  [EXT4, ['feature shared_blocks read-only'], 'unsupported-feature', /read-only.*shared_blocks/],
  [EXT3, ['feature FEATURE_I30'], 'unsupported-feature', /FEATURE_I30/],
  [EXT3, ['feature FEATURE_R31'], 'unsupported-feature', /FEATURE_R31/],
  [EXT3, ['freeb 2'], 'bad-bitmap', /block 2, in the descriptor blocks of group 0, is marked free/],
  [EXT3, ['setb 19000'], 'bad-bitmap', /group 2 has \d+ free blocks/],
  [EXT4, ['set_bg 0 block_bitmap_csum 1', 'set_bg 0 checksum calc'], 'bad-bitmap', /checksum/],
  [EXT4, ['set_bg 1 checksum 1'], 'bad-descriptor', /group 1 fails its checksum/],
  [EXT3, ['set_bg 1 block_bitmap 5'], 'bad-layout', /block bitmap of group 1/],
  [EXT3, ['set_bg 1 block_bitmap 8193'], 'bad-layout', /overlaps/],
  [EXT3, ['sif <8> block[IND] 99999'], 'bad-layout', /journal/],
  [EXT3, ['sif <8> block[0] 19000'], 'bad-journal', /no superblock/],
])('refuses mke2fs %s after %j', async (options, commands, reason, message) => {
  const path = mke2fs(options, '20M');
  if (commands.length) debugfs(path, ...commands);
  await expect(withAllocator(path, () => {})).rejects.toMatchObject({
    reason,
    message: expect.stringMatching(message),
  });
});

test('keeps to a checksum seed that outlived its UUID', async () => {
  const path = mke2fs('-t ext4 -O metadata_csum_seed', '20M');
  tool('tune2fs', ['-U', '01234567-0123-0123-0123-0123456789ab', path]);
  const taken = await withAllocator(path, async (allocator) => {
    const run = allocator.allocate({ goal: 9000, count: 5 });
    return allocator.commit().then(() => run);
  });
  expectUnowned(path, [taken]);
});

const spread = (allocator) => [100, 1500, 2900].map((goal) => allocator.allocate({ goal, count: 9 }));
const SMALL = { count: 3, liveKiB: 30, deadKiB: 200 };

test.each([EXT3, EXT4])(
  'a crash in a commit on %s is noticed and repaired by an unforced e2fsck',
  async (type) => {
    const { path, files } = usedFileSystem(`${type} -g 1024`, '4M', SMALL);
    const original = readFileSync(path);
    // Writes since the last sync may land in any combination.
    const epochs = [[]];
    const allocator = await openAllocator({
      ...memoryDevice(original),
      write: (position, data) => void epochs.at(-1).push([position, data.slice()]),
      sync: () => void epochs.push([]),
    });
    const taken = spread(allocator);
    await allocator.commit();
    expect(epochs.pop()).toEqual([]);
    const states = epochs.flatMap((writes, epoch) =>
      Array.from({ length: 2 ** writes.length - 1 }, (_, mask) => {
        const bytes = Buffer.from(original);
        const landed = [
          ...epochs.slice(0, epoch).flat(),
          ...writes.filter((_, bit) => ((mask + 1) >> bit) & 1),
        ];
        for (const [position, data] of landed) bytes.set(data, position);
        return bytes;
      }),
    );
    expectUnowned(saved(states.pop()), taken);
    expect(states.length).toBeGreaterThan(3);
    for (const bytes of states) {
      await expect(openAllocator(memoryDevice(bytes))).rejects.toMatchObject({ reason: 'unclean' });
      const crashed = saved(bytes);
      const { status, complaints } = e2fsck(crashed, '-p');
      expect(complaints.join()).toMatch(/not cleanly unmounted, check forced/);
      expect(status).toBeLessThanOrEqual(1);
      expectSound(readFileSync(crashed), files);
    }
  },
);

test('a power cut in a commit on a volume leaves the old state, the new one, or one marked unclean', async () => {
  const original = readFileSync(mke2fs('-t ext3 -g 1024', '4M'));
  const seen = new Set();
  let taken;
  const work = async (volume) => {
    const allocator = await openAllocator(volumeDevice(volume));
    taken = spread(allocator);
    await allocator.commit();
  };
  for await (const chip of afterEachCut(await flashWith(original), work, ['partial', 'done'])) {
    const bytes = await (await volumeOn(chip)).read({ length: original.length });
    const refusal = await openAllocator(memoryDevice(bytes)).then(
      () => undefined,
      (error) => error.reason,
    );
    const state = refusal ?? (original.equals(bytes) ? 'old' : 'new');
    if (state === 'new') expectUnowned(saved(bytes), taken);
    seen.add(state);
  }
  expect([...seen]).toEqual(['old', 'unclean', 'new']);
});

test.each([
  [EXT3, false],
  [EXT4, true],
])('a power cut at any point of a trim of %s (fastmap: %s) loses no file', async (type, fastmap) => {
  const { path, files } = usedFileSystem(type, '3M', SMALL);
  const flash = await flashWith(readFileSync(path), { fastmap, blockSize: 65536 });
  const { trimmedLebs, keptLebs } = await trimVolume(await volumeOn(flash.snapshot()));
  let [cuts, judged] = [0, Buffer.alloc(0)];
  for await (const chip of afterEachCut(flash, trimVolume)) {
    const volume = await volumeOn(chip);
    const bytes = Buffer.from((await volume.read()).buffer);
    if (!bytes.equals(judged)) expectSound((judged = bytes), files);
    expect(await trimVolume(volume)).toMatchObject({ keptLebs });
    cuts++;
  }
  expect(trimmedLebs).toBeGreaterThan(15);
  expect(cuts).toBeGreaterThanOrEqual(4 * trimmedLebs);
});

test.each([EXT3, '-t ext4 -O ^metadata_csum'])(
  'damaged metadata of %s gives a UbiError or a sound allocator',
  async (type) => {
    const path = mke2fs(`${type} -g 1024`, '4M');
    const bytes = readFileSync(path);
    const [{ blockBitmap, inodeTable }] = dumpe2fs(path).groups;
    const areas = [
      [1024, 0x160],
      [2048, 256],
      [blockBitmap * 1024, 128],
      [inodeTable.start * 1024 + 6 * 256, 512],
    ];
    const roll = dice(3);
    const outcomes = new Set();
    for (let round = 0; round < 3000; round++) {
      const [start, length] = areas[roll(4)];
      const before = Buffer.from(bytes.subarray(start, start + length));
      for (let hits = 1 + roll(4); hits > 0; hits--)
        bytes[start + roll(length)] = [0, 1, 255, roll(256)][roll(4)];
      const read = (position, into) => {
        if (!(position >= 0 && position + into.length <= bytes.length))
          throw new Error('A read out of range');
        bytes.copy(into, 0, position, position + into.length);
      };
      try {
        const allocator = await openAllocator({ size: bytes.length, read });
        expect(freeRuns(allocator).reduce((sum, { count }) => sum + count, 0)).toBe(allocator.freeBlocks);
        outcomes.add('opened');
      } catch (error) {
        if (error.name !== 'UbiError') throw error;
        outcomes.add(error.reason);
      }
      bytes.set(before, start);
    }
    expect([...outcomes]).toEqual(
      expect.arrayContaining(['opened', 'bad-superblock', 'bad-layout', 'bad-bitmap', 'bad-journal']),
    );
  },
);
