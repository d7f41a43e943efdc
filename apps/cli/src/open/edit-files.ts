// What all edits of files share: opening FILE, replacing it whole where the library asks for that, and the report.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { editFiles, type FileEditOptions, type UbifsEditor } from '@ubi/dump/files';
import type { ByteStore } from '@ubi/image';
import { printableName, warned, warningsOf, type Warned } from '@ubi/media';
import { threadedCompressor } from '@ubi/ubifs/node';
import { sourceDateEpoch } from '../commands/mkfs/options.ts';
import type { FileEditFlags } from '../flags/file-flags.ts';
import { asUsageError } from '../frame/failure.ts';
import { writeOutput } from '../frame/output.ts';
import { note } from '../frame/print.ts';
import { dumpOptions, withInput, WRONG_CALLS, type Input } from './dump.ts';
import { copyToDraft, report, withEditedInput } from './edit.ts';

/** The rest of its fields go into --json. */
interface Outcome extends Partial<Warned> {
  readonly summary: string;
}

function replacerOf(path: string, flags: FileEditFlags, input: Input): FileEditOptions['replace'] {
  if ('geometry' in input) return undefined;
  // With -o, `input` is such a copy already.
  if (flags.output !== undefined) return (edit) => edit(input);
  if (!statSync(path).isFile()) return undefined;
  return (edit) =>
    writeOutput(path, { inputs: [], sync: true }, ({ draftPath }) => {
      copyToDraft(path, draftPath!);
      return withInput(draftPath!, { write: true }, (copy) => edit(copy as ByteStore));
    });
}

/** Makes all of `change` in FILE, or with -o in a copy, and reports once it is on the disk. */
export async function withFileEdit(
  path: string,
  flags: FileEditFlags,
  change: (fs: UbifsEditor) => Promise<Outcome>,
): Promise<void> {
  const { volume, purge, force } = flags;
  const compressor = threadedCompressor({ workerFile: join(__dirname, 'compress.worker.cjs') });
  const options = { ...dumpOptions(flags), volume, purge, force, compressor, now: sourceDateEpoch() };
  const { result, ...edited } = await withEditedInput(path, flags, [], (input) =>
    editFiles(input, change, { ...options, replace: replacerOf(path, flags, input) }),
  )
    .catch((error: unknown) => {
      throw asUsageError(error, [...WRONG_CALLS, 'bad-mode', 'bad-owner']);
    })
    .finally(() => compressor.close());
  for (const left of edited.unpurged) {
    note(`not purged: ${left.why}`, 'path' in left ? printableName(left.path) : `block ${left.block}`);
    process.exitCode = 1;
  }
  const warnings = warned([...warningsOf({ ...warned([]), ...result }), ...warningsOf(edited)]);
  report({ ...result, ...edited, ...warnings }, flags);
}
