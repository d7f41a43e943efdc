// What readers and writers ask before they start. It loads no hash unless there is both a key and a use for it.
import { UbiError, type Warning } from '@ubi/media';
import { altered, damaged } from '../damage.ts';
import {
  HASH_NAMES,
  isBlank,
  isSupportedHash,
  MASTER_HASH_AT,
  SUPERBLOCK_HASH_AT,
} from '../format/authentication.ts';
import { MASTER_BYTES, MASTER_LEBS } from '../format/master-node.ts';
import { nodeFault, NodeType } from '../format/node.ts';
import {
  decodeSuperblock,
  SUPERBLOCK_BYTES,
  SuperblockField,
  type Superblock,
} from '../format/superblock.ts';
import type { Key } from '../keys.ts';
import type { Flash } from '../read/flash.ts';

/** Has `flash` verify what is read from it, if it is authenticated and there is a key. Throws for a wrong key. */
export async function unlock(flash: Flash, key: Key | undefined): Promise<void> {
  if (key === undefined) return;
  const node = await flash.readAcross(0, SUPERBLOCK_BYTES);
  let superblock: Superblock;
  try {
    superblock = decodeSuperblock(node);
  } catch (error) {
    if (!(error instanceof UbiError)) throw error;
    const masters: Uint8Array[] = [];
    for (const leb of MASTER_LEBS) masters.push(await flash.read(leb, 0, MASTER_BYTES));
    const proofs = masters.filter(
      (node) => !nodeFault(node, NodeType.master) && !isBlank(node, MASTER_HASH_AT.hmac),
    );
    if (proofs.length > 0) flash.auth = (await import('./key.ts')).proveByMasters(key, proofs);
    return;
  }
  if (superblock.authenticated)
    flash.auth = (await import('./key.ts')).proveBySuperblock(key, superblock, node);
}

/** Set if the superblock of a flash that was unlocked fails its HMAC, or if any has one and denies it. */
export function superblockAlteration({ auth }: Flash, superblock: Superblock, node: Uint8Array) {
  const hasHmac =
    isSupportedHash(HASH_NAMES[SuperblockField.hashAlgorithm.read(node)]) &&
    !isBlank(node, SUPERBLOCK_HASH_AT.keyProof);
  if (hasHmac && !superblock.authenticated)
    return damaged('altered-superblock', 'the superblock was altered: its authentication was switched off');
  return auth && !superblock.signed && !auth.verifies(node)
    ? altered('superblock', 'the superblock', 'HMAC')
    : undefined;
}

/** Why what is read is not known to be authentic, where one might expect that. */
export function warnIfUnverified(
  superblock: Superblock | undefined,
  { auth }: Flash,
  key: Key | undefined,
): Warning | undefined {
  if (superblock?.signed) {
    const hashes = !auth ? 'neither that nor its hashes were' : 'its hashes are, but the signature is not';
    return { reason: 'signature-unverified', message: `This UBIFS is signed: ${hashes} verified.` };
  }
  if (superblock?.authenticated && !auth) {
    const message = 'This UBIFS is authenticated, and was not verified: that takes `authKey`.';
    return { reason: 'unverified', message };
  }
  if (!superblock || superblock.authenticated || key === undefined) return undefined;
  const message = 'This UBIFS is not authenticated, so `authKey` verified nothing.';
  return { reason: 'auth-key-unused', message };
}

/** Why an authenticated file system cannot be written, if so. */
export function refusalToWrite({ auth }: Flash, superblock: Superblock | undefined): UbiError | undefined {
  if (superblock?.signed) {
    const message =
      'This UBIFS is signed, and a change would break its signature. Once Linux has mounted it read-write, ' +
      'it is authenticated by a key instead, and can be changed with `authKey`.';
    return new UbiError('EROFS', 'signed', message);
  }
  if (auth) return undefined;
  const message =
    'This UBIFS is authenticated: no change without its key would mount. Give that with `authKey`.';
  return new UbiError('ENOKEY', 'authenticated', message);
}
