import { openDump, repair, type Repaired } from '@ubi/dump';
import { printableName } from '@ubi/media';
import type { EditFlags } from '../../flags/image-flags.ts';
import { startProgress } from '../../frame/progress.ts';
import { inOurWords } from '../../frame/wording.ts';
import { dumpOptions, withInput, type Input } from '../../open/dump.ts';
import { report, withEditedInput } from '../../open/edit.ts';
import { foldNotes } from '../../show/rescue.ts';

interface Flags extends EditFlags {
  readonly force?: boolean;
  readonly dryRun?: boolean;
}

function describe(
  { mended, repaired, lost, doubts, remaining, refusals }: Repaired,
  { force, dryRun }: Flags,
): string {
  const lines = [
    ...inOurWords([...mended, ...repaired.map(({ message, remedy }) => `${message}\n  ${remedy}.`)]),
    ...lost.map(({ path, message }) => `Dropped: ${printableName(path)}: ${message}`),
    ...foldNotes(doubts).map((line) => `In doubt: ${line}`),
    ...inOurWords([
      ...remaining.map(
        ({ message }) => `${message}\n  Not repaired${force ? '' : ': that would take a guess'}.`,
      ),
      ...refusals.map(({ message }) => message),
    ]),
  ];
  if (lines.length === 0) return 'Nothing to repair.';
  return [...lines, ...(dryRun ? ['This was a dry run: nothing was written.'] : [])].join('\n');
}

export async function run(file: string, flags: Flags): Promise<void> {
  const { force, dryRun } = flags;
  async function mend(input: Input) {
    // Whatever was wrong may be gone after the repair.
    const dump = await openDump(input, { ...dumpOptions(flags), onWarning: undefined });
    return repair(dump, { force, dryRun, onProgress: startProgress('Repairing').update });
  }
  const result = await (dryRun ? withInput(file, flags, mend) : withEditedInput(file, flags, [], mend));
  report({ ...result, summary: describe(result, flags) }, flags);
  if (result.remaining.length) process.exitCode = 1;
}
