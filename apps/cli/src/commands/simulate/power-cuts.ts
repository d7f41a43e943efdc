import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { counted, UbiError } from '@ubi/media';
import { explorePowerCuts, type PowerCutFailure, type PowerCutWorkload } from '@ubi/sim';
import { UsageError } from '../../frame/failure.ts';
import { refuseInputAsOutput, writeOutput } from '../../frame/output.ts';
import { print, printJson, warningsGiven } from '../../frame/print.ts';
import { startProgress } from '../../frame/progress.ts';
import { loadChip, type ChipFlags } from './chip.ts';
import { loadModule } from './user-module.ts';

interface Flags extends ChipFlags {
  fastmap?: boolean;
  endurance?: number;
  wearThreshold?: number;
  depth?: number;
  maxFailures?: number;
  seed?: number;
  replay?: string;
  save?: string;
  json?: boolean;
}

const DEFAULT_BLOCKS = 128;
const WRONG_CALLS = ['bad-option', 'bad-replay-id', 'no-such-cut'];

async function explore(path: string, file: string | undefined, flags: Flags) {
  const { fastmap, endurance, wearThreshold, depth, maxFailures, seed, replay } = flags;
  const size =
    flags.size ?? (file === undefined ? DEFAULT_BLOCKS * (flags.pebSize ?? 128 * 1024) : undefined);
  const workload = await loadModule<PowerCutWorkload>(path, ['run', 'check']);
  const chip = await loadChip(file, { ...flags, size });
  const progress = startProgress('Cutting the power');
  try {
    return await explorePowerCuts(chip, workload, {
      ...{ depth, maxFailures, seed, replay },
      attach: { fastmap, endurance, wearThreshold },
      onProgress: progress.update,
    });
  } catch (cause) {
    if (cause instanceof UbiError && WRONG_CALLS.includes(cause.reason))
      throw new UsageError(cause.message, { cause });
    const why = cause instanceof Error ? cause.message : String(cause);
    throw new Error([`The workload fails with no power cut: ${why}`, ...framesIn(path, cause)].join('\n'), {
      cause,
    });
  } finally {
    progress.end();
  }
}

/** The lines of a stack trace that are the user's own. */
function framesIn(path: string, error: unknown): string[] {
  const url = pathToFileURL(realpathSync(path)).href;
  return (error instanceof Error ? (error.stack ?? '') : '').split('\n').filter((line) => line.includes(url));
}

const asJson = ({ id, message, cuts }: PowerCutFailure) => ({
  id,
  message,
  cuts: cuts.map((cut) => ({ ...cut, data: undefined })),
});

export async function powerCuts(path: string, file: string | undefined, flags: Flags): Promise<void> {
  const { save, json } = flags;
  const inputs = file === undefined ? [path] : [path, file];
  if (save === '-') throw new UsageError('Standard output is for the report: give --save a file.');
  if (save !== undefined) refuseInputAsOutput(save, inputs);
  const report = await explore(path, file, flags);
  const { cutPoints, recoveryCutPoints, failures } = report;

  if (json) {
    printJson({ ...report, failures: failures.map(asJson), ...warningsGiven() });
  } else {
    for (const { id, message, error } of failures)
      print(
        [`FAILED: ${message}`, ...framesIn(path, error), `To see it again, add: --replay ${id}\n`].join('\n'),
      );
    const verdict = failures.length ? `${failures.length} failed` : 'all passed';
    print(`${counted(cutPoints, 'cut point')}, ${recoveryCutPoints} in recoveries: ${verdict}.`);
  }
  const [first] = failures;
  if (!first) return;
  process.exitCode = 1;
  if (save !== undefined) await writeOutput(save, { inputs }, ({ write }) => write(first.flash.dump()));
}
