import { isErased, UbiError } from '@ubi/media';
import type { Geometry } from '@ubi/mtd';
import type { Block } from './block.ts';

/** Refuses a write that real flash of this kind would botch. */
export function checkWrite(
  geometry: Geometry,
  number: number,
  block: Block,
  offset: number,
  data: Uint8Array,
): void {
  const unit = geometry.subPageSize ?? geometry.pageSize;
  const misuse = (reason: string, why: string) =>
    new UbiError('EINVAL', reason, `The write of ${data.length} bytes at ${number}:${offset} ${why}.`);
  if (offset % unit !== 0 || data.length % unit !== 0)
    throw misuse('unaligned', `is not in units of ${unit}`);
  if (offset >= block.length || geometry.kind === 'ram') return;

  const old = block.bytes.subarray(offset, Math.min(block.length, offset + data.length));
  if (geometry.kind === 'nor') {
    if (old.some((byte, at) => data[at]! & ~byte)) throw misuse('rewritten', 'would raise bits: erase first');
  } else if (!isErased(old) || offset + data.length >= block.length) {
    throw misuse('rewritten', 'hits a page that is already programmed: erase first');
  } else {
    throw misuse('out-of-order', 'lies before a programmed page: NAND is written in ascending order');
  }
}
