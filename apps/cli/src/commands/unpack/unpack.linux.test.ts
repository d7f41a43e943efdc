// UBIFS_DUMPS=50 runs the whole comparison, at about four seconds a dump.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { openUbifs } from '@ubi/ubifs';
import { compileWorkload, makeDumps, recipe } from '../../../../../packages/ubifs/src/testing/lab-dumps.ts';
import { listingOf, parseListing } from '../../../../../packages/ubifs/src/testing/listing.ts';
import { scratch, ubi } from '../../testing/ubi.ts';

const COUNT = Number(process.env.UBIFS_DUMPS ?? 8);
const PER_BOOT = 8;
const [FOLDER, FILE, SYMLINK, SOCKET] = [4, 8, 10, 12];
const typeOf = ({ mode }) => mode >> 12;
const program = compileWorkload(scratch());

/** A tree less what no copy keeps. Hard links show as the first name of their inode. */
function portable(tree) {
  return tree.map((line) => ({
    ...line,
    inode: tree.find(({ inode }) => inode === line.inode).path,
    size: [FILE, SYMLINK].includes(typeOf(line)) ? line.size : 0,
    atime: 0,
    ctime: 0,
  }));
}

/** And less what a plain folder does not get. Node sets times to the microsecond, early ones to the millisecond. */
function plain(tree) {
  return portable(tree.filter((line) => [FOLDER, FILE, SYMLINK].includes(typeOf(line)))).map((line) => {
    const [seconds, nanoseconds] = line.mtime;
    const precise = seconds >= 0 && seconds < 2 ** 32;
    return {
      ...line,
      ...(process.getuid() !== 0 && { uid: 0, gid: 0 }),
      attributes: {},
      links: typeOf(line) === FOLDER ? 0 : line.links,
      mtime: [seconds, precise ? Math.floor(nanoseconds / 1000) : 0],
    };
  });
}

const batches = Array.from({ length: Math.ceil(COUNT / PER_BOOT) }, (_, batch) => {
  const first = batch * PER_BOOT;
  return [first, Math.min(first + PER_BOOT, COUNT) - 1];
});

test.each(batches)(
  'dumps %i to %i, taken while mounted, unpack to what Linux mounts',
  async (first, last) => {
    const dumps = makeDumps(
      program,
      Array.from({ length: last - first + 1 }, (_, at) => recipe(first + at)),
    );
    const archives = {};
    for (const { seed, dump, volume, tree } of dumps) {
      expect(tree.length).toBeGreaterThan(5);
      expect(await listingOf(await openUbifs(volume))).toEqual(tree);

      const cwd = scratch({ dump });
      expect(ubi(['unpack', 'dump', '-o', 'out'], { cwd })).toMatchObject({ status: 0 });
      const unpacked = parseListing(execFileSync(program, ['list', join(cwd, 'out')]));
      expect(plain(unpacked)).toEqual(plain(tree.map((line) => ({ ...line, mode: line.mode & ~0o6000 }))));
      expect(ubi(['unpack', 'dump', '--tar', '-o', 'out.tar'], { cwd })).toMatchObject({ status: 0 });
      archives[`${seed}.tar`] = readFileSync(join(cwd, 'out.tar'));

      // mkfs.ubifs takes the flags even of a file system that Linux formatted.
      const info = ubi(['info', 'dump', '--json'], { cwd });
      expect(info).toMatchObject({ status: 0 });
      const { mkfsFlags } = JSON.parse(info.stdout).images[0].volumes[0].content;
      const env = { PATH: `${process.env.PATH}:/usr/sbin:/sbin` };
      execFileSync('mkfs.ubifs', [...mkfsFlags, '-r', scratch(), '-o', 'again'], { cwd, env, stdio: 'pipe' });
    }

    // Only in the lab are we sure to be root, on a file system that takes every attribute.
    const { files } = runInLab(
      `chip ram-128 512; ubiattach -m 0; ubimkvol /dev/ubi0 -N fs -m; mkdir /mnt/fs; mount -t ubifs -o compr=lzo ubi0:fs /mnt/fs
    install workload /mnt
    for archive in *.tar; do
      mkdir /mnt/fs/out
      tar -xpf $archive -C /mnt/fs/out --numeric-owner --xattrs --xattrs-include='*'
      /mnt/workload list /mnt/fs/out >$archive.list
      rm -r /mnt/fs/out
    done`,
      { ...archives, workload: readFileSync(program) },
    );
    for (const { seed, tree } of dumps) {
      const wanted = portable(tree.filter((line) => typeOf(line) !== SOCKET));
      expect(portable(parseListing(files[`${seed}.tar.list`]))).toEqual(wanted);
    }
  },
);
