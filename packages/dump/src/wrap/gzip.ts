// RFC 1952. Nothing but inflating it shows where a gzip stream ends.
import type { ByteSource } from '@ubi/image';
import { inflate } from '#inflate';
import { bytesAt, fieldsAt } from '../slices.ts';
import { followed, NotWhole, unsupported } from './errors.ts';
import { isPadding } from './padding.ts';
import { Tally } from './tally.ts';

const Flag = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
const MAX_TEXT_BYTES = 4096;
/** bgzip, whose streams are the smallest in use, packs 4 GiB into a quarter of this. */
const MAX_STREAMS = 2 ** 18;

const cutShort = (file: ByteSource) => new NotWhole('gzip', file.size, 'is cut short');

/** Where the data starts, if a header lies at `start`. */
async function skipHeader(file: ByteSource, start: number): Promise<number | undefined> {
  const [first, second, method, flags = 0] = await bytesAt(file, start, 4);
  if (first !== 0x1f || second !== 0x8b || method !== 8) return undefined;
  let position = start + 10;
  if (flags & Flag.extra) position += 2 + ((await fieldsAt(file, position, 2))?.u16(0) ?? 0);
  for (const text of [Flag.name, Flag.comment])
    if (flags & text) position += (await bytesAt(file, position, MAX_TEXT_BYTES)).indexOf(0) + 1;
  return position + (flags & Flag.headerCrc ? 2 : 0);
}

export async function* unpackGzip(file: ByteSource): AsyncGenerator<Uint8Array> {
  let position = 0;
  for (let count = 0, data; (data = await skipHeader(file, position)) !== undefined; count++) {
    if (count === MAX_STREAMS) throw unsupported('gzip', `joins more than ${MAX_STREAMS} streams`);
    const tally = new Tally();
    const { state, end } = yield* tally.count(inflate(file, data));
    if (state === 'corrupt') throw new NotWhole('gzip', end, 'is damaged: its data does not decompress');
    const trailer = await fieldsAt(file, end, 8);
    if (!trailer) throw cutShort(file);
    if (trailer.u32(0) !== tally.crc || trailer.u32(4) !== tally.size % 2 ** 32)
      throw new NotWhole('gzip', end, 'is damaged: its data fails its CRC');
    position = end + 8;
  }
  if (!(await isPadding(file, position))) throw followed('gzip', position);
}
