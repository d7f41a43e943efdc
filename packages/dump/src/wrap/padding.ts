import type { ByteSource } from '@ubi/image';
import { isErased } from '@ubi/media';
import { chunksOf } from '../slices.ts';

function isZero(bytes: Uint8Array): boolean {
  const wordCount = bytes.byteOffset % 4 === 0 ? bytes.length >>> 2 : 0;
  if (wordCount > 0) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, wordCount);
    for (let index = 0; index < wordCount; index++) if (words[index] !== 0) return false;
  }
  return bytes.subarray(wordCount * 4).every((byte) => byte === 0);
}

/** 0x00 or 0xFF, if `bytes` hold nothing else. */
export const fillOf = (bytes: Uint8Array) => (isErased(bytes) ? 0xff : isZero(bytes) ? 0 : undefined);

/** Whether the rest of the file is only what a transfer in whole blocks adds. */
export async function isPadding(file: ByteSource, from: number): Promise<boolean> {
  for await (const { bytes } of chunksOf(file, from)) if (fillOf(bytes) === undefined) return false;
  return true;
}
