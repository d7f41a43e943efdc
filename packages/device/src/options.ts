import { UbiError } from '@ubi/media';
import { endurancePolicy, thresholdPolicy, type WearPolicy } from '@ubi/wl';
import { checkIsObject } from './arguments.ts';

export interface AttachOptions {
  /** Nothing is written, not even a repair. */
  readonly readOnly?: boolean;
  /** True adds a fastmap, false removes it, and unset keeps what the flash has. */
  readonly fastmap?: boolean;
  /** Attaches by a scan even if there is a fastmap. */
  readonly forceScan?: boolean;
  /** For blank flash. Formatted flash tells its own. */
  readonly vidHeaderOffset?: number;
  /** For flash that has none yet. The default, 0, matches any other; Linux picks one at random. */
  readonly imageSequence?: number;
  /** Grows the volume that has the autoresize flag, as Linux does. Off by default. */
  readonly autoresize?: boolean;
  /** With false, deferred work runs only when it is needed or flushed, and so never depends on timing. */
  readonly background?: boolean;
  /** Levels wear by Linux's rule: data moves once erase counts differ by this. The default is that rule at 4096. */
  readonly wearThreshold?: number;
  /** Levels wear for blocks that are rated for this many erases. */
  readonly endurance?: number;
  /** Levels wear by a policy of your own. */
  readonly wearPolicy?: WearPolicy;
  /** Checks the device's own bookkeeping after every change. Slow: for tests. */
  readonly selfCheck?: boolean;
  readonly signal?: AbortSignal;
  /** Of the scan. */
  readonly onProgress?: (doneBlocks: number, totalBlocks: number) => void;
}

const bad = (message: string) => new UbiError('EINVAL', 'bad-option', message);

export function checkOptions(options: AttachOptions): void {
  checkIsObject(options, '{ readOnly: true }');
  const { wearThreshold, endurance, wearPolicy } = options;
  if ([wearThreshold, endurance, wearPolicy].filter((given) => given !== undefined).length > 1) {
    throw bad('Give only one of wearThreshold, endurance and wearPolicy.');
  }
  for (const [name, least] of [
    ['wearThreshold', 2],
    ['endurance', 1],
    ['imageSequence', 0],
  ] as const) {
    const value = options[name] ?? least;
    if (!Number.isInteger(value) || value < least || value > 0xffffffff) {
      throw bad(`${name} must be a whole number from ${least} to ${0xffffffff}, not ${value}.`);
    }
  }
}

export function choosePolicy({ wearThreshold, endurance, wearPolicy }: AttachOptions): WearPolicy {
  return (
    wearPolicy ?? (endurance === undefined ? thresholdPolicy(wearThreshold) : endurancePolicy(endurance))
  );
}
