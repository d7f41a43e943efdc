import { UbiError } from '@ubi/media';

export function damaged(reason: string, what: string): UbiError {
  return new UbiError('EUCLEAN', reason, `The file system is damaged: ${what}. Run e2fsck -f on it.`);
}

export function checkWhole(name: string, value: number, least = 0): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new UbiError('EINVAL', 'bad-argument', `${name} must be a whole number from ${least}, not ${value}.`);
}
