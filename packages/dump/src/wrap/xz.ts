// An xz stream ends in an index of its blocks. Walked from the back, that shows whether the file is xz and no more.
import { unxz } from '@ubi/decompress/xz';
import type { ByteSource } from '@ubi/image';
import { alignUp, crc32, UbiError } from '@ubi/media';
import { bytesAt, bytesOf, fieldsAt, sliceOf } from '../slices.ts';
import { damaged, NotWhole, unsupported } from './errors.ts';
import { END_BYTES, recordsOf, type Stream } from './xz-index.ts';
import { hasSha256, verified, withoutChecks } from './xz-sha256.ts';

const FOOTER_MAGIC = 0x5a59;
const MAX_INDEX_BYTES = 16 * 2 ** 20;
/** Each of those needs a decoder of its own. */
const MAX_STREAMS_WITH_SHA256 = 1024;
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

async function streamEndingAt(file: ByteSource, end: number): Promise<Stream | undefined> {
  const footer = await fieldsAt(file, end - END_BYTES, END_BYTES);
  if (footer?.u16(10) !== FOOTER_MAGIC || ~crc32(footer.bytes.subarray(4, 10)) >>> 0 !== footer.u32(0))
    return undefined;
  const indexBytes = (footer.u32(4) + 1) * 4;
  const indexAt = end - END_BYTES - indexBytes;
  if (indexAt < END_BYTES || indexBytes > MAX_INDEX_BYTES) return undefined;
  let [packed, unpacked] = [0, 0];
  for (const record of recordsOf(await bytesAt(file, indexAt, indexBytes))) {
    packed += alignUp(record.packed, 4);
    unpacked += record.unpacked;
  }
  const start = indexAt - packed - END_BYTES;
  return start >= 0 ? { start, indexAt, end, unpacked, check: footer.bytes[9]! } : undefined;
}

export async function* unpackXz(file: ByteSource, expect: (bytes: number) => void) {
  const end = await endWithoutPadding(file, file.size);
  const streams: Stream[] = [];
  for (let at = end; at > 0;) {
    const stream = await streamEndingAt(file, at);
    if (!stream) throw new NotWhole('xz', 0, 'is cut short or damaged, or other data follows it');
    streams.push(stream);
    at = await endWithoutPadding(file, stream.start);
  }
  expect(streams.reduce((sum, { unpacked }) => sum + unpacked, 0));
  let readError: unknown;
  const source: ByteSource = {
    size: file.size,
    async read(position, into) {
      try {
        await file.read(position, into);
      } catch (error) {
        throw (readError = error);
      }
    },
  };
  const unpack = (from: number, to: number) => unxz(bytesOf(sliceOf(source, from, to)));
  try {
    if (!streams.some(hasSha256) || streams.length > MAX_STREAMS_WITH_SHA256) yield* unpack(0, end);
    else {
      for (const stream of streams.reverse())
        yield* hasSha256(stream)
          ? verified(source, stream, unxz(withoutChecks(source, stream)))
          : unpack(stream.start, stream.end);
    }
  } catch (error) {
    if (error === readError || error instanceof UbiError) throw error;
    const { message } = error as Error;
    throw message.endsWith('not supported')
      ? unsupported('xz', `cannot be read: ${message}`)
      : damaged('xz', message);
  }
}
