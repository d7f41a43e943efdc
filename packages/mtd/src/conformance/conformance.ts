import { UbiError } from '@ubi/media';
import type { MaybePromise, Mtd } from '../mtd.ts';
import { isReadOnly } from '../read-only.ts';
import { DUTIES } from './duties.ts';
import { faultDuties, type ConformanceFaults } from './fault-duties.ts';
import { Probe } from './probe.ts';

export interface ConformanceOptions<Backend extends Mtd = Mtd> extends ConformanceFaults<Backend> {
  /** Your consent: the checks ERASE AND OVERWRITE blocks all over the flash. */
  readonly eraseFlash: true;
  /** Called before each check. It may give the same backend every time. */
  readonly open: () => MaybePromise<Backend>;
  readonly close?: (mtd: Backend) => MaybePromise<unknown>;
}

export interface ConformanceCheck {
  /** A stable word, which is also the `reason` of the error that `run` throws. */
  readonly duty: string;
  /** The duty in full, to name a test by. */
  readonly name: string;
  readonly run: () => Promise<void>;
}

/**
 * One check for each duty of a backend, to hand to any test runner and run one at a time.
 *
 * **They erase the flash.** Whatever it holds is lost.
 */
export function conformanceChecks<Backend extends Mtd>(
  options: ConformanceOptions<Backend>,
): ConformanceCheck[] {
  if (options.eraseFlash !== true) {
    const message =
      'The conformance checks ERASE the flash. If all that it holds may go, pass eraseFlash: true.';
    throw new UbiError('EPERM', 'needs-consent', message);
  }
  return [...DUTIES, ...faultDuties(options)].map((entry) => {
    const { duty, promise } = entry;
    async function check(mtd: Backend): Promise<void> {
      if (isReadOnly(mtd))
        throw new UbiError('EROFS', 'read-only', 'The conformance checks need writable flash.');
      try {
        await entry.check(new Probe(mtd));
      } catch (cause) {
        const seen = cause instanceof Error ? cause.message : String(cause);
        throw new UbiError(
          'EPROTO',
          duty,
          `The backend breaks the duty "${duty}": ${promise}. Seen: ${seen}`,
          { cause },
        );
      }
    }
    async function run(): Promise<void> {
      const mtd = await options.open();
      try {
        await check(mtd);
      } finally {
        await options.close?.(mtd);
      }
    }
    return { duty, name: `${duty}: ${promise}`, run };
  });
}
