import { primitives } from '#primitives';

const BLOCK_BYTES = 128;
const DIGEST_BYTES = 64;

export type Hmac = (bytes: Uint8Array) => Uint8Array;

/**
 * HMAC-SHA512 (RFC 2104), for a key of up to 128 bytes and a message of up to 64. Policy v2 needs one for each file, and
 * Node's own takes several times as long to start as these two hashes take in all.
 */
export function hmacSha512(key: Uint8Array): Hmac {
  const padded = (pad: number) =>
    new Uint8Array(BLOCK_BYTES + DIGEST_BYTES).map((_, at) => (key[at] ?? 0) ^ pad);
  const [inner, outer] = [padded(0x36), padded(0x5c)];
  return (bytes) => {
    inner.set(bytes, BLOCK_BYTES);
    outer.set(primitives.sha512(inner.subarray(0, BLOCK_BYTES + bytes.length)), BLOCK_BYTES);
    return primitives.sha512(outer);
  };
}
