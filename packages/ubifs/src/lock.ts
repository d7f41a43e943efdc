// What the rest of the package knows of encryption. The ciphers, in crypt/, are only ever loaded on demand.
import type { FileCipher } from './crypt/file-cipher.ts';
import { decodeInode, inlineData, type Stat } from './format/inode.ts';

/** An encrypted inode's cipher, or why there is none. That goes on from "it is encrypted". */
export type Lock = FileCipher | string;

export const cipherIn = (lock: Lock | undefined): FileCipher | undefined =>
  typeof lock === 'string' ? undefined : lock;

export const whyLockedBy = (lock: Lock | undefined): string | undefined =>
  typeof lock === 'string' ? lock : undefined;

/** What Linux gives for an inode node. */
export function statUnder(lock: Lock | undefined, node: Uint8Array): Stat {
  const stat = decodeInode(node, 0);
  return cipherIn(lock)?.reveal(stat, inlineData(node)) ?? stat;
}
