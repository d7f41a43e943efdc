import { prepare } from './chip.ts';
import { hotAndCold } from './hot-and-cold.ts';
import { Life } from './life.ts';
import { badOption, checkCounts } from './settings.ts';
import type { HotAndCold, LifetimeChip, LifetimeOptions, LifetimeReport, LifetimeWorkload } from './types.ts';

function checkOptions({
  endurance,
  enduranceSpread = 0,
  bytesPerDay = 1,
  rebootEvery,
  seed,
}: LifetimeOptions) {
  checkCounts({ endurance: endurance ?? NaN, rebootEvery });
  checkCounts({ seed }, 0);
  if (!(enduranceSpread >= 0 && enduranceSpread < 1)) {
    throw badOption(`enduranceSpread must be a share from 0 to below 1, not ${enduranceSpread}.`);
  }
  if (!(bytesPerDay > 0)) throw badOption(`bytesPerDay must be more than 0, not ${bytesPerDay}.`);
}

/** Runs a workload on a copy of the chip, through the real layers, until it is read-only: once for each policy. */
export async function simulateLifetime(
  chip: LifetimeChip,
  workload: HotAndCold | LifetimeWorkload,
  options: LifetimeOptions,
): Promise<LifetimeReport> {
  checkOptions(options);
  const { endurance, onProgress, signal } = options;
  const choices = Object.entries(options.policies ?? { endurance: { endurance }, linux: {} });
  if (choices.length === 0) throw badOption('Give at least one policy.');
  if (
    ('open' in workload || 'setup' in workload) &&
    typeof (workload as LifetimeWorkload).open !== 'function'
  ) {
    throw badOption('A workload of your own needs a function called open, which returns its step.');
  }
  const program = 'open' in workload ? workload : hotAndCold(workload);
  signal?.throwIfAborted();
  const start = await prepare(chip, options);
  const policies = [];
  for (const [index, [policy, choice]] of choices.entries()) {
    const life = new Life(start, {
      ...options,
      onProgress: (done, total) => onProgress?.(index * total + done, choices.length * total),
    });
    policies.push({ policy, ...(await life.run(program, choice)) });
  }
  return {
    geometry: start.flash.geometry,
    endurance,
    idealBytes: start.erasesLeft * start.lebSize,
    policies,
  };
}
