import {
  lifetimeChart,
  lifetimeSvg,
  simulateLifetime,
  type HotAndCold,
  type LifetimeOptions,
  type LifetimeWorkload,
  type PolicyChoice,
} from '@ubi/sim';
import { helpWidth } from '../../frame/command.ts';
import { asUsageError, UsageError } from '../../frame/failure.ts';
import { writeOutput } from '../../frame/output.ts';
import { print, printJson, STDOUT, warn, warningsGiven } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { loadChip, type ChipFlags } from './chip.ts';
import { describeLifetime } from './lifetime-report.ts';
import { loadModule } from './user-module.ts';

interface Flags extends ChipFlags, HotAndCold, LifetimeOptions {
  policy?: string[];
  workload?: string;
  changeSize?: number;
  svg?: string;
  json?: boolean;
}

const isModule = (policy: string) => /\.[cm]?[jt]s$/.test(policy);

async function readPolicy(policy: string, endurance: number): Promise<PolicyChoice> {
  if (isModule(policy))
    return {
      wearPolicy: await loadModule<Required<PolicyChoice>['wearPolicy']>(policy, [
        'pickForWrite',
        'pickForMove',
        'shouldMove',
      ]),
    };
  if (policy === 'endurance') return { endurance };
  if (policy === 'linux') return {};
  const threshold = /^threshold:(\d+)$/.exec(policy)?.[1];
  if (threshold) return { wearThreshold: Number(threshold) };
  throw new UsageError(`There is no policy "${policy}". Give endurance, linux, threshold:N or an .mjs file.`);
}

async function simulate(file: string | undefined, flags: Flags, signal?: AbortSignal) {
  const { endurance, enduranceSpread, bytesPerDay, fastmap, rebootEvery, seed, hot, cold, skew, shiftEvery } =
    flags;
  const chip = await loadChip(file, flags);
  const named = [];
  for (const name of flags.policy ?? []) named.push([name, await readPolicy(name, endurance)] as const);
  const workload = flags.workload
    ? await loadModule<LifetimeWorkload>(flags.workload, ['open'])
    : { hot, cold, skew, shiftEvery, changeBytes: flags.changeSize, volume: flags.volume };
  const progress = startProgress('Wearing the chip out');
  try {
    return await simulateLifetime(chip, workload, {
      ...{ endurance, enduranceSpread, bytesPerDay, fastmap, rebootEvery, seed, signal },
      policies: named.length ? Object.fromEntries(named) : undefined,
      onProgress: progress.update,
    });
  } catch (error) {
    throw asUsageError(error, ['bad-option']);
  } finally {
    progress.end();
  }
}

export async function lifetime(file: string | undefined, flags: Flags): Promise<void> {
  const { svg, json, workload, policy = [] } = flags;
  if (svg === '-' && json) throw new UsageError('The SVG and the JSON cannot both go to standard output.');
  const inputs = [file, workload, ...policy.filter(isModule)].filter((path) => path !== undefined);
  // The output is opened first, so that a wrong path does not waste a long run. Its clean-up listens
  // for Ctrl-C, which is heard only if the simulation has a signal and so lets the event loop turn.
  const report =
    svg === undefined
      ? await simulate(file, flags)
      : await writeOutput(svg, { inputs }, async ({ write }) => {
          const result = await simulate(file, flags, new AbortController().signal);
          await write(Buffer.from(lifetimeSvg(result)));
          return result;
        });
  if (report.policies.some(({ firstWorn }) => firstWorn.steps === 0)) {
    warn('A block has reached its endurance before the first step.', 'worn-at-start');
  }
  if (json) return printJson({ ...report, ...warningsGiven() });
  if (svg === '-') return;
  const columns = Math.min(100, helpWidth(STDOUT));
  print([...describeLifetime(report), '', lifetimeChart(report, { columns })].join('\n'));
}
