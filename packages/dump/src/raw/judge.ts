// Whether data is in the right order, by the CRCs of volume tables, static LEBs and UBIFS nodes.
import type { PageReader, Verdict } from '@ubi/ecc';
import { alignUp, crc32, VOLUME_RECORD_BYTES, type VidHeader } from '@ubi/media';

/** The first raw pages of a LEB. */
export interface Witness {
  readonly pages: readonly Uint8Array[];
  readonly isTable: boolean;
  /** If it had no flip. */
  readonly vid?: VidHeader;
}

type Stretch = readonly [start: number, end: number];

const NODE_MAGIC = 0x06101831;
const NODE_HEADER_BYTES = 24;

function* soundRecords(data: Uint8Array, view: DataView): Generator<Stretch> {
  for (let at = 0, end; (end = at + VOLUME_RECORD_BYTES) <= data.length; at = end)
    if (crc32(data.subarray(at, end - 4)) === view.getUint32(end - 4)) yield [at, end];
}

function* soundNodes(data: Uint8Array, view: DataView): Generator<Stretch> {
  for (let at = 0; at + NODE_HEADER_BYTES <= data.length; at += 8) {
    if (view.getUint32(at, true) !== NODE_MAGIC) continue;
    const [start, end] = [at, at + view.getUint32(at + 16, true)];
    if (end < start + NODE_HEADER_BYTES || end > data.length) continue;
    at = alignUp(end, 8) - 8;
    if (crc32(data.subarray(start + 8, end)) === view.getUint32(start + 4, true)) yield [start, at + 8];
  }
}

function soundStretches({ isTable, vid }: Witness, data: Uint8Array): Iterable<Stretch> {
  const view = new DataView(data.buffer);
  if (isTable) return soundRecords(data, view);
  const hasCrc = vid && vid.dataBytes > 0 && vid.dataBytes <= data.length;
  if (hasCrc && crc32(data.subarray(0, vid.dataBytes)) === vid.dataCrc) return [[0, vid.dataBytes]];
  return soundNodes(data, view);
}

export function judgeBy(witnesses: readonly Witness[], pageSize: number): (read: PageReader) => Verdict {
  const buffers = witnesses.map(({ pages }) => new Uint8Array(pages.length * pageSize));
  return (read) => {
    let [held, proven] = [0, false];
    witnesses.forEach((witness, index) => {
      const data = buffers[index]!;
      witness.pages.forEach((page, number) => data.set(read(page), number * pageSize));
      let [runStart, runEnd] = [0, 0];
      for (const [start, end] of soundStretches(witness, data)) {
        [runStart, runEnd] = [start === runEnd ? runStart : start, end];
        proven ||= runEnd - runStart >= pageSize;
        held++;
      }
    });
    return { held, proven };
  };
}
