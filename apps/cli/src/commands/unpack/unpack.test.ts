import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { squashfsImage } from '../../../../../packages/squashfs/src/testing/images.ts';
import {
  attribute,
  block,
  buildUbifs,
  entry,
  file,
  folder,
  inode,
  symlink,
} from '../../../../../packages/ubifs/src/testing/build-ubifs.ts';
import { VENDOR_BLOCKS, vendorUbifs } from '../../../../../packages/ubifs/src/testing/vendor-ubifs.ts';
import { scratch, ubi } from '../../testing/ubi.ts';

const imageOf = (...nodes) => buildUbifs(nodes).image;
const sample = imageOf(
  folder(1, 'bin', 65, { mode: 0o42755, mtime: 5000 }),
  file(65, 'su', 66, 'binary', { mode: 0o106755, links: 2, uid: 7, mtime: 86400 }),
  entry(1, 'twin', 66),
  attribute(66, 'user.note', 67, 'hi'),
  file(1, 'raw\udcff\x1b', 68, 'raw'),
  symlink(1, 'link', 69, 'bin/su'),
  [entry(1, 'null', 70, 'charDevice'), inode(70, 'charDevice', { data: Uint8Array.of(3, 1, 0, 0) })],
  [entry(1, 'sparse', 71), inode(71, 'file', { size: 2 ** 36 }), block(71, 5, 'x')],
);

/** Runs command lines in a new folder that holds `files`. */
function place(files) {
  const cwd = scratch(files);
  const at = (path) => join(cwd, path);
  return {
    at,
    run: (line) => ubi(line.split(' '), { cwd }),
    read: (path) => fs.readFileSync(at(path), 'latin1'),
    list: (path) => fs.readdirSync(at(path)).sort(),
    tar: (...args) => execFileSync('tar', args, { cwd, encoding: 'latin1' }),
  };
}

/** A UBI image, `dump`, with a volume for each of `volumes`. */
function dumpOf(volumes) {
  const sections = Object.keys(volumes).map(
    (name, id) => `[v${id}]\nmode=ubi\nvol_id=${id}\nvol_name=${name}\nvol_size=300KiB\nimage=${id}\n`,
  );
  const here = place({ ...Object.values(volumes), ini: sections.join('') });
  expect(here.run('build ini -o dump -p 16KiB -m 512').status).toBe(0);
  return here;
}

