// Inputs that bring out failures, and the optional fields of --json.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { checkout } from '../workspace.js';

const [PEB, PAGE] = [16 * 1024, 512];
// With sub-pages, so that the LEBs have the size that root.ubifs was made for.
const [VID_AT, DATA_AT] = [PAGE / 2, PAGE];
const ERASE_COUNT_AT = 15;
const UBIFS_MAGIC = '31181006';

const section = (id, name, rest) => `[${name}]\nmode=ubi\nvol_id=${id}\nvol_name=${name}\n${rest}\n`;
const workload = (check) =>
  `export const run = (ubi, { note }) => (note('started'), ubi.createVolume({ name: 'a', lebs: 1 }));\nexport function check() {${check}}\n`;

/** One group of 1 KiB blocks, five of them metadata. */
function ext2() {
  const image = Buffer.alloc(257 * 1024);
  const put = (at, ...words) => words.forEach((word, index) => image.writeUInt32LE(word, at + 4 * index));
  put(1024, 8, 257, 0, 251, 8, 1, 0, 0, 256, 256, 8, 0, 0, 0, 0x1ef53);
  put(2048, 3, 4, 5, 251);
  put(3072, 0b11111);
  return image;
}

export const inputs = () => ({
  'root.ubifs': gunzipSync(readFileSync(join(checkout, 'packages/ubifs/src/testing/fixtures/lzo.ubifs.gz'))),
  'ext2.img': ext2(),
  'volumes.ini': [
    section(0, 'boot', 'vol_type=static\nimage=ext2.img'),
    section(1, 'root', 'vol_size=4MiB\nimage=root.ubifs'),
    section(2, 'ext', 'image=ext2.img'),
  ].join(''),
  // Without a setup, every step of the format would be cut too.
  'sound.mjs': `${workload('')}export function setup() {}\n`,
  'failing.mjs': workload(`throw new Error('no');`),
});

/** From the image of volumes.ini: blocks 0 and 1 are its tables, and "boot" starts in 2. */
export function spoiled(image) {
  const flipped = (...offsets) => {
    const copy = Buffer.from(image);
    // A whole byte, since one flipped bit gets mended.
    for (const offset of offsets) copy[offset] ^= 0xff;
    return copy;
  };
  const pages = Array.from({ length: image.length / PAGE }, (_, page) =>
    image.subarray(page * PAGE, (page + 1) * PAGE),
  );
  const inodes = [];
  for (let at = 0; (at = image.indexOf(UBIFS_MAGIC, at + 1, 'hex')) >= 0;)
    if (image[at + 20] === 0) inodes.push(at + 8);
  return {
    'damaged.img': flipped(
      PEB + DATA_AT,
      2 * PEB + DATA_AT,
      3 * PEB + ERASE_COUNT_AT,
      ...inodes.filter((_, index) => index % 7 === 6),
    ),
    'lost-leb.img': flipped(2 * PEB + VID_AT + 8),
    'no-table.img': flipped(DATA_AT, PEB + DATA_AT),
    'gap.img': Buffer.concat([image, Buffer.alloc(PEB, 0xff)]),
    'spare.img': Buffer.concat(pages.flatMap((page) => [page, Buffer.alloc(16, 0xff)])),
  };
}
