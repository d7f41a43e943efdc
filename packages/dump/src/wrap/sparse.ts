// Android's sparse images, as fastboot takes them: a header, then chunks of blocks that are stored, filled or skipped.
import type { ByteSource } from '@ubi/image';
import { chunksOf, fieldsAt, sliceOf } from '../slices.ts';
import { damaged, followed, NotWhole } from './errors.ts';
import { isPadding } from './padding.ts';
import { Tally } from './tally.ts';

const HEADER_BYTES = 28;
const CHUNK_HEADER_BYTES = 12;
const Chunk = { raw: 0xcac1, fill: 0xcac2, skip: 0xcac3, crc: 0xcac4 };
const FILL_BYTES = 64 * 1024;

function* repeat(word: Uint8Array, size: number): Generator<Uint8Array> {
  const bytes = new Uint8Array(Math.min(size, FILL_BYTES));
  new Uint32Array(bytes.buffer).fill(new Uint32Array(word.slice().buffer)[0]!);
  for (let left = size; left > 0; left -= bytes.length) yield bytes.subarray(0, left);
}

async function readHeader(file: ByteSource) {
  const header = await fieldsAt(file, 0, HEADER_BYTES);
  if (!header) throw new NotWhole('sparse', 0, 'is cut short');
  const [start, chunkHeaderBytes, blockBytes] = [header.u16(8), header.u16(10), header.u32(12)];
  const isSound = start >= HEADER_BYTES && chunkHeaderBytes >= CHUNK_HEADER_BYTES && blockBytes % 4 === 0;
  if (header.u16(4) !== 1 || !isSound || blockBytes === 0)
    throw damaged('sparse', 'its header is not of version 1');
  return { start, chunkHeaderBytes, blockBytes, size: header.u32(16) * blockBytes, count: header.u32(20) };
}

async function* readChunks(file: ByteSource, expect: (bytes: number) => void, tally: Tally) {
  const { start, chunkHeaderBytes, blockBytes, size, count } = await readHeader(file);
  expect(size);
  let position = start;
  for (let index = 0; index < count; index++) {
    const chunk = await fieldsAt(file, position, chunkHeaderBytes);
    if (!chunk || position + chunk.u32(8) > file.size) throw damaged('sparse', 'it is cut short');
    const [type, bytes] = [chunk.u16(0), chunk.u32(4) * blockBytes];
    const body = sliceOf(file, position + chunkHeaderBytes, position + chunk.u32(8));
    const bodyBytes = { [Chunk.raw]: bytes, [Chunk.fill]: 4, [Chunk.skip]: 0, [Chunk.crc]: 4 }[type];
    if (body.size !== bodyBytes || tally.size + bytes > size)
      throw damaged('sparse', `the chunk at byte ${position} makes no sense`);
    const word = await fieldsAt(body, 0, 4);
    if (type === Chunk.raw) for await (const piece of chunksOf(body)) yield piece.bytes;
    // Skipped blocks are zeros, as simg2img has them, and as the CRC counts them.
    else if (type !== Chunk.crc) yield* repeat(word?.bytes ?? new Uint8Array(4), bytes);
    else if (word!.u32(0) !== tally.crc) throw damaged('sparse', 'its data fails its CRC');
    position += chunk.u32(8);
  }
  if (tally.size !== size) throw damaged('sparse', 'its chunks do not add up to its size');
  if (!(await isPadding(file, position))) throw followed('sparse', position);
}

export function unpackSparse(file: ByteSource, expect: (bytes: number) => void): AsyncIterable<Uint8Array> {
  const tally = new Tally();
  return tally.count(readChunks(file, expect, tally));
}
