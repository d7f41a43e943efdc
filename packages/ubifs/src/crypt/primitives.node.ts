/// <reference types="node" />
import crypto, { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import type { Cipher, Decipher } from 'node:crypto';
import type { Direction, Mode, Primitives } from './primitive-types.ts';

function start(direction: Direction, name: string, key: Uint8Array, iv: Uint8Array | null) {
  return direction === 'encrypt' ? createCipheriv(name, key, iv) : createDecipheriv(name, key, iv);
}

function mode(name: string, key: Uint8Array): Mode {
  return (direction, iv, bytes) => start(direction, name, key, iv).setAutoPadding(false).update(bytes);
}

export const primitives: Primitives = {
  aes(key) {
    // Starting one costs far more than a call, and with no chaining it can serve any number.
    const started: Partial<Record<Direction, Cipher | Decipher>> = {};
    const going = (direction: Direction) => (blocks: Uint8Array) => {
      started[direction] ??= start(direction, `aes-${key.length * 8}-ecb`, key, null).setAutoPadding(false);
      return started[direction].update(blocks);
    };
    return { encrypt: going('encrypt'), decrypt: going('decrypt') };
  },
  cbc: (key) => mode(`aes-${key.length * 8}-cbc`, key),
  xts: (key) => mode(`aes-${key.length * 4}-xts`, key),
  sha256: () => createHash('sha256'),
  // The short way came with Node 20.12.
  sha512: (bytes) => crypto.hash?.('sha512', bytes, 'buffer') ?? createHash('sha512').update(bytes).digest(),
  randomBytes,
};
