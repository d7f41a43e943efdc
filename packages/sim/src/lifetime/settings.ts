import { UbiError } from '@ubi/media';

export const badOption = (message: string) => new UbiError('EINVAL', 'bad-option', message);

/** Refuses any of `settings` that is given, and is not a whole number from `least` up. */
export function checkCounts(settings: Readonly<Record<string, number | undefined>>, least = 1): void {
  for (const [name, value = least] of Object.entries(settings)) {
    if (!Number.isSafeInteger(value) || value < least) {
      throw badOption(`${name} must be a whole number from ${least} up, not ${value}.`);
    }
  }
}
