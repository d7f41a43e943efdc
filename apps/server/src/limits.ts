import { MAX_UNPACKED_SIZE } from '@ubi/dump';
import { UbiError } from '@ubi/media';

export interface Limits {
  /** Files and chips together. */
  readonly devices: number;
  readonly chips: number;
  /** Of all emulated chips together. Only what is written to them takes memory. */
  readonly chipBytes: number;
  readonly jsonBytes: number;
  /** Of one archive of a folder, or of one upload, which must also fit its volume. */
  readonly uploadBytes: number;
  /** Uploads of volumes and files, and archives, at one time: each takes a temporary file. */
  readonly uploads: number;
  /** Of the dump in a packed file, which is unpacked into a temporary one. */
  readonly unpackedBytes: number;
  readonly eventStreams: number;
  readonly connections: number;
  /** In one answer: of DIR, or of a UBIFS folder. */
  readonly entries: number;
}

const DEFAULT_LIMITS: Limits = {
  devices: 32,
  chips: 8,
  chipBytes: 2 ** 30,
  jsonBytes: 64 * 1024,
  uploadBytes: 4 * 2 ** 30,
  uploads: 8,
  unpackedBytes: MAX_UNPACKED_SIZE,
  eventStreams: 64,
  connections: 256,
  entries: 10_000,
};

export function chooseLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const value = (limits[name] = given[name] ?? limits[name]);
    if (Number.isSafeInteger(value) && value > 0) continue;
    throw new UbiError('EINVAL', 'bad-option', `The limit "${name}" must be from 1 up, not ${value}.`);
  }
  return limits;
}

export interface Quota {
  /** Refuses if all places are taken, and else returns what gives this one back. */
  take(): () => void;
}

/** Counts what is in use at one time. */
export function quota(most: number, reason: string, what: string): Quota {
  let used = 0;
  return {
    take() {
      if (used >= most) throw new UbiError('ENFILE', reason, `At most ${most} ${what} can run at one time.`);
      used++;
      return () => void used--;
    },
  };
}
