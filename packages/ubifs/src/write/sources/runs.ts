import type { ByteSource } from '../../source.ts';
import type { Extent } from '../../read/extents.ts';

const PIECE_BYTES = 256 << 10;
/** Passed from one file to the next: a new buffer for each keeps the garbage collector busy. */
let spare: Uint8Array | undefined;

/** A stretch of a file that is no hole. */
export interface Run {
  readonly offset: number;
  readonly length: number;
}

/** A run in pieces that share one buffer. `position` is where the run lies in `source`. */
export async function* piecesOf(
  source: Pick<ByteSource, 'read'>,
  position: number,
  { offset, length }: Run,
): AsyncGenerator<Extent> {
  const buffer = spare ?? new Uint8Array(PIECE_BYTES);
  spare = undefined;
  for (let done = 0; done < length; done += PIECE_BYTES) {
    const bytes = buffer.subarray(0, length - done);
    await source.read(position + done, bytes);
    yield { offset: offset + done, bytes };
  }
  spare = buffer;
}
