// A file of the served folder as the dump in it: out of gzip, zip or the like, if it is in one.
import { lstatSync } from 'node:fs';
import { findEditRefusal, openDump, unwrap, type DumpOptions, type Unwrapped } from '@ubi/dump';
import { temporaryFile } from '@ubi/dump/node';
import type { ByteSource } from '@ubi/image';
import { printableName, UbiError } from '@ubi/media';
import { openFile } from '@ubi/mtd-file';
import type { FoundFile, NewFile } from '../folder.ts';
import { writeWhole } from '../whole-file.ts';

export interface UnwrappedFile extends Unwrapped {
  /** As it lies in the folder. */
  readonly file: ByteSource;
  close(): Promise<void>;
}

/** For reading only. */
export async function openUnwrapped(found: FoundFile, options: DumpOptions): Promise<UnwrappedFile> {
  const { member, maxUnpackedSize } = options;
  const file = await openFile(found.realPath);
  const scratch = temporaryFile();
  const close = () => (scratch.close(), file.close());
  try {
    return { ...(await unwrap(file, { member, maxUnpackedSize, scratch })), file, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Saves the dump as a new file, unless that could not be edited either. */
export async function copyUnwrapped(found: FoundFile, output: NewFile, options: DumpOptions): Promise<void> {
  function refuseTaken(): void {
    if (!lstatSync(output.realPath, { throwIfNoEntry: false })) return;
    throw new UbiError('EEXIST', 'exists', `"${printableName(output.path)}" exists already.`);
  }
  refuseTaken();
  const unwrapped = await openUnwrapped(found, options);
  const scratch = temporaryFile();
  let closed: Promise<void> | undefined;
  try {
    await writeWhole(
      output.realPath,
      { bytes: unwrapped.source, mode: (found.mode | 0o200) & 0o666 },
      async (copy) => {
        const dump = await openDump(copy, { ...options, scratch });
        const refusal = await findEditRefusal(await dump.image(), { rehearse: true });
        if (refusal) throw refusal;
        refuseTaken();
      },
      (file) => void (closed = file.close()),
    );
    await closed;
  } finally {
    scratch.close();
    await unwrapped.close();
  }
}
