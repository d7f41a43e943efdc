import { inflateSync } from 'fflate';

/** Inflates a raw deflate stream into `output`. Returns its length, or more than fits if it is too long. */
export function inflate(input: Uint8Array, output: Uint8Array): number {
  // fflate drops in silence what does not fit: the spare byte shows it.
  const result = inflateSync(input, { out: new Uint8Array(output.length + 1) });
  if (result.length <= output.length) output.set(result);
  return result.length;
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 0x10000 + low;
}

/** The same for a stream with zlib's header and checksum. */
export function inflateZlib(input: Uint8Array, output: Uint8Array): number {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  if (input.length < 8 || (input[0]! & 15) !== 8 || view.getUint16(0) % 31) throw new Error('no zlib header');
  const length = inflate(input.subarray(2, -4), output);
  if (length <= output.length && adler32(output.subarray(0, length)) !== view.getUint32(input.length - 4))
    throw new Error('incorrect data check');
  return length;
}
