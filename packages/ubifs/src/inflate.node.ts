/// <reference types="node" />
import zlib from 'node:zlib';

/** Inflates a raw deflate stream into `output`. Returns its length, or more than fits if it is too long. */
export function inflate(input: Uint8Array, output: Uint8Array): number {
  const result = zlib.inflateRawSync(input, {
    chunkSize: Math.max(output.length + 1, zlib.constants.Z_MIN_CHUNK),
    maxOutputLength: output.length,
  });
  output.set(result);
  return result.length;
}
