// The decoder knows no SHA-256. It gets such a stream with the hashes cut out, and they are verified here.
import { sha256 } from '@noble/hashes/sha2';
import type { ByteSource } from '@ubi/image';
import { alignUp, crc32 } from '@ubi/media';
import { bytesAt, bytesOf, sliceOf } from '../slices.ts';
import { damaged } from './errors.ts';
import { encodeIndex, END_BYTES, recordsOf, type Stream } from './xz-index.ts';

const SHA256 = 10;
const HASH_BYTES = 32;
const [HEADER_MAGIC, FOOTER_MAGIC] = [
  [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0],
  [0x59, 0x5a],
];
/** The flags of a stream with no checksums. */
const NO_CHECK = [0, 0];

export const hasSha256 = ({ check }: Stream) => check === SHA256;

const word = (value: number) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);
const crcOf = (bytes: readonly number[]) => word(~crc32(Uint8Array.from(bytes)));

async function* blocksOf(file: ByteSource, stream: Stream) {
  let start = stream.start + END_BYTES;
  for (const { packed, unpacked } of recordsOf(
    await bytesAt(file, stream.indexAt, stream.end - END_BYTES - stream.indexAt),
  )) {
    if (packed <= HASH_BYTES || !Number.isSafeInteger(unpacked))
      throw damaged('xz', 'its index makes no sense');
    const hashAt = start + alignUp(packed, 4) - HASH_BYTES;
    yield { start, hashAt, packed: packed - HASH_BYTES, unpacked };
    start = hashAt + HASH_BYTES;
  }
}

export async function* withoutChecks(file: ByteSource, stream: Stream): AsyncGenerator<Uint8Array> {
  yield Uint8Array.from([...HEADER_MAGIC, ...NO_CHECK, ...crcOf(NO_CHECK)]);
  const blocks = [];
  for await (const block of blocksOf(file, stream)) {
    yield* bytesOf(sliceOf(file, block.start, block.hashAt));
    blocks.push(block);
  }
  const index = encodeIndex(blocks);
  const footer = [...word(index.length / 4), ...NO_CHECK];
  yield Uint8Array.from([...index, ...crcOf(index), ...crcOf(footer), ...footer, ...FOOTER_MAGIC]);
}

/** Hands on what the stream unpacks to. That its blocks are as long as the index says is the decoder's to check. */
export async function* verified(file: ByteSource, stream: Stream, pieces: AsyncGenerator<Uint8Array>) {
  let rest: Uint8Array = new Uint8Array(0);
  for await (const { hashAt, unpacked } of blocksOf(file, stream)) {
    const hash = sha256.create();
    for (let left = unpacked; left > 0;) {
      if (rest.length === 0) {
        const next = await pieces.next();
        if (next.done) throw damaged('xz', 'its data is not of the size that it gives');
        rest = next.value;
      }
      const part = rest.subarray(0, left);
      hash.update(part);
      yield part;
      [rest, left] = [rest.subarray(part.length), left - part.length];
    }
    const stored = await bytesAt(file, hashAt, HASH_BYTES);
    if (hash.digest().some((byte, at) => byte !== stored[at]))
      throw damaged('xz', 'its data fails its SHA-256');
  }
  if (rest.length > 0 || !(await pieces.next()).done)
    throw damaged('xz', 'its data is not of the size that it gives');
}
