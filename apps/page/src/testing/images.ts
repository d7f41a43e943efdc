import { execFileSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync, symlinkSync, writeFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attach } from '@ubi/device';
import { convertToRaw, openDump } from '@ubi/dump';
import { buildImage } from '@ubi/image';
import { encodeEcHeader } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';

export const PEB_SIZE = 131072;
export const LEB_SIZE = 129024;

/** Bytes that do not compress or repeat. */
export function noise(length, seed = 1) {
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; at++) bytes[at] = (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 24;
  return bytes;
}

export const kernel = noise(20 * LEB_SIZE + 777);
export const files = {
  'bin/busybox': Buffer.concat([Buffer.from('\x7fELF\x01\x01\x01\0'), noise(900_000, 2)]),
  'etc/dos.ini': '\ufeff[a]\r\nb=1\r\n',
  'etc/empty': '',
  'etc/fstab': 'ubi0:rootfs  /  ubifs  defaults  0  0\n',
  'etc/hostname': 'weather-station\n',
  'etc/inittab': [
    '# Started once, in this order',
    '::sysinit:/bin/mount -t proc proc /proc',
    '::sysinit:/bin/mount -t sysfs sysfs /sys',
    '::sysinit:/bin/hostname -F /etc/hostname',
    '',
    '# Started again whenever they end',
    '::respawn:/usr/bin/sensors --log /dev/ubi0_3',
    'ttyS0::respawn:/sbin/getty -L ttyS0 115200 vt100\n',
  ].join('\n'),
  'etc/network/interfaces': 'auto eth0\niface eth0 inet dhcp\n',
  'www/<b>50% #1?.html': '<script>document.title = "ran"</script>',
};

function makeUbifs(folder, compressor) {
  const root = join(folder, `root-${compressor}`);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  writeFileSync(Buffer.concat([Buffer.from(join(root, 'www/caf')), Buffer.of(0xe9)]), 'Latin-1\n');
  symlinkSync('/proc/mounts', join(root, 'etc/mtab'));
  symlinkSync('etc/network', join(root, 'net'));
  const output = join(folder, 'root.ubifs');
  execFileSync(
    'mkfs.ubifs',
    ['-x', compressor, '-r', root, '-m', '2048', '-e', `${LEB_SIZE}`, '-c', '32', '-o', output],
    {
      env: { PATH: `${process.env.PATH}:/usr/sbin:/sbin` },
    },
  );
  return readFileSync(output);
}

/** A NAND chip that has been in use: `kernel`, `rootfs`, `settings` and `log`. `folder` is for scratch files. */
export async function usedChip(folder, { blockCount = 128, changes = 300, compressor = 'lzo' } = {}) {
  const geometry = { kind: 'nand', blockSize: PEB_SIZE, blockCount, pageSize: 2048, subPageSize: 512 };
  const flash = new EmulatedFlash(geometry);
  const device = await attach(flash, { background: false, imageSequence: 0x5eed1e55, wearThreshold: 32 });
  const logLebs = blockCount / 8;
  const volumes = [
    [{ name: 'kernel', type: 'static', lebs: 24 }, kernel],
    [{ name: 'rootfs', lebs: 32 }, makeUbifs(folder, compressor)],
    [{ name: 'settings', lebs: 4 }, Buffer.from('interval=60\n')],
    [{ name: 'log', lebs: logLebs }, Buffer.alloc(0)],
  ];
  for (const [request, data] of volumes) {
    await device.createVolume(request);
    const volume = await device.openVolume(request.name, 'exclusive');
    await volume.update(data);
    await volume.close();
  }
  const log = await device.openVolume('log', 'readWrite');
  for (let change = 0; change < changes; change++) {
    await log.changeLeb(change % logLebs, Buffer.alloc(2048, `reading ${change}\n`));
    await device.flush();
  }
  await device.detach({ force: true });
  return flash.dump();
}

/** The chip as a programmer reads it, in the code of nandsim's `bch=8`, with a flip in every fifth page. */
export async function wornRawDump(plain) {
  const parts = [];
  const raw = await convertToRaw(await (await openDump(plain)).image(), {
    ecc: 'linux-bch8',
    spareSize: 64,
    pageSize: 2048,
  });
  await raw.writeTo((part) => parts.push(Buffer.from(part)));
  const bytes = Buffer.concat(parts);
  for (let page = 3; page * 2112 < bytes.length; page += 5)
    bytes[page * 2112 + ((page * 37) % 2048)] ^= 1 << (page % 8);
  return bytes;
}

/** 1 GiB in 32,768 blocks: half of them hold the volume `data`, and the rest are free. */
export async function writeHugeDump(path) {
  const [pebSize, blockCount] = [32768, 32768];
  const data = { size: 16000 * (pebSize - 1024), read: (offset, into) => into.fill(7) };
  const image = buildImage({ pebSize, pageSize: 512, volumes: [{ name: 'data', data }] });
  const file = openSync(path, 'w');
  await image.writeTo((chunk) => writeSync(file, chunk));
  const free = new Uint8Array(pebSize).fill(0xff);
  for (let block = image.size / pebSize; block < blockCount; block++) {
    writeSync(file, encodeEcHeader({ ...image.layout, imageSequence: 0, eraseCount: block % 1000 }, free));
  }
  closeSync(file);
}