describe('ubi unpack', () => {
  test('writes files, links and holes, with modes and times but no set-uid bits', () => {
    const { run, at, read } = place({ sample });
    expect(run('unpack sample -o out')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/left out null/),
    });
    const stat = (path) => fs.statSync(at(`out/${path}`));
    expect(stat('bin/su')).toMatchObject({ mode: 0o100755, mtimeMs: 86400_000, ino: stat('twin').ino });
    expect(stat('bin')).toMatchObject({ mode: 0o40755, mtimeMs: 5000_000 });
    expect(read('out/link')).toBe('binary');
    expect(fs.readFileSync(Buffer.from(at('out/raw\xff\x1b'), 'latin1'), 'utf8')).toBe('raw');
    expect(stat('sparse').size).toBe(2 ** 36);
    expect(stat('sparse').blocks).toBeLessThan(1000);
  });

  test('keeps owners, devices, set-uid bits and attributes in a tar archive', () => {
    const { run, tar, read } = place({ sample });
    expect(run('unpack sample --tar -o out.tar')).toMatchObject({ status: 0, stderr: '' });
    const listing = tar('-tvf', 'out.tar', '--numeric-owner');
    expect(listing).toMatch(/^-rwsr-sr-x 7\/0 +6 .* \.\/bin\/su$/m);
    expect(listing).toMatch(/^crw------- .* 1,3 .* \.\/null$/m);
    expect(listing).toMatch(/ 68719476736 .* \.\/sparse$/m);
    expect(listing).toMatch(/\.\/twin link to \.\/bin\/su$/m);
    expect(read('out.tar')).toContain('29 SCHILY.xattr.user.note=hi\n');
    expect(run('unpack sample --tar -o -').bytes.toString('latin1')).toBe(read('out.tar'));
    expect(run('unpack sample --tar -o out.tar')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/--force/),
    });
  });

  test('writes nothing outside, by a name or by a link in the image', () => {
    const evil = imageOf(
      folder(1, '..', 65),
      file(65, 'escaped', 66, 'x'),
      file(1, '../out-sibling/escaped', 67, 'x'),
      // A link and a folder of one name, in either order.
      [symlink(1, 'one', 68, '../out-sibling'), folder(1, 'one', 69), file(69, 'escaped', 70, 'x')],
      [folder(1, 'two', 71), symlink(1, 'two', 72, '../out-sibling'), file(71, 'escaped', 73, 'x')],
      // A link whose entry calls it a folder, and that has entries.
      [
        entry(1, 'three', 74, 'directory'),
        inode(74, 'symlink', { data: '..' }),
        file(74, 'escaped', 75, 'x'),
      ],
    );
    const { run, at, list } = place({ evil });
    fs.mkdirSync(at('out-sibling'));
    for (const flags of ['', ' --force']) {
      expect(run(`unpack evil -o out${flags}`)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/forbidden name/),
      });
      expect([list('.'), list('out-sibling')]).toEqual([['evil', 'out', 'out-sibling'], []]);
    }
  });

  test('never writes through what an earlier run or the user left, and replaces it only with --force', () => {
    const first = imageOf(symlink(1, 'dir', 65, '../outside'), symlink(1, 'soft', 66, '../outside/victim'));
    const second = imageOf(
      folder(1, 'dir', 65),
      file(65, 'victim', 66, 'new'),
      file(1, 'soft', 67, 'new'),
      file(1, 'hard', 68, 'new'),
    );
    const { run, at, read, list } = place({ first, second });
    fs.mkdirSync(at('outside'));
    fs.writeFileSync(at('outside/victim'), 'old');
    run('unpack first -o out');
    fs.linkSync(at('outside/victim'), at('out/hard'));
    const seen = () => ['outside/victim', 'out/dir/victim', 'out/soft', 'out/hard'].map(read).join();
    expect(run('unpack second -o out')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/soft: exists.*--force/),
    });
    expect(seen()).toBe('old,old,old,old');
    expect(run('unpack second -o out --force').status).toBe(0);
    expect(seen()).toBe('old,new,new,new');
    expect(list('out')).toEqual(['dir', 'hard', 'soft']);
  });

  test('keeps the dump, and a file whose replacement is damaged, even with --force', () => {
    const dump = imageOf(
      file(1, 'dump', 65, 'x'),
      entry(1, 'kept', 66),
      inode(66, 'file', { size: 9 }),
      block(66, 0, 'x', { size: 9 }),
    );
    const { run, read, list } = place({ dump, kept: 'old' });
    expect(run('unpack dump -o . --force').status).toBe(1);
    expect([read('dump') === dump.toString('latin1'), read('kept'), list('.')]).toEqual([
      true,
      'old',
      ['dump', 'kept'],
    ]);
  });

  test('unpacks all that damage and encryption leave, lists the rest and exits with 1', () => {
    const [dir, bad] = [folder(1, 'dir', 65), file(1, 'bad', 66, 'x'.repeat(9000))];
    const built = buildUbifs([
      dir,
      bad,
      file(65, 'good', 67, 'fine'),
      file(1, 'locked', 68, 'noise', { flags: 0x40 }),
    ]);
    for (const hit of [dir[1], bad[4]]) built.image[built.at(hit) + 60] ^= 1;
    const { run, read, list, tar } = place({ image: built.image });
    for (const output of ['out', 'out.tar --tar']) {
      const { status, stdout, stderr } = run(`unpack image --json -o ${output}`);
      expect([status, stderr]).toEqual([
        1,
        expect.stringMatching(/bad: the data node at LEB \d+:\d+ fails its CRC/),
      ]);
      const losses = JSON.parse(stdout).losses.map(({ path, reason }) => `${path} ${reason}`);
      expect(losses).toEqual(['bad bad-node', 'dir bad-node', 'locked encrypted']);
    }
    expect([list('out'), read('out/dir/good')]).toEqual([['dir'], 'fine']);
    expect(tar('-tf', 'out.tar')).toBe('./\n./dir/good\n');
  });
});

