import { isLoss } from '../damage.ts';
import { CONTEXT_ATTRIBUTE } from '../format/inode.ts';
import { NodeType } from '../format/node.ts';
import type { Inodes } from '../read/store.ts';
import { decodePolicy, NONCE_BYTES, type Policy } from './policy.ts';

export interface Context {
  readonly policy: Policy;
  readonly nonce: Uint8Array;
}

/** Damage costs only what it touches. */
export function unlessLost<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (!isLoss(error)) throw error;
    return undefined;
  });
}

/** Reads contexts. All of a tree have one policy, which is decoded once. */
export class Contexts {
  readonly #store: Inodes;
  #last: { readonly bytes: Uint8Array; readonly policy: Policy | string } | undefined;

  constructor(store: Inodes) {
    this.#store = store;
  }

  /** Undefined if it has none. If its policy is not supported, the words for that. */
  async of(inode: number): Promise<Context | string | undefined> {
    const { entries } = await this.#store.list(inode, NodeType.attribute);
    const entry = entries.find(({ name }) => name === CONTEXT_ATTRIBUTE);
    const bytes = entry && (await unlessLost(this.#store.attributeValue(entry.inode)));
    if (!bytes) return undefined;
    const nonceAt = bytes.length - NONCE_BYTES;
    const last = this.#last?.bytes;
    if (last?.length !== bytes.length || bytes.some((byte, at) => at < nonceAt && byte !== last[at]))
      this.#last = { bytes, policy: decodePolicy(bytes) };
    const { policy } = this.#last!;
    return typeof policy === 'string' ? policy : { policy, nonce: bytes.subarray(nonceAt) };
  }
}
