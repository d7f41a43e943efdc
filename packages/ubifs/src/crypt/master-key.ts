import { primitives } from '#primitives';
import { hmacSha512, type Hmac } from './hmac.ts';
import { toHex, type ModeKind, type Policy } from './policy.ts';

export const MIN_KEY_BYTES = 16;
export const MAX_KEY_BYTES = 64;

/** Keeps apart what policy v2 derives from one key. */
const Purpose = { identifier: 1, fileKey: 2, directKey: 3 } as const;
const PREFIX = /* @__PURE__ */ new TextEncoder().encode('fscrypt\0');

/** Version 1 encrypts the master key to get a file's, so that must be as long. Version 2 asks for equal strength. */
export const leastKeyBytes = ({ version, suite }: Pick<Policy, 'version' | 'suite'>): number =>
  (version === 1 ? suite.content : suite.names).keyBytes;

function descriptorOf(bytes: Uint8Array): string {
  return toHex(primitives.sha512(primitives.sha512(bytes)).subarray(0, 8));
}

/** Its bytes are private, so that no log of an object that holds it shows them. */
export class MasterKey {
  /** As policy v2 names it. */
  readonly identifier: string;
  /** As mkfs.ubifs names it in policy v1, filled up to 64 bytes, and as fscryptctl does. */
  readonly descriptors: readonly [string, string];
  readonly #bytes: Uint8Array;
  /** Under the key from HKDF's first step. */
  readonly #hmac: Hmac;

  constructor(bytes: Uint8Array) {
    this.#bytes = new Uint8Array(bytes);
    this.#hmac = hmacSha512(hmacSha512(new Uint8Array(0))(bytes));
    this.identifier = toHex(this.#expand(Purpose.identifier, []).subarray(0, 16));
    const filled = new Uint8Array(MAX_KEY_BYTES);
    filled.set(bytes);
    this.descriptors = [descriptorOf(filled), descriptorOf(bytes)];
  }

  get length(): number {
    return this.#bytes.length;
  }

  /** Whether Linux takes it for such a policy. It refuses a key for XTS whose halves are equal, and v1 keeps them so. */
  suits(policy: Pick<Policy, 'version' | 'suite'>): boolean {
    const least = leastKeyBytes(policy);
    const hasEqualHalves = () => this.#bytes.subarray(32).every((byte, at) => byte === this.#bytes[at]);
    return this.length >= least && !(least === MAX_KEY_BYTES && hasEqualHalves());
  }

  /** The key of one file. */
  derive({ version, directKey }: Policy, { number, keyBytes }: ModeKind, nonce: Uint8Array): Uint8Array {
    if (version === 1) {
      const part = this.#bytes.subarray(0, keyBytes);
      return directKey ? part : primitives.aes(nonce).encrypt(part);
    }
    const key = directKey ? this.#expand(Purpose.directKey, [number]) : this.#expand(Purpose.fileKey, nonce);
    return key.subarray(0, keyBytes);
  }

  /** A value that follows from `digest`, and tells nothing of it to whoever lacks the key. */
  sign(digest: Uint8Array): Uint8Array {
    // Linux derives only from what starts with PREFIX.
    return this.#hmac(Uint8Array.of(0, ...digest));
  }

  /** HKDF's second step, for up to 64 bytes. */
  #expand(purpose: number, info: ArrayLike<number>): Uint8Array {
    const input = new Uint8Array(PREFIX.length + info.length + 2);
    input.set(PREFIX);
    input[PREFIX.length] = purpose;
    input.set(info, PREFIX.length + 1);
    input[input.length - 1] = 1;
    return this.#hmac(input);
  }
}
