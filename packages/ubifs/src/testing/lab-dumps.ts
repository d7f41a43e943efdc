import { runInLab } from '@ubi/kernel-lab';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseListing } from './listing.ts';

const COMPRESSORS = ['lzo', 'zlib', 'zstd', 'none'];
const CHIPS = ['nand-512 256', 'nand-2k 64', 'ram-64 64', 'nand-4k 32', 'ram-16 192'];
/** Linux formats the first itself. The test hash makes names collide, and a small fanout a deep index. */
const FORMATS = [undefined, '-k test -f 3', '-f 5'];

/** Compiles workload.c into `folder`. */
export function compileWorkload(folder) {
  const program = join(folder, 'workload');
  execFileSync('cc', ['-O2', '-w', '-o', program, fileURLToPath(new URL('workload.c', import.meta.url))]);
  return program;
}

/** What the dump with this number is made from. The lists' lengths share no factor, so all mixtures occur. */
export function recipe(seed) {
  return {
    seed,
    compressor: COMPRESSORS[seed % 4],
    chip: CHIPS[seed % 5],
    format: FORMATS[seed % 3],
    // The longer runs fill the volume several times over, so that garbage is collected.
    steps: [150, 2500, 700, 4000, 1200, 300, 3000][seed % 7],
  };
}

/**
 * For each recipe: Linux works on a UBIFS and the chip is dumped while it is mounted. Gives that dump, the
 * volume in it, and the tree that Linux then mounts from it.
 */
export function makeDumps(program, recipes) {
  const script = recipes.map(({ seed, compressor, chip, format, steps }) => {
    const dump = chip.startsWith('ram')
      ? 'dd if=/dev/mtd0 bs=1M status=none of'
      : 'nanddump -q /dev/mtd0 --file';
    return `
      chip ${chip}; ubiattach -m 0; ubimkvol /dev/ubi0 -N fs -m
      ${format ? `mkfs.ubifs -x ${compressor} ${format} /dev/ubi0_0` : ''}
      mount -t ubifs -o compr=${compressor} ubi0:fs /mnt/fs
      /mnt/workload run /mnt/fs ${seed} ${steps} '${dump}=/mnt/dump'
      umount /mnt/fs; ubidetach -m 0; unchip
      chip ${chip}; load /mnt/dump; ubiattach -m 0
      mv /mnt/dump ${seed}.dump; dd if=/dev/ubi0_0 of=${seed}.volume bs=1M status=none
      mount -t ubifs ubi0:fs /mnt/fs
      /mnt/workload list /mnt/fs >${seed}.list
      umount /mnt/fs; ubidetach -m 0; unchip`;
  });
  const { files } = runInLab(`install workload /mnt; mkdir /mnt/fs ${script.join('')}`, {
    workload: readFileSync(program),
  });
  return recipes.map((made) => ({
    ...made,
    dump: files[`${made.seed}.dump`],
    volume: files[`${made.seed}.volume`],
    tree: parseListing(files[`${made.seed}.list`]),
  }));
}
