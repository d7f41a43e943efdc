// An xz stream ends in an index of its blocks. Walked from the back, that shows whether the file is xz and no more.
import { unxz } from '@ubi/decompress/xz';
import type { ByteSource } from '@ubi/image';
import { crc32, UbiError } from '@ubi/media';
import { bytesAt, chunksOf, fieldsAt, sliceOf } from '../slices.ts';
import { damaged, NotWhole, unsupported } from './errors.ts';

/** Of a stream's header, and of its footer. */
const END_BYTES = 12;
const FOOTER_MAGIC = 0x5a59;
const MAX_INDEX_BYTES = 16 * 2 ** 20;
const PADDING_STEP_BYTES = 4096;

async function endWithoutPadding(file: ByteSource, end: number): Promise<number> {
  for (let from = end; from > 0; end = from) {
    from = Math.max(end - PADDING_STEP_BYTES, 0);
    const bytes = await bytesAt(file, from, end - from);
    const last = bytes.findLastIndex((byte) => byte !== 0 && byte !== 0xff);
    if (last >= 0) return from + last + 1;
  }
  return 0;
}

/** The bytes that the blocks take in the file, and that they unpack to. */
function sumIndex(index: Uint8Array) {
  let at = 1;
  function number(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte & 0x80 && at < index.length; scale *= 128)
      value += ((byte = index[at++]!) & 0x7f) * scale;
    return value;
  }
  let [packed, unpacked] = [0, 0];
  for (let left = number(); left > 0 && at < index.length; left--) {
    packed += Math.ceil(number() / 4) * 4;
    unpacked += number();
  }
  return { packed, unpacked };
}

async function streamEndingAt(file: ByteSource, end: number) {
  const footer = await fieldsAt(file, end - END_BYTES, END_BYTES);
  if (footer?.u16(10) !== FOOTER_MAGIC || ~crc32(footer.bytes.subarray(4, 10)) >>> 0 !== footer.u32(0))
    return undefined;
  const indexBytes = (footer.u32(4) + 1) * 4;
  const indexAt = end - END_BYTES - indexBytes;
  if (indexAt < END_BYTES || indexBytes > MAX_INDEX_BYTES) return undefined;
  const { packed, unpacked } = sumIndex(await bytesAt(file, indexAt, indexBytes));
  const start = indexAt - packed - END_BYTES;
  return start >= 0 ? { start, unpacked } : undefined;
}

export async function* unpackXz(file: ByteSource, expect: (bytes: number) => void) {
  const end = await endWithoutPadding(file, file.size);
  let size = 0;
  for (let at = end; at > 0;) {
    const stream = await streamEndingAt(file, at);
    if (!stream) throw new NotWhole('xz', 0, 'is cut short or damaged, or other data follows it');
    size += stream.unpacked;
    at = await endWithoutPadding(file, stream.start);
  }
  expect(size);
  let readError: unknown;
  async function* packed() {
    try {
      for await (const { bytes } of chunksOf(sliceOf(file, 0, end))) yield bytes;
    } catch (error) {
      throw (readError = error);
    }
  }
  try {
    yield* unxz(packed());
  } catch (error) {
    if (error === readError || error instanceof UbiError) throw error;
    const { message } = error as Error;
    throw message.endsWith('not supported')
      ? unsupported('xz', `cannot be read: ${message}`)
      : damaged('xz', message);
  }
}
