// The distance from one block to the next. Headers do not record it, gaps hide it, and a volume that
// holds another UBI image adds headers that start no block.
import {
  decodeVidHeader,
  HEADER_BYTES,
  programmedLength,
  VID_MAGIC,
  VOLUME_RECORD_BYTES,
  type EcHeader,
} from '@ubi/media';
import { MAX_BLOCK_SIZE } from '@ubi/mtd';
import { readPadded, type ByteSource } from '../source.ts';
import { isBlank, readVoidedHeader, resemblesHeader, wordAt } from './grid.ts';
import { searchHeaders, type Sighting } from './search.ts';

export interface Stride {
  /** In the file, so with spare bytes. */
  readonly bytes: number;
  /** Why another size would fit too. */
  readonly doubt?: string;
  /** Data fills the blocks too far for a smaller size. */
  readonly firm?: boolean;
}

/** The headers seen after the first, by their distance from it. */
interface Sample {
  readonly source: ByteSource;
  readonly first: Sighting;
  readonly end: number;
  readonly distances: number[];
}

const MAX_STRIDE = MAX_BLOCK_SIZE * 1.25;
const MAX_SAMPLE = 1024;
const MAX_CANDIDATES = 24;
const MAX_PROBES = 4096;
/** This many blocks in step settle it if one looks over half full. */
const ENOUGH_HITS = 16;
/** This many do even if none is. */
const CONVINCING_HITS = 32;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
const inStep = ({ distances }: Sample, stride: number) => distances.filter((at) => at % stride === 0);

/** A point for each block that `stride` starts at a header, less two for each that it starts amid data. */
async function score(sample: Sample, stride: number): Promise<number> {
  const { source, first, end } = sample;
  const { vidHeaderOffset } = first.header;
  const hits = new Set(inStep(sample, stride));
  const last = Math.min(Math.max(...hits), MAX_PROBES * stride);
  const bytes = new Uint8Array(vidHeaderOffset + HEADER_BYTES);
  let points = hits.size;
  // One block of garbage is plain damage, and costs nothing.
  let amidData = 0;
  for (let at = stride; at < last && points > 0; at += stride) {
    if (hits.has(at)) continue;
    await readPadded(source, first.position + at, bytes, end);
    if (resemblesHeader(bytes, first.header) || wordAt(bytes, vidHeaderOffset) === VID_MAGIC) points++;
    else if (!isBlank(bytes.subarray(0, HEADER_BYTES)) && amidData++ > 0) points -= 2;
  }
  return points;
}

/** The distance from one header to the next, if at least half of them agree on it. */
function usualGap(distances: readonly number[]): number | undefined {
  const gaps = distances.map((at, index) => at - (distances[index - 1] ?? 0));
  const middle = [...gaps].sort((a, b) => a - b)[gaps.length >> 1];
  const count = gaps.filter((gap) => gap === middle).length;
  return count > 1 && count * 2 >= gaps.length ? middle : undefined;
}

/**
 * Whether `stride` only happens to meet a few of the headers that follow each other `usual` apart. That is so
 * when one of the first blocks has a wrong length, and has shifted all the others.
 */
function isChance({ distances }: Sample, stride: number, usual: number): boolean {
  const all = new Set(distances);
  const met = distances.filter((at) => at % stride === 0);
  const amidOthers = met.every((at) => all.has(at - usual) || all.has(at + usual));
  return (stride & (stride - 1)) !== 0 && met.length * 2 <= distances.length && amidOthers;
}

async function bestStride(sample: Sample): Promise<number | undefined> {
  const { distances, first } = sample;
  if (distances.length === 0) return undefined;
  const possible = (stride: number) =>
    stride >= first.header.dataOffset + VOLUME_RECORD_BYTES && stride <= MAX_STRIDE;
  if (possible(distances[0]!) && distances.every((at, index) => at === distances[0]! * (index + 1)))
    return distances[0];

  let common = 0;
  const candidates = distances.flatMap((at, index) => [
    at,
    gcd(at, distances[index + 1] ?? 0),
    (common = gcd(common, at)),
  ]);
  const ranked = [...new Set(candidates)]
    .filter(possible)
    .map((stride) => ({ stride, hits: inStep(sample, stride).length }))
    .sort((a, b) => b.hits - a.hits || b.stride - a.stride);
  let best: { stride: number; points: number } | undefined;
  for (const { stride } of ranked.slice(0, MAX_CANDIDATES)) {
    const points = await score(sample, stride);
    if (points > (best?.points ?? -1)) best = { stride, points };
  }
  const usual = usualGap(distances);
  return best && usual && possible(usual) && isChance(sample, best.stride, usual) ? usual : best?.stride;
}

