// Where an authenticated file system keeps its hashes and HMACs. The superblock and the master each carry an HMAC.
// The master holds the hashes of the space table and of the index's root, and each branch that of its child.

/** Each field has this much room, and a shorter hash leaves the rest zero. */
export const MAX_HASH_BYTES = 64;

/** `keyProof` is the HMAC of a known message. `masterHash` stands in for the master's HMAC in a signed image. */
export const SUPERBLOCK_HASH_AT = { hmac: 128, keyProof: 192, masterHash: 258 } as const;
export const MASTER_HASH_AT = { root: 168, table: 232, hmac: 296 } as const;

export const hashField = (node: Uint8Array, at: number): Uint8Array => node.subarray(at, at + MAX_HASH_BYTES);
export const isBlank = (node: Uint8Array, at: number): boolean => !hashField(node, at).some(Boolean);

/** mkfs.ubifs has no key for an HMAC. It puts the master's hash in the superblock, and a signature after that. */
export function isSigned(superblock: Uint8Array): boolean {
  const { hmac, keyProof, masterHash } = SUPERBLOCK_HASH_AT;
  return isBlank(superblock, hmac) && isBlank(superblock, keyProof) && !isBlank(superblock, masterHash);
}

/** Linux's names, by their number on flash. */
export const HASH_NAMES = (
  'md4 md5 sha1 rmd160 sha256 sha384 sha512 sha224 rmd128 rmd256 rmd320 wp256 wp384 wp512 ' +
  'tgr128 tgr160 tgr192 sm3 streebog256 streebog512 sha3-256 sha3-384 sha3-512'
).split(' ');

/** Those that can be verified and written. */
export const HASH_BYTES = { sha1: 20, sha224: 28, sha256: 32, sha384: 48, sha512: 64 } as const;
export type HashAlgorithm = keyof typeof HASH_BYTES;

export const isSupportedHash = (name: string | undefined): name is HashAlgorithm =>
  name !== undefined && Object.hasOwn(HASH_BYTES, name);

/** How much longer a hash makes each branch. */
export const hashBytesOf = (name: string | undefined): number =>
  isSupportedHash(name) ? HASH_BYTES[name] : 0;

/** Whether `stored`, which may have room to spare, holds `digest`. It takes as long wherever they differ. */
export function holds(stored: Uint8Array | undefined, digest: Uint8Array): boolean {
  if (!stored || stored.length < digest.length) return false;
  let difference = 0;
  for (let at = 0; at < digest.length; at++) difference |= stored[at]! ^ digest[at]!;
  return difference === 0;
}
