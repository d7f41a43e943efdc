// A key is an inode number and a slot: three bits of node type over 29 bits of block number or name hash.
import { layout } from './fields.ts';

export const MAX_KEY_VALUE = 2 ** 29 - 1;

export const slotOf = (type: number, value: number): number => (type << 29) | value;
export const slotType = (slot: number): number => slot >>> 29;
export const slotValue = (slot: number): number => slot & MAX_KEY_VALUE;

/** The key in the body of an inode, data or entry node. */
export const KeyField = layout({ inode: [24, 4], slot: [28, 4] });

export const inodeOf = (node: Uint8Array): number => KeyField.inode.read(node);
export const slotIn = (node: Uint8Array): number => KeyField.slot.read(node);

export type KeyHash = 'r5' | 'test';

/** The value under which a name is filed. Names may collide. */
export function hashName(kind: KeyHash, name: Uint8Array): number {
  let hash = 0;
  if (kind === 'test') name.subarray(0, 4).forEach((byte, at) => (hash |= byte << (8 * at)));
  else {
    for (const byte of name) {
      const signed = (byte << 24) >> 24;
      hash = Math.imul(hash + (signed << 4) + (signed >> 4), 11);
    }
  }
  hash &= MAX_KEY_VALUE;
  // 0 to 2 are the positions of ".", ".." and the end in a directory listing.
  return hash <= 2 ? hash + 3 : hash;
}
