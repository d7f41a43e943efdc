export type Direction = 'encrypt' | 'decrypt';

/** AES on each 16 bytes by themselves (ECB). */
export type Aes = Record<Direction, (blocks: Uint8Array) => Uint8Array>;

/** A mode under one key. It keeps the length, and leaves `bytes` as they are. */
export type Mode = (direction: Direction, iv: Uint8Array, bytes: Uint8Array) => Uint8Array;

export interface Hash {
  update(bytes: Uint8Array): Hash;
  digest(): Uint8Array;
}

/** What a platform brings: Node its own, and a browser a library's. */
export interface Primitives {
  aes(key: Uint8Array): Aes;
  /** These two take whole blocks of 16 bytes. */
  cbc(key: Uint8Array): Mode;
  xts(key: Uint8Array): Mode;
  sha256(): Hash;
  sha512(bytes: Uint8Array): Uint8Array;
  randomBytes(length: number): Uint8Array;
}

export const AES_BYTES = 16;
