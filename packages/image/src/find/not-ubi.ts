import { crc32, HEADER_BYTES, UbiError, decodeEcHeader, EC_MAGIC } from '@ubi/media';
import { readPadded, type ByteSource } from '../source.ts';
import { isBlank, wordAt } from './grid.ts';

const HEAD_BYTES = 4 * 1024 * 1024;
const UNPACK = 'Unpack it first';

/** "version https://git-lfs" */
const LFS_POINTER = '76657273696f6e2068747470733a2f2f6769742d6c6673';
/** The LEBs in front of a UBIFS's main area, at their fewest and smallest. */
const LEAST_FRONT_BYTES = 8 * 15 * 1024;

/** Offset, magic in hex, what it is, and what to do. */
const SIGNATURES: readonly (readonly [number, string, string, string?])[] = [
  [0, '31181006', 'a bare UBIFS file system', '`openUbifs` reads it, and `buildImage` wraps it in UBI'],
  [0, '68737173', 'a SquashFS file system', '`openSquashfs` reads it, if it is of version 4'],
  [0, '73717368', 'a big-endian SquashFS file system'],
  [0, '8519', 'a JFFS2 file system'],
  [0, '1985', 'a big-endian JFFS2 file system'],
  [0, '453dcd28', 'a cramfs file system'],
  [1080, '53ef', 'an ext2, ext3 or ext4 file system'],
  [0, '1f8b08', 'compressed with gzip', UNPACK],
  [0, 'fd377a585a00', 'compressed with xz', UNPACK],
  [0, '28b52ffd', 'compressed with zstd', UNPACK],
  [0, '425a68', 'compressed with bzip2', UNPACK],
  [0, '04224d18', 'compressed with lz4', UNPACK],
  [0, '894c5a4f', 'compressed with lzop', UNPACK],
  [0, '5d0000', 'compressed with LZMA', UNPACK],
  [0, '504b0304', 'a compressed zip archive', UNPACK],
  [0, '377abcaf271c', 'a compressed 7z archive', UNPACK],
  [0, '52617221', 'a compressed RAR archive', UNPACK],
  [257, '7573746172', 'a tar archive', UNPACK],
  [0, '27051956', 'a U-Boot uImage'],
  [0, 'd00dfeed', 'a FIT image or a device tree'],
  [0, '7f454c46', 'an ELF program'],
  [0, LFS_POINTER, 'a Git LFS pointer, which stands in for the real file', '"git lfs pull" fetches that'],
];

const SWAPS = [
  { mask: 1, what: 'each pair of bytes', cure: 'dd conv=swab' },
  { mask: 3, what: 'each group of four bytes', cure: 'objcopy -I binary -O binary --reverse-bytes=4' },
];

/** What is wrong with the first thing in `head` that would be an EC header, but for its byte order or values. */
function describeHeader(head: Uint8Array): string | undefined {
  for (const { mask, what, cure } of [...SWAPS, { mask: 0, what: '', cure: '' }]) {
    const lead = 'UBI#'.charCodeAt(mask);
    for (
      let at = head.indexOf(lead);
      at >= 0 && at + HEADER_BYTES <= head.length;
      at = head.indexOf(lead, at + 1)
    ) {
      if (head[at + (1 ^ mask)] !== 0x42 || head[at + (2 ^ mask)] !== 0x49) continue;
      const bytes = Uint8Array.from({ length: HEADER_BYTES }, (_, index) => head[at + (index ^ mask)]!);
      if (wordAt(bytes, 0) !== EC_MAGIC || crc32(bytes.subarray(0, 60)) !== wordAt(bytes, 60)) continue;
      if (mask) return `it is a byte-swapped dump, with ${what} reversed. "${cure}" puts them in order`;
      const decoded = decodeEcHeader(bytes);
      return `the header at offset ${at} is unusable: ${decoded.state === 'invalid' ? decoded.fault : 'its offsets suit no flash'}`;
    }
  }
  return undefined;
}

/** Zephyr's headers are little-endian and short: 32 bytes for the device's, and 16 for an erase counter. */
function isZephyr(head: Uint8Array): boolean {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  for (let at = 0; at + 32 <= head.length; at += 16) {
    const magic = view.getUint32(at, true);
    const crcAt = magic === EC_MAGIC ? 12 : magic === EC_MAGIC + 2 ? 28 : 0;
    if (crcAt && ~crc32(head.subarray(at, at + crcAt)) >>> 0 === view.getUint32(at + crcAt, true))
      return true;
  }
  return false;
}

function describe(head: Uint8Array, whole: boolean): string {
  const hexAt = (at: number, length: number) =>
    Array.from(head.subarray(at, at + length), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const known = SIGNATURES.find(([at, magic]) => hexAt(at, magic.length / 2) === magic);
  const header = describeHeader(head);
  if (header) return header;
  if (known) return `it is ${known[2]}${known[3] ? `. ${known[3]}` : ''}`;
  if (isZephyr(head)) return "it is Zephyr's UBI, which shares a name with Linux's but not its format";
  // mkfs.ubifs writes the files first, and the LEBs in front of them only if all went well.
  const first = head.findIndex((byte) => byte !== 0);
  if (first >= LEAST_FRONT_BYTES && hexAt(first, 4) === '31181006')
    return 'it looks like what a failed mkfs.ubifs left, with files but no superblock. Build it again, and heed the error';
  if (isBlank(head))
    return `it ${whole ? 'holds' : 'starts with'} nothing but ${head[0] ? '0xFF, like erased flash' : 'zeros'}`;
  return 'it has no erase-counter header with a right CRC. It may be encrypted, scrambled or compressed';
}

/** The refusal for bytes with no UBI in them, which names what they are where we can. */
export async function notUbi(source: ByteSource, offset = 0): Promise<UbiError> {
  if (source.size === 0) return new UbiError('EINVAL', 'empty-file', 'The file is empty.');
  const head = new Uint8Array(Math.min(source.size - offset, HEAD_BYTES));
  await readPadded(source, offset, head);
  const where = offset ? `from offset ${offset} on` : 'in the file';
  return new UbiError(
    'EINVAL',
    'not-ubi',
    `There is no UBI ${where}: ${describe(head, head.length < HEAD_BYTES)}.`,
  );
}