describe('ubi ls and ubi cat', () => {
  test('list a folder, a tree or one file', () => {
    const { run } = place({ sample });
    expect(run('ls sample').stdout).toBe('bin\nlink\nnull\nraw\\xff\\x1b\nsparse\ntwin\n');
    expect(run('ls -R sample').stdout).toContain('bin\nbin/su\n');
    expect(run('ls -l sample /bin').stdout).toBe(
      '-rwsr-sr-x   2     7     0          6 1970-01-02 00:00:00 su\n',
    );
    expect(run('ls -l sample link').stdout).toMatch(/^lrwxrwxrwx .* link -> bin\/su\n$/);
    expect(JSON.parse(run('ls sample twin --json').stdout).entries).toMatchObject([
      { path: 'twin', uid: 7, attributes: { 'user.note': '6869' } },
    ]);
  });

  test('print a file, through a link or by the name that ls shows', () => {
    const { run } = place({ sample });
    expect(run('cat sample link').stdout).toBe('binary');
    expect(run('cat sample raw\\xff\\x1b').stdout).toBe('raw');
    expect(run('cat sample bin')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/bin is a folder/),
    });
    expect(run('cat sample nope')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/nope: no such file/),
    });
  });
});

describe('in a dump', () => {
  const holding = (text) => imageOf(file(1, 'f', 65, text));

  test('the only UBIFS needs no flag, and info says what each volume holds', () => {
    const { run } = dumpOf({ boot: 'hsqs', root: holding('R') });
    expect(run('cat dump f').stdout).toBe('R');
    expect(run('ls dump --volume boot')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/holds SquashFS/),
    });
    expect(run('info dump').stdout).toMatch(
      /boot .* SquashFS\n.*root .* UBIFS[^]*mkfs\.ubifs -m 512 -e 15360 -c 1000/,
    );
    const { volumes } = JSON.parse(run('info dump --json').stdout).images[0];
    expect(volumes.map(({ content }) => content.kind)).toEqual(['squashfs', 'ubifs']);
  });

  test('of several, --volume picks one, and unpack makes a folder for each', () => {
    const { run, read, list, tar } = dumpOf({ root: holding('R'), '../up': holding('U') });
    expect(run('ls dump')).toMatchObject({ status: 2, stderr: expect.stringMatching(/--volume root/) });
    expect(run('cat dump f --volume 1').stdout).toBe('U');
    expect(run('unpack dump -o out').status).toBe(0);
    expect(list('out').map((name) => read(`out/${name}/f`))).toEqual(['U', 'R']);
    expect(run('unpack dump -o one --volume root').status).toBe(0);
    expect(read('one/f')).toBe('R');
    run('unpack dump --tar -o all.tar');
    expect(tar('-xOf', 'all.tar', './root/f')).toBe('R');
  });

  test('unpack names the SquashFS that it leaves out, and with --all takes paths from each that has them', () => {
    const { run, read, list } = dumpOf({ rootfs: squashfsImage('xz'), data: holding('D') });
    expect(run('unpack dump -o out')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Left out "rootfs".*--volume rootfs[^]*--all/),
    });
    expect(run('unpack dump --all /etc/hostname f -o all')).toMatchObject({ status: 0, stderr: '' });
    expect([list('out'), list('all/rootfs/etc'), read('all/data/f')]).toEqual([['f'], ['hostname'], 'D']);
    expect(run('unpack dump --all f nope -o none')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/nope: no such file/),
    });
    expect(list('.')).not.toContain('none');
  });

  test("unpack says once that a format is a vendor's, and advises no salvage", async () => {
    const { run, list } = place({ image: await vendorUbifs(VENDOR_BLOCKS.opaque) });
    expect(run('unpack image -o out')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^.*vendor's own format, not a bad dump\n.*all but 2 files in that format.\n$/,
      ),
    });
    expect(list('out')).toEqual(['plain']);
  });

  test('rsvol shrinks a volume below its UBIFS only with --force', () => {
    // The last LEB of the file system is empty, so that no data would be dropped.
    const { image } = buildUbifs([], { buds: [{ nodes: [inode(1, 'directory')] }] });
    const { run } = dumpOf({ root: image.subarray(0, 10 * 15360) });
    expect(run('rsvol dump root --lebs 11').status).toBe(0);
    expect(run('rsvol dump root --lebs 10')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/UBIFS of 11 LEBs/),
    });
    expect(run('rsvol dump root --lebs 10 --force').status).toBe(0);
    expect(run('ls dump').stderr).toMatch(/Linux would not mount/);
  });
});