/** What the sampled blocks hold: how far the fullest is written, and the size that a full static LEB proves. */
async function lookInside(
  sample: Sample,
  stride: number,
  complete: boolean,
): Promise<{ fullest: number; proven?: number }> {
  const { source, first, end } = sample;
  const { vidHeaderOffset, dataOffset } = first.header;
  // The last block has not been searched yet, so what fills it may be the next one.
  const starts = [0, ...inStep(sample, stride).slice(0, complete ? undefined : -1)];
  const header = new Uint8Array(HEADER_BYTES);
  for (const at of starts) {
    await readPadded(source, first.position + at + vidHeaderOffset, header, end);
    const vid = decodeVidHeader(header);
    if (vid.state !== 'valid' || vid.header.leb >= vid.header.usedLebs - 1) continue;
    const proven = dataOffset + vid.header.dataBytes + vid.header.dataPad;
    if (stride % proven === 0) return { fullest: stride, proven };
  }
  const bytes = new Uint8Array(stride);
  let fullest = 0;
  // From the back, since the first two are often the tables, which are nearly empty.
  for (const at of starts.reverse()) {
    await readPadded(source, first.position + at, bytes, end);
    fullest = Math.max(fullest, programmedLength(bytes));
    if (fullest > stride / 2) break;
  }
  return { fullest };
}

async function conclude(sample: Sample, complete: boolean): Promise<Stride | undefined> {
  const stride = await bestStride(sample);
  if (stride === undefined) return undefined;
  const hits = inStep(sample, stride).length;
  // Spare bytes make erased pages look written, and a power of two has none.
  const plain =
    (stride & (stride - 1)) === 0 && hits === sample.distances.length && sample.distances[0] === stride;
  if (!complete && !plain && hits < ENOUGH_HITS) return undefined;
  const { fullest, proven } = await lookInside(sample, stride, complete);
  if (proven) return { bytes: proven, firm: true };
  if (fullest > stride / 2) return { bytes: stride, firm: true };
  if (!complete && hits < CONVINCING_HITS) return undefined;
  const divides = stride % fullest === 0 && fullest > sample.first.header.dataOffset * 2;
  return {
    bytes: stride,
    doubt: divides ? `no block holds more than ${fullest} bytes, which may be the true size` : undefined,
  };
}

async function measureByHeaders(
  source: ByteSource,
  first: Sighting,
  end: number,
  belongs: (header: EcHeader) => boolean,
): Promise<Stride> {
  const sample: Sample = { source, first, end, distances: [] };
  const { distances } = sample;
  let due = 4;
  const horizon = Math.min(end, first.position + 4 * MAX_STRIDE);
  for await (const { position, header } of searchHeaders(source, first.position + HEADER_BYTES, horizon)) {
    if (!belongs(header)) continue;
    if (distances.push(position - first.position) === MAX_SAMPLE) break;
    if (distances.length < due) continue;
    due *= 2;
    const stride = await conclude(sample, false);
    if (stride) return stride;
  }
  const stride = await conclude(sample, true);
  if (stride) return stride;
  const rest = Math.max(end - first.position, first.header.dataOffset * 2);
  return {
    bytes: Math.min(2 ** Math.ceil(Math.log2(rest)), MAX_BLOCK_SIZE),
    doubt: 'only one block was found',
  };
}

/**
 * Measures the blocks that start at `first`, by the headers that `belongs` accepts. A killed edit leaves voided
 * blocks, which the search does not see, and the whole headers among them may lie several blocks apart.
 */
export async function measureStride(
  source: ByteSource,
  first: Sighting,
  end: number,
  belongs: (header: EcHeader) => boolean,
): Promise<Stride> {
  const stride = await measureByHeaders(source, first, end, belongs);
  const bytes = new Uint8Array(HEADER_BYTES);
  const most = Math.min(
    Math.floor(stride.bytes / (first.header.dataOffset + VOLUME_RECORD_BYTES)),
    MAX_SAMPLE,
  );
  for (let parts = most; parts > 1; parts--) {
    if (stride.bytes % parts !== 0) continue;
    const part = stride.bytes / parts;
    for (const position of [first.position + part, first.position - part].filter((at) => at >= 0)) {
      await readPadded(source, position, bytes, end);
      const header = readVoidedHeader(bytes);
      if (header && belongs(header)) return { bytes: part };
    }
  }
  return stride;
}
