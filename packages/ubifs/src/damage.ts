import { UbiError } from '@ubi/media';

/** The image contradicts itself. */
export function damaged(reason: string, message: string, cause?: unknown): UbiError {
  return new UbiError('EUCLEAN', reason, message, { cause });
}

/** Whether an error is the image's fault, and so costs only what it touches. Any other ends the job. */
export function isLoss(error: unknown): error is UbiError {
  return error instanceof UbiError && ['EUCLEAN', 'EBADMSG', 'ENOKEY'].includes(error.code);
}
