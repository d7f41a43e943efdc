import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { scratch, ubiPath } from '../../testing/ubi.ts';

const cwd = scratch({
  table:
    '/dev d 750 1 2\n/dev/tty c 620 0 5 4 64 3 2 3\n/dev/disk b 600 0 6 8 0\n/fifo p 644 3 3\n/su f 4755 7 8\n/link l 777 9 9\n',
});
function sh(script) {
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin`, UBI: ubiPath() };
  return execFileSync('bash', ['-ec', script], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}
const GEOMETRY = '-m 2048 -e 126976 -c 100';
const listing = (image) =>
  sh(`$UBI unpack ${image} --tar -o - | tar -tv --numeric-owner | tr -s ' ' | cut -d' ' -f1-3,6-`);
sh('mkdir tree; seq 30000 >tree/su; ln -s su tree/link; echo mine >tree/mine');

test('makes of a device table and -U what mkfs.ubifs makes', () => {
  const flags = `-r tree -U -D table ${GEOMETRY}`;
  sh(`fakeroot bash -ec 'chown 5:5 tree/mine; mkfs.ubifs ${flags} theirs; $UBI mkfs ${flags} ours'`);
  expect(listing('ours')).toBe(listing('theirs'));
  expect(listing('ours')).toContain('crw--w---- 0/5 4,68 ./dev/tty5');
});

test('sees the owners and devices that fakeroot pretends', () => {
  sh(`mkdir faked; fakeroot bash -ec 'mknod -m 600 faked/disk b 300 70000; chown 5:6 faked/disk
    $UBI mkfs -r faked ${GEOMETRY} faked.ubifs'`);
  expect(listing('faked.ubifs')).toContain('brw------- 5/6 300,70000 ./disk');
});

test('Linux mounts each kind of volume that root= makes, and writes to the dynamic ones', () => {
  const volumes = [
    '',
    'vol_size=3MiB',
    'vol_alignment=8192',
    'vol_flags=autoresize\nmkfs_flags=-F -x zstd',
    'vol_type=static',
  ];
  const ini = volumes.map(
    (line, id) => `[${id}]\nmode=ubi\nvol_id=${id}\nvol_name=v${id}\nroot=tree\n${line}\n`,
  );
  sh(`echo '${ini.join('')}' | $UBI build - -o ubi.img -p 128KiB -m 2048 -s 512`);
  const { stdout, alarms } = runInLab(
    `chip nand-2k 256; load image; ubiattach -m 0; mkdir /mnt/fs
    for check in general index orphans lprops fs; do echo 1 >/sys/kernel/debug/ubifs/chk_$check; done
    for id in 0 1 2 3; do mount -t ubifs ubi0_$id /mnt/fs; echo new >/mnt/fs/new; cat /mnt/fs/mine; umount /mnt/fs; done
    mount -r -t ubifs ubi0_4 /mnt/fs; cat /mnt/fs/mine`,
    { image: readFileSync(join(cwd, 'ubi.img')) },
  );
  expect(stdout.match(/^mine$/gm)).toHaveLength(5);
  expect(alarms).toEqual([]);
});
