import { crc32 } from '@ubi/media';
import { identify } from '../index.ts';
import { buildUbifs, LEB } from '../testing/build-ubifs.ts';

function volumeOf(bytes) {
  const readLeb = async (leb, { offset, length }) => bytes.subarray(leb * LEB + offset).subarray(0, length);
  return { lebSize: LEB, lebCount: 20, readLeb };
}
function laid(parts, length = 4096) {
  const bytes = Buffer.alloc(length);
  for (const [at, part] of Object.entries(parts)) bytes.set(Buffer.from(part), Number(at));
  return bytes;
}
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
/** The root has a property that spans LEBs, and then one child. */
const deviceTree = (child) =>
  laid(
    { 0: words(0xd00dfeed, 30000, 56), 56: words(1, 0, 3, 20001, 0), 20080: words(1), 20084: child },
    30000,
  );
function environment(start, length) {
  const bytes = laid({ 4: [1], [start]: 'bootdelay=3\0baudrate=115200\0' }, length);
  bytes.writeUInt32LE(~crc32(bytes.subarray(start)) >>> 0);
  return bytes;
}

test.each([
  ['UBIFS (uncompressed)', buildUbifs([]).image, { kind: 'ubifs', superblock: { lebSize: LEB } }],
  [
    'UBIFS (the UBIFS superblock fails its CRC)',
    buildUbifs([]).image.fill(1, 99, 100),
    { kind: 'unreadable-ubifs' },
  ],
  ['SquashFS (xz)', laid({ 0: 'hsqs', 20: [4], 28: [4], 40: [0, 16] }), { kind: 'squashfs', bytes: 4096 }],
  [
    'ext3 "data"',
    laid({ 1028: [100], 1080: [0x53, 0xef], 1116: [4], 1144: 'data' }),
    { kind: 'ext', bytes: 102400 },
  ],
  [
    'uImage "Linux"',
    laid({ 0: words(0x27051956, 0, 0, 1000), 32: 'Linux' }),
    { kind: 'uimage', bytes: 1064 },
  ],
  ['FIT image', deviceTree('images'), { kind: 'fit', bytes: 30000 }],
  ['device tree', deviceTree('cpus'), { kind: 'device-tree' }],
  ['U-Boot environment', environment(4, 8192), { kind: 'uboot-env', bytes: 8192, redundant: false }],
  ['U-Boot environment', environment(5, 0x8000), { kind: 'uboot-env', bytes: 0x8000, redundant: true }],
  ['unknown data', Buffer.from('some_text=but no CRC'), { kind: 'unknown' }],
  ['UBIFS (its superblock is lost)', buildUbifs([]).image.fill(0xff, 0, LEB), { kind: 'unreadable-ubifs' }],
  ['UBI image', Buffer.from('UBI#'), { kind: 'ubi' }],
  ['nothing at its start', Buffer.alloc(0), { kind: 'empty' }],
])('recognises %s', async (description, bytes, wanted) => {
  expect(await identify(volumeOf(bytes))).toMatchObject({ description, ...wanted });
});

test('does not call an unreadable volume empty', async () => {
  const readLeb = () => Promise.reject(Object.assign(new Error('ECC'), { code: 'EBADMSG' }));
  expect(await identify({ lebSize: LEB, lebCount: 3, readLeb })).toEqual({
    kind: 'unknown',
    description: 'damaged data',
  });
});
