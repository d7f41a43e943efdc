// The two uses of CBC that neither Node nor the library has.
import { primitives } from '#primitives';
import { AES_BYTES, type Aes, type Mode } from './primitive-types.ts';
import { xor } from './xor.ts';

/** CBC whose IV is first encrypted under the SHA-256 of the key. */
export function essiv(key: Uint8Array): Mode {
  const [cbc, forIv] = [primitives.cbc(key), primitives.aes(primitives.sha256().update(key).digest())];
  return (direction, iv, bytes) => cbc(direction, forIv.encrypt(iv), bytes);
}

/** Where the last block starts, be it whole or not. */
const lastStart = (length: number) => (length - 1) & -AES_BYTES;

function encryptStealing(cbc: Mode, iv: Uint8Array, bytes: Uint8Array): Uint8Array {
  const last = lastStart(bytes.length);
  const padded = new Uint8Array(last + AES_BYTES);
  padded.set(bytes);
  const chained = cbc('encrypt', iv, padded);
  if (last === 0) return chained;
  padded.set(chained.subarray(0, last - AES_BYTES));
  padded.set(chained.subarray(last), last - AES_BYTES);
  padded.set(chained.subarray(last - AES_BYTES, last), last);
  return padded.subarray(0, bytes.length);
}

function decryptStealing(aes: Aes, iv: Uint8Array, bytes: Uint8Array): Uint8Array {
  const last = lastStart(bytes.length);
  // The IV, and then the blocks as CBC gave them.
  const chain = new Uint8Array(last + 2 * AES_BYTES);
  chain.set(iv);
  chain.set(bytes, AES_BYTES);
  if (last > 0) {
    const final = bytes.subarray(last - AES_BYTES, last);
    // The padding was zeros, so the final block decrypts to what was cut from the one before.
    chain.set(aes.decrypt(final), last);
    chain.set(bytes.subarray(last), last);
    chain.set(final, last + AES_BYTES);
  }
  return xor(aes.decrypt(chain.subarray(AES_BYTES)), chain).subarray(0, bytes.length);
}

/** CBC with ciphertext stealing, as in RFC 3962: the last two blocks change places, and the end is cut to length. */
export function cts(key: Uint8Array): Mode {
  const [aes, cbc] = [primitives.aes(key), primitives.cbc(key)];
  return (direction, iv, bytes) =>
    direction === 'encrypt' ? encryptStealing(cbc, iv, bytes) : decryptStealing(aes, iv, bytes);
}
