import type { ByteSource } from '../../source.ts';
import type { Extent } from '../../read/extents.ts';

const PIECE_BYTES = 256 << 10;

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
  const buffer = new Uint8Array(Math.min(length, PIECE_BYTES));
  for (let done = 0; done < length; done += PIECE_BYTES) {
    const bytes = buffer.subarray(0, length - done);
    await source.read(position + done, bytes);
    yield { offset: offset + done, bytes };
  }
}
