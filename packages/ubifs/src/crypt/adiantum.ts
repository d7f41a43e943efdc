// Adiantum with XChaCha12 and AES-256, after Crowley and Biggers, "Adiantum: length-preserving encryption for
// entry-level processors" (2018). The last 16 bytes, plus a hash of the rest, go through AES. The result is the
// nonce of a stream cipher for the rest, whose hash is then taken off again.
import { poly1305 } from '@noble/ciphers/_poly1305';
import { chacha12 } from '@noble/ciphers/chacha';
import { primitives } from '#primitives';
import { u32 } from '../format/little-endian.ts';
import { AES_BYTES, type Mode } from './primitive-types.ts';

const NH_CHUNK_BYTES = 1024;
const NH_PASSES = 4;
const NH_KEY_BYTES = NH_CHUNK_BYTES + (NH_PASSES - 1) * 16;
const NONCE_BYTES = 24;

/** Little-endian, and filled up with zeros to a multiple of four. */
function wordsOf(bytes: Uint8Array): Uint32Array {
  const words = new Uint32Array(Math.ceil(bytes.length / 16) * 4);
  for (let at = 0; at < words.length; at++) words[at] = u32(bytes, 4 * at);
  return words;
}

function bytesOf(words: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * words.length));
  words.forEach((word, at) => view.setUint32(4 * at, word, true));
  return new Uint8Array(view.buffer);
}

/** The library has this step, which makes room for a longer nonce, only with 20 rounds. */
function hchacha12(key: Uint8Array, nonce: Uint8Array): Uint8Array {
  const state = Uint32Array.of(
    0x61707865,
    0x3320646e,
    0x79622d32,
    0x6b206574,
    ...wordsOf(key),
    ...wordsOf(nonce),
  );
  function mix(sum: number, addend: number, turned: number, bits: number) {
    state[sum]! += state[addend]!;
    const word = state[turned]! ^ state[sum]!;
    state[turned] = (word << bits) | (word >>> (32 - bits));
  }
  for (let round = 0; round < 12; round++) {
    // Columns and diagonals take turns.
    const slant = round % 2;
    for (let a = 0; a < 4; a++) {
      const [b, c, d] = [4 + ((a + slant) % 4), 8 + ((a + 2 * slant) % 4), 12 + ((a + 3 * slant) % 4)];
      mix(a, b, d, 16);
      mix(c, d, b, 12);
      mix(a, b, d, 8);
      mix(c, d, b, 7);
    }
  }
  return bytesOf([...state.subarray(0, 4), ...state.subarray(12)]);
}

/** The nonce is `start`, a one, and zeros. */
function xchacha12(key: Uint8Array, start: Uint8Array, bytes: Uint8Array): Uint8Array {
  const nonce = new Uint8Array(NONCE_BYTES);
  nonce.set([...start, 1]);
  return chacha12(
    hchacha12(key, nonce.subarray(0, 16)),
    Uint8Array.of(0, 0, 0, 0, ...nonce.subarray(16)),
    bytes,
  );
}

/** NH: for each chunk, four sums of 64 bits over products of words. */
function nh(key: Uint32Array, bytes: Uint8Array): Uint8Array {
  const sums: number[] = [];
  for (let start = 0; start < bytes.length; start += NH_CHUNK_BYTES) {
    const words = wordsOf(bytes.subarray(start, start + NH_CHUNK_BYTES));
    for (let shift = 0; shift < 4 * NH_PASSES; shift += 4) {
      let low = 0;
      let high = 0;
      // Of each four words, the first goes with the third and the second with the fourth.
      for (let at = 0; at < words.length; at += at % 2 ? 3 : 1) {
        const a = (words[at]! + key[at + shift]!) >>> 0;
        const b = (words[at + 2]! + key[at + shift + 2]!) >>> 0;
        const lowHalf = Math.imul(a, b) >>> 0;
        low += lowHalf;
        // The product is off by 2^11 at most, which the rounding takes away.
        high += Math.round((a * b - lowHalf) / 2 ** 32);
      }
      sums.push(low, high + Math.floor(low / 2 ** 32));
    }
  }
  return bytesOf(sums);
}

/** `a` plus or minus `b`, as numbers of 128 bits. */
function add(a: Uint8Array, b: Uint8Array, sign: 1 | -1): Uint8Array {
  const sum = new Uint8Array(AES_BYTES);
  for (let at = 0, carry = 0; at < AES_BYTES; at++, carry >>= 8) sum[at] = carry += a[at]! + sign * b[at]!;
  return sum;
}

export function adiantum(key: Uint8Array): Mode {
  const keys = xchacha12(key, new Uint8Array(0), new Uint8Array(64 + NH_KEY_BYTES));
  const aes = primitives.aes(keys.subarray(0, 32));
  // Poly1305 as a bare hash: the half of its key that is added at the end is zero.
  const hashKey = (at: number) => new Uint8Array(32).map((_, index) => (index < 16 ? keys[at + index]! : 0));
  const [tweakKey, sumsKey, nhKey] = [hashKey(32), hashKey(48), wordsOf(keys.subarray(64))];

  return (direction, tweak, bytes) => {
    const rest = bytes.subarray(0, -AES_BYTES);
    const head = poly1305(Uint8Array.of(...bytesOf([8 * rest.length, 0, 0, 0]), ...tweak), tweakKey);
    const hash = (part: Uint8Array) => add(head, poly1305(nh(nhKey, part), sumsKey), 1);
    const before = add(bytes.subarray(-AES_BYTES), hash(rest), 1);
    const after = aes[direction](before);
    const streamed = xchacha12(key, direction === 'encrypt' ? after : before, rest);
    const result = new Uint8Array(bytes.length);
    result.set(streamed);
    result.set(add(after, hash(streamed), -1), rest.length);
    return result;
  };
}
