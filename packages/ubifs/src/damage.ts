import { UbiError } from '@ubi/media';

/** The image contradicts itself. */
export function damaged(reason: string, message: string, cause?: unknown): UbiError {
  return new UbiError('EUCLEAN', reason, message, { cause });
}

/** Part of an authenticated file system is intact by its CRC, but is not what the holder of the key wrote. */
export function altered(
  part: 'superblock' | 'master' | 'space-table' | 'node',
  what: string,
  proof: 'hash' | 'HMAC' = 'hash',
): UbiError {
  return damaged(`altered-${part}`, `${what} was altered: it fails its ${proof}`);
}

/** Whether an error is the image's fault, and so costs only what it touches. Any other ends the job. */
export function isLoss(error: unknown): error is UbiError {
  return error instanceof UbiError && ['EUCLEAN', 'EBADMSG', 'ENOKEY'].includes(error.code);
}
