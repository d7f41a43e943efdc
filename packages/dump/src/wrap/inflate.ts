import type { ByteSource } from '@ubi/image';
import { Inflate } from 'pako';
import { chunksOf } from '../slices.ts';
import type { Inflated } from './inflated.ts';

/** Deflate grows a thousandfold at most, so a step holds 16 MiB at most. */
const STEP_BYTES = 16 * 1024;

/** Inflates the raw stream at `from`. Neither the browser's inflater nor fflate tells where a stream ends. */
export async function* inflate(file: ByteSource, from: number): AsyncGenerator<Uint8Array, Inflated> {
  // Its published types lack these two.
  const inflater = new Inflate({ raw: true }) as Inflate & { ended: boolean; strm: { next_in: number } };
  const pieces: Uint8Array[] = [];
  inflater.onData = (piece) => void pieces.push(piece as Uint8Array);
  for await (const { position, bytes } of chunksOf(file, from, STEP_BYTES)) {
    inflater.push(bytes);
    if (inflater.err) return { state: 'corrupt', end: position };
    yield* pieces.splice(0);
    if (inflater.ended) return { state: 'whole', end: position + inflater.strm.next_in };
  }
  return { state: 'cut', end: file.size };
}
