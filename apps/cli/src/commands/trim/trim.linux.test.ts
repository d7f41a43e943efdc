import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { trimVolume } from '@ubi/ext3';
import { editImage, openImage } from '@ubi/image';
import { runInLab } from '@ubi/kernel-lab';
import {
  debugfs,
  expectSound,
  mke2fs,
  newPath,
  saved,
  tool,
  usedFileSystem,
} from '../../../../../packages/ext3/src/testing/e2fsprogs.ts';
import { ubi } from '../../testing/ubi.ts';

const MiB = 1 << 20;
const USE = { count: 8, liveKiB: 384, deadKiB: 2560 };
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

function ubinize(content, type = 'dynamic', geometry = '-p 128KiB -m 2048') {
  const ini = `[fs]\nmode=ubi\nvol_id=0\nvol_name=rootfs\nvol_type=${type}\nimage=${content}
[tail]\nmode=ubi\nvol_id=1\nvol_name=tail\nvol_type=static\nimage=${saved('kept')}\n`;
  const image = newPath();
  tool('ubinize', ['-o', image, ...geometry.split(' '), saved(ini)]);
  return image;
}

test.each(['ext3', 'ext4'])('trims a 48 MiB %s with 3 MiB of live files to under 16 MiB', (type) => {
  const { path, files } = usedFileSystem(`-t ${type}`, '48M', USE);
  const image = ubinize(path);
  const before = readFileSync(image);
  const preview = JSON.parse(ubi(['trim', image, 'rootfs', '--dry-run', '--json']).stdout);
  expect(readFileSync(image)).toEqualBytes(before);

  const { status, stdout, stderr } = ubi(['trim', image, 'rootfs']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(`Unmapped ${preview.trimmedLebs} of 397 mapped LEBs of volume 0 "rootfs", saving`);
  expect(statSync(image).size).toBe(before.length - preview.trimmedLebs * 128 * 1024);
  expect(statSync(image).size).toBeLessThan(16 * MiB);
  expect(ubi(['trim', image, '0']).stdout).toMatch(/^Nothing to trim/);

  const linux = runInLab(
    `chip nand-2k 512; ubiformat -q -y -O 2048 /dev/mtd0 -f ubi.img; ubiattach -m 0 -O 2048 >/dev/null
    cat /dev/ubi0_0 >volume; cat /dev/ubi0_1`,
    { 'ubi.img': readFileSync(image) },
  );
  expect(linux).toMatchObject({ stdout: 'kept', alarms: [] });
  expectSound(linux.files.volume, files);
});

test.each(['off', 'on'])(
  'trims a copy of a dump that Linux made (fastmap %s), and Linux finds the LEBs unmapped',
  (fastmap) => {
    const { path, files } = usedFileSystem('-t ext3', '8M', { count: 3, liveKiB: 100, deadKiB: 900 });
    const chip = 'chip nand-2k 128';
    const attach = 'ubiattach -m 0 -O 2048 >/dev/null';
    const made = runInLab(
      `${chip}; ${fastmap === 'on' ? 'fastmap on;' : ''} ${attach}; ubimkvol /dev/ubi0 -N rootfs -s 9MiB
    ubiupdatevol /dev/ubi0_0 fs; ubidetach -m 0; dump dump.bin`,
      { fs: readFileSync(path) },
    ).files['dump.bin'];
    const [dump, copy] = [saved(made), newPath()];
    const { trimmedLebs, keptLebs } = JSON.parse(ubi(['trim', dump, 'rootfs', '-o', copy, '--json']).stdout);
    expect(trimmedLebs).toBeGreaterThan(40);
    expect(sha256(readFileSync(dump))).toBe(sha256(made));
    expect(statSync(copy).size).toBe(made.length);

    const linux = runInLab(`${chip}; load dump.bin; ${attach}; cat /dev/ubi0_0 >volume`, {
      'dump.bin': readFileSync(copy),
    });
    expect(linux.log.includes('attached by fastmap')).toBe(fastmap === 'on');
    const { volume } = linux.files;
    const blank = Buffer.alloc(124 * 1024, 0xff);
    let written = 0;
    for (let at = 0; at < volume.length; at += blank.length)
      if (blank.compare(volume, at, at + blank.length)) written++;
    expect(written).toBe(keptLebs);
    expectSound(volume, files);
  },
);

test.each(
  [
    [/journal needs recovery/, '-t ext3', 'feature needs_recovery'],
    [/not clean/, '-t ext3', 'ssv state 0'],
    [/marked with errors/, '-t ext2', 'ssv state 3'],
    [/bigalloc/, '-t ext4 -O bigalloc', ''],
    [/"rootfs" is static/, '-t ext3', '', 'static'],
  ].map((row) => [...row, 'dynamic'].slice(0, 4)),
)('refuses with %s, and writes nothing', (message, options, command, type) => {
  const path = mke2fs(options, '8M');
  if (command) debugfs(path, command);
  const [image, copy] = [ubinize(path, type), newPath()];
  const before = readFileSync(image);
  for (const flags of [[], ['--dry-run'], ['-o', copy]]) {
    expect(ubi(['trim', image, 'rootfs', ...flags])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  }
  expect(readFileSync(image)).toEqualBytes(before);
  expect(existsSync(copy)).toBe(false);
});

test('a compact image loses no file if the edit is killed in any write', async () => {
  const { path, files } = usedFileSystem('-t ext2', '1M', { count: 3, liveKiB: 40, deadKiB: 200 });
  const original = readFileSync(ubinize(path, 'dynamic', '-p 64KiB -m 1'));
  const left = [];
  let bytes = Buffer.from(original);
  const store = {
    get size() {
      return bytes.length;
    },
    read: (position, into) => void bytes.copy(into, 0, position),
    write(position, data) {
      for (const part of [data.subarray(0, data.length >> 1), data]) {
        bytes.set(part, position);
        left.push(Buffer.from(bytes));
      }
    },
    resize: (size) => void left.push((bytes = bytes.subarray(0, size))),
  };
  await editImage(await openImage(store), async (device) => {
    const volume = await device.openVolume('rootfs', 'exclusive');
    await trimVolume(volume);
    await volume.close();
  });
  expect(bytes.length).toBeLessThan(0.7 * original.length);
  let judged = Buffer.alloc(0);
  for (const file of left) {
    const image = await openImage(file);
    const volume = image.volume('rootfs');
    const content = Buffer.alloc(volume.size);
    await volume.read(0, content);
    if (!content.equals(judged)) expectSound((judged = content), files);
    expect(Buffer.from(await image.volume('tail').readLeb(0)).toString()).toBe('kept');
  }
});
