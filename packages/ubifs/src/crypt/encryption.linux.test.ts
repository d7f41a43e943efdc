import { execFileSync } from 'node:child_process';
import { linkSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { checkUbifs } from '../check/index.ts';
import { EntryField } from '../format/entry.ts';
import { hasHeader, lengthOf, NodeType, typeOf } from '../format/node.ts';
import { openUbifs } from '../index.ts';
import { findDeletedFiles, repairUbifs } from '../rescue/index.ts';
import { CHIPS, mountInLab } from '../testing/lab-volumes.ts';
import { listingOf } from '../testing/listing.ts';
import { memoryVolume } from '../testing/memory-volume.ts';
import { POLICIES } from '../testing/policies.ts';
import { makeImage, noise, sampleTree, text } from '../testing/sample-tree.ts';
import { editUbifs } from '../write/index.ts';

const CHIP = { ...CHIPS.small, lebCount: 60, maxLebCount: 60 };
const volumeOf = (image) => memoryVolume(image, CHIP.lebSize, CHIP.lebCount);

/** Names and targets of each length at which padding or ciphertext stealing changes. */
const TREE = [
  ...sampleTree().filter(({ path }) => !/^many\/name\d\d/.test(path)),
  ...[1, 15, 16, 17, 31, 32, 33, 253, 255].map((length) => ({
    path: 'n'.repeat(length),
    type: 'symlink',
    target: 't'.repeat(length),
  })),
  { path: 'longest', type: 'symlink', target: 't'.repeat(4093) },
];

async function judge(cases) {
  const { results, alarms } = mountInLab(cases.map((own) => ({ ...CHIP, ...own })));
  expect(alarms).toEqual([]);
  for (const [n, { tree }] of results.entries())
    expect(tree).toEqual(await listingOf(await openUbifs(cases[n].image, cases[n])));
}

test('Linux reads what we make under each policy', async () => {
  const cases = [];
  for (const [n, policy] of POLICIES.entries()) {
    const compression = ['none', 'lzo', 'zlib', 'zstd'][n % 4];
    cases.push({ ...policy, image: (await makeImage(TREE, { ...CHIP, ...policy, compression })).image });
  }
  await judge(cases);
});

test('Linux lists the lost+found that a repair makes in an encrypted root', async () => {
  const cases = [];
  for (const policy of POLICIES.slice(0, 2)) {
    const { image } = await makeImage(TREE, { ...CHIP, ...policy });
    const fs = await openUbifs(image, policy);
    const lost = [(await fs.stat('etc')).inode, (await fs.stat('sparse')).inode];
    for (let at = 0; at < image.length; at += 8) {
      if (
        hasHeader(image, at) &&
        typeOf(image, at) === NodeType.entry &&
        lost.includes(EntryField.target.read(image, at))
      )
        image.fill(0, at, at + lengthOf(image, at));
    }
    const volume = volumeOf(image);
    await repairUbifs(volume, { ...policy, force: true });
    expect(await (await openUbifs(volume, policy)).readdir('lost+found')).toHaveLength(2);
    cases.push({ ...policy, image: volume.bytes() });
  }
  await judge(cases);
});

test('folders find their own keys, even under one descriptor, and the rest needs none', async () => {
  const keys = [noise(64, 1), noise(64, 2), noise(32, 3)];
  const [opaque, descriptor] = [noise(4096, 4), '0123456789abcdef'];
  const up = `chip ${CHIP.chip}; ubiattach -m 0; ubimkvol /dev/ubi0 -N fs -S ${CHIP.lebCount}; here=$PWD
    for check in general index orphans lprops fs; do echo 1 >/sys/kernel/debug/ubifs/chk_$check; done`;
  const written = runInLab(
    `${up}; mount -t ubifs ubi0:fs /mnt; mkdir /mnt/{a,b,c,plain}
    keys encrypt /mnt/b xts 0 ${descriptor} <1; echo bee >/mnt/b/file
    umount /mnt; mount -t ubifs ubi0:fs /mnt
    keys encrypt /mnt/a xts 0 ${descriptor} <0; keys encrypt /mnt/c adiantum 6 <2; cd /mnt
    echo ay >a/file; echo sea >c/file; echo open >plain/file; cp $here/opaque a/; mv a/opaque plain/
    mkdir c/dir; seq 3000 >c/dir/gone; sync; rm -r c/dir; echo late >a/late; sync a/late a
    dd if=/dev/ubi0_0 of=$here/volume bs=1M status=none`,
    { ...keys, opaque },
  );
  const volume = volumeOf(written.files.volume);
  const read = async (path, given) =>
    (await openUbifs(volume, { keys: given })).readFile(path).then(
      (bytes) => `${Buffer.from(bytes)}`,
      ({ code }) => code,
    );
  const readAll = (given) =>
    Promise.all(['a/late', 'b/file', 'c/file', 'plain/file'].map((path) => read(path, given)));
  expect(await readAll(keys)).toEqual(['late\n', 'bee\n', 'sea\n', 'open\n']);
  expect(await readAll([keys[1]])).toEqual(['ENOKEY', 'bee\n', 'ENOKEY', 'open\n']);
  // Nothing in it proves a key, so it could only take the one that its descriptor has elsewhere.
  const withoutB = volumeOf(written.files.volume);
  await editUbifs(withoutB, (fs) => fs.rm('b', { recursive: true }));
  const fs = await openUbifs(withoutB, { keys });
  expect(await fs.readFile('plain/opaque')).toEqualBytes(opaque);
  expect(await read('plain/opaque', keys)).toBe('ENOKEY');
  expect(await read('plain/opaque', [keys[1]])).toBe('ENOKEY');
  const deleted = await findDeletedFiles(volume, { keys });
  expect(`${Buffer.from(await deleted.fs.readFile('c/dir/gone.~1~'))}`).toMatch(/2999\n3000\n$/);

  async function withKeys(fs) {
    for (const call of [fs.rename('plain/file', 'a/x'), fs.rename('b/file', 'a/x'), fs.link('c/file', 'a/x')])
      await expect(call).rejects.toMatchObject({ code: 'EXDEV' });
    await expect(fs.symlink('t'.repeat(4094), 'a/x')).rejects.toMatchObject({ code: 'ENAMETOOLONG' });
    await fs.rename('a/late', 'plain/late');
    for (let n = 0; n < 20; n++) await fs.writeFile(`b/name${n}`, 'ours');
  }
  await editUbifs(volume, withKeys, { keys });
  async function withNone(fs) {
    await fs.rename('a', 'plain/a');
    await fs.rename('plain/late', 'late');
    await fs.chmod('c', 0o700);
    await expect(fs.writeFile('late', 'x')).rejects.toMatchObject({ code: 'ENOKEY' });
  }
  await editUbifs(volume, withNone, { purge: true });
  const { stdout, alarms } = runInLab(
    `${up} >/dev/null; ubiupdatevol /dev/ubi0_0 volume; mount -t ubifs ubi0:fs /mnt
    rm -r /mnt/b; keys unlock /mnt ${descriptor} <0; keys unlock /mnt <2; cat /mnt/{plain/a/file,late,c/file}; umount /mnt`,
    { ...keys, volume: volume.bytes() },
  );
  expect([stdout, alarms]).toEqual([expect.stringMatching(/ay\nlate\nsea\n$/), []]);
});

describe('what mkfs.ubifs encrypted', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'ubi-crypt-'));
  afterAll(() => rmSync(cwd, { recursive: true }));
  const files = {
    'dir/text': text('words '.repeat(2000)),
    noise: noise(9001),
    ['n'.repeat(255)]: text('x'),
    empty: text(''),
  };
  beforeAll(() => {
    mkdirSync(join(cwd, 'tree/dir'), { recursive: true });
    for (const [path, bytes] of Object.entries(files)) writeFileSync(join(cwd, 'tree', path), bytes);
    symlinkSync('dir/text', join(cwd, 'tree/link'));
    linkSync(join(cwd, 'tree/noise'), join(cwd, 'tree/dir/twin'));
    execFileSync('mkfifo', ['tree/pipe'], { cwd });
  });

  test.each([
    ['AES-256-XTS', 64, '-P 4'],
    ['AES-256-XTS', 64, '-P 32 -x lzo -b 0123456789abcdef'],
    ['AES-128-CBC', 16, '-P 8 -x zlib'],
    ['AES-128-CBC', 64, '-P 16 -x zstd -b 0123456789abcdef'],
  ])('is read and edited: %s with %i bytes, %s', async (cipher, keyBytes, flags) => {
    const keys = [noise(keyBytes)];
    writeFileSync(join(cwd, 'key'), keys[0]);
    const env = { PATH: `${process.env.PATH}:/usr/sbin:/sbin` };
    execFileSync(
      'mkfs.ubifs',
      `-m 512 -e 15872 -c 60 -r tree -o image -K key -C ${cipher} ${flags}`.split(' '),
      { cwd, env },
    );
    const image = readFileSync(join(cwd, 'image'));
    const fs = await openUbifs(image, { keys });
    for (const [path, bytes] of Object.entries({
      ...files,
      link: files['dir/text'],
      'dir/twin': files.noise,
    }))
      expect(await fs.readFile(path)).toEqualBytes(bytes);
    expect(await listingOf(fs)).toHaveLength(9);
    // It leaves a file with several names in the clear, which Linux then refuses to open.
    const { lost } = await checkUbifs(image, { keys });
    expect(lost.map(({ path, reason }) => `${path} ${reason}`)).toEqual(['/noise undecryptable']);
    const volume = volumeOf(image);
    await editUbifs(
      volume,
      (fs) => Promise.all([fs.rm('noise'), fs.rm('dir/twin'), fs.writeFile('dir/new', 'ours')]),
      { keys },
    );
    expect(await checkUbifs(volume, { keys })).toMatchObject({ findings: [] });

    const keyDescriptor = /-b (\w+)/.exec(flags)?.[1];
    const ours = (await makeImage(TREE, { ...CHIP, cipher, keys, keyDescriptor })).image;
    const neededBy = async (locked) =>
      /descriptor.*/.exec(await (await openUbifs(locked)).readdir('/').catch(String))[0];
    expect(await neededBy(ours)).toBe(await neededBy(image));
    await judge([
      { keys, keyDescriptor: /descriptor (\w+)/.exec(await neededBy(image))[1], image: volume.bytes() },
    ]);
  });
});
