// What goes into each hash and HMAC. Knows nothing of where nodes lie.
import { hashingFor } from '#hashes';
import {
  HASH_BYTES,
  hashField,
  holds,
  isBlank,
  MASTER_HASH_AT,
  SUPERBLOCK_HASH_AT,
  type HashAlgorithm,
} from '../format/authentication.ts';
import { HeaderField, NODE_HEADER_BYTES, NodeType, typeOf } from '../format/node.ts';
import type { Hashing, RunningHash } from './hashing.ts';

const KNOWN_MESSAGE = new TextEncoder().encode('UBIFS');

const hmacOffsetIn = (node: Uint8Array) =>
  typeOf(node) === NodeType.superblock ? SUPERBLOCK_HASH_AT.hmac : MASTER_HASH_AT.hmac;

export class Authenticator {
  readonly algorithm: HashAlgorithm;
  readonly hashBytes: number;
  readonly #hashing: Hashing;
  readonly #key: Uint8Array;
  readonly #masterHash: Uint8Array | undefined;

  /** `superblock` is needed to verify a master that mkfs.ubifs wrote. */
  constructor(algorithm: HashAlgorithm, key: Uint8Array, superblock?: Uint8Array) {
    this.algorithm = algorithm;
    this.hashBytes = HASH_BYTES[algorithm];
    this.#hashing = hashingFor(algorithm);
    this.#key = key;
    this.#masterHash = superblock && hashField(superblock, SUPERBLOCK_HASH_AT.masterHash);
  }

  /** Of a whole node, header included. */
  hash(node: Uint8Array): Uint8Array {
    return this.#hashing.start().update(node).digest();
  }

  hashAll(nodes: readonly Uint8Array[]): Uint8Array {
    return nodes.reduce((hash, node) => hash.update(node), this.#hashing.start()).digest();
  }

  matches(stored: Uint8Array | undefined, node: Uint8Array): boolean {
    return holds(stored, this.hash(node));
  }

  /** Whether the superblock was made with this key, be it altered since or not. */
  isKeyOf(superblock: Uint8Array): boolean {
    return holds(hashField(superblock, SUPERBLOCK_HASH_AT.keyProof), this.#hmac(KNOWN_MESSAGE));
  }

  /** For a superblock or a master. */
  verifies(node: Uint8Array): boolean {
    const at = hmacOffsetIn(node);
    if (typeOf(node) === NodeType.master && isBlank(node, at))
      return holds(this.#masterHash, this.hash(node.subarray(NODE_HEADER_BYTES)));
    return holds(hashField(node, at), this.#hmacOfNode(node));
  }

  /** Gives a superblock or a master its HMAC, after its sequence number and before its CRC. Other nodes have none. */
  sign(node: Uint8Array): void {
    const type = typeOf(node);
    if (type === NodeType.superblock) node.set(this.#hmac(KNOWN_MESSAGE), SUPERBLOCK_HASH_AT.keyProof);
    else if (type !== NodeType.master) return;
    node.set(this.#hmacOfNode(node), hmacOffsetIn(node));
  }

  /**
   * For each bud, a count of how many of its first nodes are authentic. A bud's hash runs over the log up to its own
   * reference and then over its nodes, and each authentication node holds the HMAC of that hash so far.
   * `log` is the start of the commit, and then the reference to each bud.
   */
  budVerifiers(log: readonly Uint8Array[]): ((nodes: readonly Uint8Array[]) => number)[] {
    const chain = this.#hashing.start();
    const starts = log.map((node) => this.#hashing.copy(chain.update(node)));
    return starts.slice(1).map((start) => (nodes) => this.#countAuthentic(this.#hashing.copy(start), nodes));
  }

  #countAuthentic(hash: RunningHash, nodes: readonly Uint8Array[]): number {
    let count = 0;
    for (const [at, node] of nodes.entries()) {
      if (typeOf(node) !== NodeType.authentication) hash.update(node);
      else if (holds(node.subarray(NODE_HEADER_BYTES), this.#hmac(this.#hashing.copy(hash).digest())))
        count = at + 1;
      else break;
    }
    return count;
  }

  #hmac(...parts: Uint8Array[]): Uint8Array {
    return parts.reduce((hmac, part) => hmac.update(part), this.#hashing.startHmac(this.#key)).digest();
  }

  /** It covers all but the magic, the CRC and itself. */
  #hmacOfNode(node: Uint8Array): Uint8Array {
    const at = hmacOffsetIn(node);
    return this.#hmac(node.subarray(HeaderField.sequence.at, at), node.subarray(at + this.hashBytes));
  }
}
