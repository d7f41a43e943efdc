import { UbiError } from '@ubi/media';

/** The image contradicts itself, or cannot be read. */
export function damaged(what: string, cause?: unknown): UbiError {
  return new UbiError('EUCLEAN', 'bad-squashfs', what, { cause });
}

/** Gives back an error that is the image's fault, and so costs only what it touches. Throws any other. */
export function asLoss(error: unknown): UbiError {
  if (error instanceof UbiError && error.reason === 'bad-squashfs') return error;
  throw error;
}
