// The one place where a FILE argument is opened for editing.
import { copyFileSync, chmodSync, existsSync, statSync } from 'node:fs';
import { openDump, unwrap, type DumpImage } from '@ubi/dump';
import type { ByteSource } from '@ubi/image';
import type { Warned } from '@ubi/media';
import { openFile } from '@ubi/mtd-file';
import { isMtdDevice } from '@ubi/mtd-linux';
import type { EditFlags, ImageFlags } from '../flags/image-flags.ts';
import { keyFilesOf } from '../flags/key-flags.ts';
import { asUsageError, UsageError } from '../frame/failure.ts';
import { breathe } from '../frame/interrupt.ts';
import { refuseInputAsOutput, writeOutput } from '../frame/output.ts';
import { print, printJson, warn, warningsGiven, warnOfAll } from '../frame/print.ts';
import { startProgress } from '../frame/progress.ts';
import { refuseRawFlash } from '../frame/raw-flash.ts';
import { dumpOptions, unwrapOptions, withInput, WRONG_CALLS, type Input } from './dump.ts';
import { isPipe } from './pipe.ts';

const COPY_BYTES = 1 << 20;

/** The rest of its fields go into --json. */
export interface Outcome extends Warned {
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

type BeforeWriting = () => Promise<void> | undefined;

function announcingWrites(input: Input, beforeWriting: BeforeWriting): Input {
  return new Proxy(input, {
    get(_, key) {
      const member: unknown = Reflect.get(input, key);
      if (typeof member !== 'function') return member;
      const call = (...args: unknown[]): unknown => Reflect.apply(member, input, args);
      if (key !== 'write' && key !== 'erase' && key !== 'resize') return call;
      return (...args: unknown[]) => beforeWriting()?.then(() => call(...args)) ?? call(...args);
    },
  });
}

/** Fills the draft of a new file with a copy of `path`. */
export function copyToDraft(path: string, draftPath: string): void {
  const { mode } = statSync(draftPath);
  copyFileSync(path, draftPath);
  // The copy takes the original's mode, which may be read-only.
  chmodSync(draftPath, mode);
}

async function saveToDraft(source: ByteSource, draftPath: string): Promise<void> {
  const draft = await openFile(draftPath, { write: true });
  try {
    const buffer = new Uint8Array(COPY_BYTES);
    for (let position = 0; position < source.size; position += COPY_BYTES) {
      const bytes = buffer.subarray(0, source.size - position);
      await source.read(position, bytes);
      draft.write(position, bytes);
      await breathe();
    }
  } finally {
    await draft.close();
  }
}

function unwrapInput(input: ByteSource, flags: ImageFlags) {
  const onProgress = startProgress('Unpacking').update;
  return unwrap(input, { ...unwrapOptions(flags), onProgress }).catch((error: unknown) => {
    throw asUsageError(error, WRONG_CALLS);
  });
}

/** Before FILE is opened for writing, which a download may not allow. */
function refuseWrapped(path: string, flags: ImageFlags): Promise<void> {
  refuseRawFlash(path);
  return withInput(path, {}, async (input) => {
    const { whyReadOnly } = (await unwrapInput(input as ByteSource, flags)).source;
    if (whyReadOnly) throw whyReadOnly;
  });
}

/** Opens FILE locked, or with -o a copy of it, and has `edit` change that. `inputs` are the other files that it reads. */
export async function withEditedInput<T>(
  path: string,
  flags: EditFlags,
  inputs: readonly string[],
  edit: (input: Input) => Promise<T>,
): Promise<T> {
  const { output } = flags;
  const editAt = (target: string) => withInput(target, { ...flags, write: true }, edit);
  if (output === undefined) {
    refuseInputAsOutput(path, inputs);
    if (!isPipe(path) && !isMtdDevice(path)) await refuseWrapped(path, flags);
    return editAt(path);
  }
  return withInput(path, { maxUnpacked: flags.maxUnpacked }, async (input) => {
    if ('geometry' in input)
      throw new UsageError('A device is edited in place. "ubi convert" copies it to a file.');
    const { source, wrappings, storedAt } = await unwrapInput(input, flags);
    if (storedAt !== undefined && flags.offset !== undefined && flags.member === undefined)
      throw new UsageError(
        'The copy is of one file of the archive. Give --member, and --offset within that.',
      );
    const result = await replaceLocked(output, [path, ...inputs, ...keyFilesOf(flags)], async (draftPath) => {
      if (source === input && !isPipe(path)) copyToDraft(path, draftPath);
      else await saveToDraft(source, draftPath);
      return editAt(draftPath);
    });
    if (wrappings.length > 0) warn(`${output} is the dump itself: it is not packed again.`, 'unwrapped');
    return result;
  });
}

/**
 * Has `edit` change the image in FILE, or in a copy, and reports once all is on the disk.
 * `beforeWriting` is awaited before each change to FILE itself.
 */
export async function withEdit<T extends Outcome>(
  path: string,
  flags: EditFlags,
  edit: (image: DumpImage) => Promise<T>,
  { inputs = [], beforeWriting }: { inputs?: readonly string[]; beforeWriting?: BeforeWriting } = {},
): Promise<T> {
  const outcome = await withEditedInput(path, flags, inputs, async (input) => {
    const watched =
      beforeWriting && flags.output === undefined ? announcingWrites(input, beforeWriting) : input;
    // The edit's own warnings tell of doubts, and whatever else was wrong may be gone after it.
    const dump = await openDump(watched, { ...dumpOptions(flags), onWarning: undefined });
    return edit(await dump.image());
  });
  report(outcome, flags);
  return outcome;
}

export function report({ summary, ...outcome }: Outcome, flags: { json?: boolean }): void {
  warnOfAll(outcome);
  if (flags.json) printJson({ ...outcome, ...warningsGiven() });
  else print(summary);
}
