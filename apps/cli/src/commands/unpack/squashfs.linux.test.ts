// SQUASHFS_SEEDS=50 tries that many trees, from SQUASHFS_FIRST_SEED on. The lab gives the root that devices need.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDump } from '@ubi/dump';
import { runInLab } from '@ubi/kernel-lab';
import { makeUbifs } from '@ubi/ubifs/write';
import { compileWorkload } from '../../../../../packages/ubifs/src/testing/lab-dumps.ts';
import { listingOf, parseListing, TYPE_BITS } from '../../../../../packages/ubifs/src/testing/listing.ts';
import { randomTree, seeded } from '../../../../../packages/ubifs/src/testing/random-tree.ts';
import { scratch, ubi } from '../../testing/ubi.ts';

/** A call for each of xz's branch filters, in the order of their numbers. */
const CALLS = {
  x86: 'e800100000',
  powerpc: '48001001',
  ia64: '16000000000000000000000000010050',
  arm: '001000eb',
  armthumb: '01f000f8',
  sparc: '40001000',
};
const FIRST_FILTER = 4;
const COMPRESSORS = ['gzip', 'lzo', 'lz4', 'zstd', 'xz', 'zstd -Xcompression-level 22', 'lz4 -Xhc'];
const VARIANTS = [...COMPRESSORS, ...Object.keys(CALLS).map((filter) => `xz -Xbcj ${filter}`)];
const LAYOUTS = [
  '',
  '-no-fragments',
  '-always-use-fragments',
  '-noI -noX',
  '-noD -noF',
  '-no-sparse -no-exports',
];

/** mksquashfs uses a filter only where that pays: as for this, which it turns into one call repeated. */
function codeFor(filter) {
  const packed = execFileSync('xz', ['-Fraw', '--lzma2=preset=0'], {
    input: Buffer.alloc(4096, CALLS[filter], 'hex'),
  });
  return execFileSync('xz', ['-d', '-Fraw', `--${filter}`, '--lzma2=preset=0'], { input: packed });
}

function usesFilter(image, number) {
  return image.includes(Buffer.of(number, 0, 0x21, 1));
}

async function recipe(seed) {
  const random = seeded(seed);
  const variant = VARIANTS[seed % VARIANTS.length];
  const filter = variant.split('-Xbcj ')[1];
  const lines = Array.from({ length: random([1, 9000, 60000]) }, (_, line) => `${line} ${line ** 2 % 977}\n`);
  const content = Buffer.concat([
    filter ? codeFor(filter) : Buffer.alloc(0),
    Buffer.from(filter ? '' : lines.join('')),
  ]);
  const many = Array.from({ length: random([0, 0, 400]) }, (_, at) => ({
    path: `many/${'n'.repeat(30)}${at}`,
    type: 'fifo',
  }));
  const buffer = Buffer.alloc(16 << 20);
  const { bytes } = await makeUbifs(
    [...randomTree(random), { path: 'code', type: 'file', content }, ...many],
    { write: (position, data) => buffer.set(data, position) },
    { pageSize: 1, lebSize: 65408, maxLebCount: 500 },
  );
  const layout = filter ? '-no-fragments' : random(LAYOUTS);
  const flags = `-comp ${variant} -b ${random(['4K', '16K', '128K', '1M'].slice(filter ? 1 : 0))} ${layout}`;
  return { seed, filter, flags, tree: buffer.subarray(0, bytes) };
}

const [first, count] = [
  process.env.SQUASHFS_FIRST_SEED ?? 0,
  process.env.SQUASHFS_SEEDS ?? VARIANTS.length,
].map(Number);
const seeds = Array.from({ length: count }, (_, at) => first + at);
const workload = compileWorkload(scratch());
let recipes, files;

beforeAll(async () => {
  recipes = await Promise.all(seeds.map(recipe));
  const steps = recipes.map(
    ({ seed, flags }) => `ubiupdatevol /dev/ubi0_0 ${seed}.ubifs; mount -t ubifs ubi0:fs /mnt/fs
      mksquashfs /mnt/fs ${seed}.sqfs ${flags} -quiet -no-progress -processors 1 -mem 64M
      unsquashfs -quiet -no-progress -processors 1 -da 8 -fr 8 -d /mnt/fs/unpacked ${seed}.sqfs
      /mnt/workload list /mnt/fs/unpacked >${seed}.list; umount /mnt/fs`,
  );
  ({ files } = runInLab(
    `install workload /mnt; mkdir /mnt/fs; chip ram-64 512; ubiattach -m 0; ubimkvol /dev/ubi0 -N fs -m
    ${steps.join('\n')}`,
    {
      workload: readFileSync(workload),
      ...Object.fromEntries(recipes.map(({ seed, tree }) => [`${seed}.ubifs`, tree])),
    },
  ));
});

const isFolder = ({ mode }) => mode >> 12 === TYPE_BITS.directory;
const hasContent = ({ mode }) => [TYPE_BITS.file, TYPE_BITS.symlink].includes(mode >> 12);

/** Less what each file system settles for itself. Hard links are known by their first name. */
const comparable = (lines) =>
  lines.map((line) => ({
    ...line,
    ...{ atime: undefined, ctime: undefined, size: hasContent(line) ? line.size : undefined },
    inode: lines.find(({ inode }) => inode === line.inode).path,
  }));

/** What a folder can hold, whoever unpacks it. */
const portable = (lines) =>
  comparable(lines)
    .filter((line) => isFolder(line) || hasContent(line))
    .map(({ path, inode, mode, size, mtime, content }) => ({
      path,
      inode,
      mode: mode & ~0o6000,
      size,
      mtime,
      content,
    }));

test.each(seeds)('tree %i, packed by mksquashfs, unpacks as unsquashfs unpacks it', async (seed) => {
  const { filter } = recipes[seed - first];
  const image = files[`${seed}.sqfs`];
  const theirs = parseListing(files[`${seed}.list`]);
  if (filter) expect(usesFilter(image, FIRST_FILTER + Object.keys(CALLS).indexOf(filter))).toBe(true);
  expect(comparable(await listingOf(await (await openDump(image)).fileSystem()))).toEqual(comparable(theirs));

  const cwd = scratch({ image });
  expect(ubi(['unpack', 'image', '-o', 'out'], { cwd }).status).toBe(0);
  const ours = parseListing(execFileSync(workload, ['list', join(cwd, 'out')], { maxBuffer: 1 << 26 }));
  expect(portable(ours)).toEqual(portable(theirs));
});
