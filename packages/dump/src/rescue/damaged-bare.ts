import type { ByteSource } from '@ubi/image';
import { UbiError } from '@ubi/media';
import type { LebSource } from '@ubi/ubifs';
import { hasTracesOfUbifs } from '@ubi/ubifs/check';
import { bareLebs } from '@ubi/ubifs/rescue';
import { findBareSquashfs } from '../bare.ts';
import type { Dump } from '../dump.ts';

export interface Bare {
  readonly file: ByteSource;
  readonly lebs: LebSource;
}

/** The file, if it is a SquashFS with no UBI around it. */
export async function bareSquashfs(dump: Dump): Promise<LebSource | undefined> {
  const file = await dump.bytes();
  const found = file && (await findBareSquashfs(file));
  return found && (await dump.isBare()) ? found.lebs : undefined;
}

/** What `open` gives, or the file as a file system with no UBI around it, even if its superblock is damaged or lost. */
export async function bareOr<T>(
  dump: Dump,
  open: () => Promise<T>,
): Promise<{ bare: Bare } | { bare?: undefined; found: T }> {
  const file = await dump.bytes();
  const startsBare = await dump.isBare().catch((error: unknown) => {
    if (!(error instanceof UbiError)) throw error;
    return true;
  });
  if (await bareSquashfs(dump))
    throw new UbiError(
      'EINVAL',
      'not-ubifs',
      'This is SquashFS, which keeps nothing to salvage or to repair from.',
    );
  if (file && startsBare) return { bare: { file, lebs: await bareLebs(file) } };
  try {
    return { found: await open() };
  } catch (error) {
    if (!file || !(error instanceof UbiError && error.reason === 'not-ubi')) throw error;
    const lebs = await bareLebs(file).catch(() => undefined);
    if (lebs && (await hasTracesOfUbifs(lebs))) return { bare: { file, lebs } };
    throw error;
  }
}
