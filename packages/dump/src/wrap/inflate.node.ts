/// <reference types="node" />
import { createInflateRaw } from 'node:zlib';
import type { ByteSource } from '@ubi/image';
import { chunksOf } from '../slices.ts';
import type { Inflated } from './inflated.ts';

/** Deflate grows a thousandfold at most, so a step holds 32 MiB at most. */
const STEP_BYTES = 32 * 1024;

/** Inflates the raw stream at `from`. */
export async function* inflate(file: ByteSource, from: number): AsyncGenerator<Uint8Array, Inflated> {
  const inflater = createInflateRaw({ chunkSize: 256 * 1024 });
  const pieces: Uint8Array[] = [];
  inflater.on('data', (piece: Uint8Array) => pieces.push(piece));
  // After an error, zlib calls nothing else back.
  let settle: (fine: boolean) => void = () => {};
  inflater.on('error', () => settle(false)).on('end', () => settle(true));
  const step = (start: () => void) =>
    new Promise<boolean>((resolve) => {
      settle = resolve;
      start();
    });
  try {
    for await (const { position, bytes } of chunksOf(file, from, STEP_BYTES)) {
      if (!(await step(() => inflater.write(bytes, (error) => settle(!error)))))
        return { state: 'corrupt', end: position };
      const end = from + inflater.bytesWritten;
      // Input is left over only where the stream has ended.
      const isOver = end < position + bytes.length;
      if (isOver && !inflater.readableEnded) await step(() => {});
      yield* pieces.splice(0);
      if (isOver) return { state: 'whole', end };
    }
    const isWhole = await step(() => inflater.end());
    yield* pieces;
    return { state: isWhole ? 'whole' : 'cut', end: file.size };
  } finally {
    inflater.destroy();
  }
}
