// For browsers, whose own WebCrypto has no call that is synchronous, and neither ECB nor XTS.
import { cbc, ecb } from '@noble/ciphers/aes';
import { sha256, sha512 } from '@noble/hashes/sha2';
import { randomBytes } from '@noble/hashes/utils';
import { AES_BYTES, type Aes, type Mode, type Primitives } from './primitive-types.ts';
import { xor } from './xor.ts';

const UNPADDED = { disablePadding: true };

const aes = (key: Uint8Array): Aes => ({
  encrypt: (blocks) => ecb(key, UNPADDED).encrypt(blocks),
  decrypt: (blocks) => ecb(key, UNPADDED).decrypt(blocks),
});

/** IEEE 1619. Each block is masked before and after AES, with twice the last block's mask in GF(2^128). */
function xts(key: Uint8Array): Mode {
  const [forData, forMask] = [aes(key.subarray(0, key.length / 2)), aes(key.subarray(key.length / 2))];
  return (direction, iv, bytes) => {
    const masks = new Uint8Array(bytes.length);
    masks.set(forMask.encrypt(iv));
    for (let at = AES_BYTES; at < masks.length; at++) {
      const carry = at % AES_BYTES === 0 ? (masks[at - 1]! >> 7) * 0x87 : masks[at - AES_BYTES - 1]! >> 7;
      masks[at] = (masks[at - AES_BYTES]! << 1) ^ carry;
    }
    return xor(forData[direction](xor(bytes, masks)), masks);
  };
}

export const primitives: Primitives = {
  aes,
  cbc: (key) => (direction, iv, bytes) => cbc(key, iv, UNPADDED)[direction](bytes),
  xts,
  sha256: () => sha256.create(),
  sha512,
  randomBytes,
};
