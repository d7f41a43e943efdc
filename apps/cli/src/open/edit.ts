// The one place where a FILE argument is opened for editing.
import { copyFileSync, chmodSync, existsSync, statSync } from 'node:fs';
import { openImage, type EditResult, type UbiImage } from '@ubi/image';
import { UsageError } from '../frame/failure.ts';
import { refuseInputAsOutput, writeOutput } from '../frame/output.ts';
import { print, printJson } from '../frame/print.ts';
import { openOptions, warnOnce, withInput, type ImageFlags } from './image.ts';

/** What `editFlags` in `flags/image-flags.ts` adds. */
export interface EditFlags extends ImageFlags {
  output?: string;
  json?: boolean;
}

/** The rest of its fields go into --json. */
export interface Outcome extends EditResult {
  /** What was done, as a line for people. */
  readonly summary: string;
}

/** Has `fill` make a file that is synced and appears whole, and keeps other editors off the one that it replaces. */
export async function replaceLocked<T>(
  path: string,
  inputs: readonly string[],
  fill: (draftPath: string) => Promise<T>,
): Promise<T> {
  const notAFile = () => new UsageError('The result can only go to a file, not to a pipe or a device.');
  if (path === '-' || (existsSync(path) && !statSync(path).isFile() && !statSync(path).isDirectory()))
    throw notAFile();
  refuseInputAsOutput(path, inputs);
  const write = () =>
    writeOutput(path, { inputs, sync: true }, ({ draftPath }) => {
      if (!draftPath) throw notAFile();
      return fill(draftPath).catch((error: NodeJS.ErrnoException) => {
        throw error.path === draftPath || error.syscall === 'copyfile'
          ? Object.assign(error, { path })
          : error;
      });
    });
  return existsSync(path) ? withInput(path, { write: true }, write) : write();
}

/**
 * Opens FILE locked, or with -o a copy of it, has `edit` change the image, and reports once all is on the disk.
 * `reopen` gives the image as it then is. `inputs` are the other files that the edit reads.
 */
export async function withEdit<T extends Outcome>(
  path: string,
  flags: EditFlags,
  edit: (image: UbiImage, reopen: () => Promise<UbiImage>) => Promise<T>,
  inputs: readonly string[] = [],
): Promise<T> {
  const editAt = (target: string) =>
    withInput(target, { ...flags, write: true }, async (input) => {
      const options = openOptions(flags);
      // Smaller volumes can make a compact image pass for a whole flash, which these sizes would contradict.
      const reopen = () => openImage(input, { ...options, flashSize: undefined, chipSize: undefined });
      return edit(await openImage(input, options), reopen);
    });
  const editCopy = (output: string) =>
    withInput(path, {}, async (input) => {
      if ('geometry' in input)
        throw new UsageError('A device is edited in place. "ubi convert" copies it to a file.');
      return replaceLocked(output, [path, ...inputs], async (draftPath) => {
        const { mode } = statSync(draftPath);
        copyFileSync(path, draftPath);
        // The copy takes the original's mode, which may be read-only.
        chmodSync(draftPath, mode);
        return editAt(draftPath);
      });
    });
  if (flags.output === undefined) refuseInputAsOutput(path, inputs);
  const outcome = await (flags.output === undefined ? editAt(path) : editCopy(flags.output));
  report(outcome, flags);
  return outcome;
}

export function report({ summary, ...outcome }: Outcome, flags: { json?: boolean }): void {
  outcome.warnings.forEach(warnOnce);
  if (flags.json) printJson(outcome);
  else print(summary);
}
