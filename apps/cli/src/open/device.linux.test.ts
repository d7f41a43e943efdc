import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { runInLab } from '@ubi/kernel-lab';
import { ubiPath } from '../testing/ubi.ts';

const executable = ubiPath(
  ...'build cat check convert fastmap format info mkvol read rename rmvol rsvol update'.split(' '),
);
const noise = (length, seed) => createHash('shake256', { outputLength: length }).update(seed).digest();
const ini = '[boot]\nmode=ubi\nvol_id=0\nvol_name=boot\nvol_type=static\nimage=boot\n';

/** In the script, `refused WORDS…` notes the exit status and the last message of a call that must fail. */
function inLab(script, files = {}) {
  const result = runInLab(
    `ubi() { "${process.execPath}" "\${UBI:-${executable}}" "$@"; }
     refused() { if ubi "$@" 2>said; then exit 1; else echo "$? $(tail -n 1 said)" >>refusals; fi; }
     ${script}`,
    { 'boot.ini': ini, ...files },
  );
  return { ...result, refusals: String(result.files.refusals).trim().split('\n') };
}

test('Linux attaches what we format and edit on NAND with bad blocks and bit flips', () => {
  const [boot, data] = [noise(400_001, 'boot'), noise(3 * 129024, 'data')];
  const { files, log, alarms } = inLab(
    `chip nand-2k 128 badblocks=0,3,70 bitflips=1
     ubi build boot.ini -o boot.ubi -p 128KiB -m 2048 -s 512
     echo y | ubi format /dev/mtd0 -f boot.ubi
     ubi mkvol /dev/mtd0 new --lebs 2; ubi rsvol /dev/mtd0 new --lebs 3; ubi rename /dev/mtd0 new data
     ubi update /dev/mtd0 data data; ubi fastmap /dev/mtd0 add
     ubiattach -m 0; cat /dev/ubi0_0 >boot-back; cat /dev/ubi0_1 >data-back
     cat /sys/class/ubi/ubi0/bad_peb_count /sys/class/ubi/ubi0_1/name >seen`,
    { boot, data },
  );
  expect(files['boot-back']).toEqualBytes(boot);
  expect(files['data-back']).toEqualBytes(data);
  expect(String(files.seen)).toBe('3\ndata\n');
  expect(log).toMatch(/attached by fastmap/);
  // Linux says this of any fastmap with a block past 63, its own too.
  expect(alarms.filter((line) => !/assert failed in ubi_wl_init/.test(line))).toEqual([]);
});

test('we read, copy and edit what Linux wrote to NAND with bad blocks and bit flips', () => {
  const boot = noise(400_001, 'boot');
  const { files, alarms } = inLab(
    `chip nand-2k 128 badblocks=0,3,70 bitflips=1
     ubiformat -qy /dev/mtd0 -O 2048; ubiattach -m 0 -O 2048
     ubimkvol /dev/ubi0 -N boot -t static -S 4; ubiupdatevol /dev/ubi0_0 boot
     ubimkvol /dev/ubi0 -N root -S 24; mkdir -p /mnt/root; mount -t ubifs ubi0:root /mnt/root
     cp boot /mnt/root/file; umount /mnt/root; ubidetach -m 0
     ubi check /dev/mtd0; ubi read /dev/mtd0ro boot -o read; ubi cat /dev/mtd0 /file >cat
     ubi convert /dev/mtd0 -o copy --compact; ubi read copy boot -o copied; rm copy
     ubi rmvol /dev/mtd0 root; ubi info /dev/mtd0 --json >info
     ubiattach -m 0 -O 2048; cat /sys/class/ubi/ubi0/{volumes_count,avail_eraseblocks} >seen`,
    { boot },
  );
  for (const name of ['read', 'cat', 'copied']) expect(files[name]).toEqualBytes(boot);
  const [{ volumes, availableLebs }] = JSON.parse(String(files.info)).images;
  expect(String(files.seen)).toBe(`${volumes.length}\n${availableLebs}\n`);
  expect(volumes.map(({ name }) => name)).toEqual(['boot']);
  expect(alarms).toEqual([]);
});

test('tells how to attach an image that was built with no sub-pages', () => {
  const { files } = inLab(
    `chip nand-2k 64; ubi build boot.ini -o boot.ubi -p 128KiB -m 2048
     ubi format /dev/mtd0 -y -f boot.ubi 2>said; ubiattach -m 0 -O 2048; cat /dev/ubi0_0 >back`,
    { boot: 'boot' },
  );
  expect(String(files.said)).toMatch('ubiattach -O 2048');
  expect(String(files.back)).toBe('boot');
});

test('each refusal says why, and leaves the flash as it was', () => {
  const { refusals, files } = inLab(
    `chip nand-512 64; ubi format /dev/mtd0 --yes; dump before
     refused format /dev/mtd0 </dev/null
     echo no | refused format /dev/mtd0
     refused format /dev/mtd0 --yes -p 128KiB
     refused format /dev/mtd0 --yes --size 2MiB
     refused format /dev/mtd0 --yes -f /dev/mtd0ro
     refused format /dev/mtd7 --yes --size 1MiB -p 16KiB -m 512
     [ -e /dev/mtdblock0 ] || mknod /dev/mtdblock0 b 31 0; refused format /dev/mtdblock0 --yes
     refused build boot.ini -o /dev/mtd0 -p 16KiB -m 512
     refused mkvol /dev/mtd0 data --lebs 1 --offset 16KiB
     mkdir -p /mnt/bare/dist; cp -r "${dirname(executable)}" /mnt/bare; cp "${dirname(executable)}/../dist/info.cjs" /mnt/bare/dist
     UBI=/mnt/bare/bin/ubi.js refused info /dev/mtd0
     dump after; cmp before after
     ubiattach -m 0; refused format /dev/mtd0 --yes; refused mkvol /dev/mtd0 data --lebs 1; ubidetach -m 0; unchip
     busybox insmod $LAB_MODULES/nandsim.ko id_bytes=0x2c,0xf1,0x84,0x95 overridesize=5
     refused format /dev/mtd0`,
    { boot: 'boot' },
  );
  const expected = [
    /^1 .*Nothing was changed.*--yes/,
    /^1 .*Nothing was changed/,
    /^2 .*block size of \/dev\/mtd0 is 16384, not 131072/,
    /^2 .*size of \/dev\/mtd0 is 1048576, not 2097152/,
    /^2 .*same file as the input/,
    /^1 .*\/dev\/mtd7 is no flash device/,
    /^2 .*hides erases.*Use \/dev\/mtd0/,
    /^2 .*raw flash.*ubi format/,
    /^2 .*--offset is for a dump/,
    /^1 .*need the package koffi/,
    /^1 .*attached as ubi0.*ubidetach -m 0/,
    /^1 .*attached as ubi0/,
    /^1 .*MLC NAND/,
  ];
  expect(refusals).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  expect(files.after).toEqualBytes(files.before);
});
