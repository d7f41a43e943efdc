import { closeSync, openSync, readSync } from 'node:fs';
import type { KeyOptions } from '@ubi/dump';
import { UbiError } from '@ubi/media';
import type { KeyFlags } from '../flags/key-flags.ts';
import { describeFailure } from '../frame/failure.ts';
import { claimIfStdin } from './pipe.ts';

/** More than the library takes, and an end to /dev/zero. */
const MOST_BYTES = 1 << 18;

/** A pipe can be read only once, and a command may open several files. */
const known = new Map<string, Uint8Array>();

function readAll(path: string): Uint8Array {
  const bytes = new Uint8Array(MOST_BYTES);
  const file = path === '-' ? 0 : openSync(path, 'r');
  try {
    let length = 0;
    for (let count; (count = readSync(file, bytes, length, MOST_BYTES - length, null)) > 0;) length += count;
    return bytes.slice(0, length);
  } finally {
    if (path !== '-') closeSync(file);
  }
}

export function readKeyFile(flag: string, path: string): Uint8Array {
  if (!known.has(path)) claimIfStdin(path);
  try {
    if (!known.has(path)) known.set(path, readAll(path));
    return known.get(path)!;
  } catch (error) {
    // The name is left out, since it may be a key that was typed in the place of a file.
    const { code, message } = describeFailure(Object.assign(error as Error, { path: undefined }));
    const cause = message.includes(path) ? `${code}.` : message;
    const advice = 'It takes the name of a file, never the key itself.';
    throw new UbiError(
      code as `E${string}`,
      'no-key-file',
      `The file of ${flag} cannot be read: ${cause} ${advice}`,
    );
  }
}

export function keyOptions({ key, authKey }: KeyFlags): KeyOptions {
  return {
    keys: key?.map((path) => readKeyFile('--key', path)),
    authKey: authKey === undefined ? undefined : readKeyFile('--auth-key', authKey),
  };
}
