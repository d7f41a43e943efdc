import type { ByteStore } from '@ubi/image';
import type { Warned } from '@ubi/media';
import type { EditOptions } from '@ubi/ubifs/write';
import type { DumpOptions } from '../dump.ts';

/** Makes a copy of the file, has `edit` change it, and then puts it in the file's place in one step. */
export type Replace = (edit: (copy: ByteStore) => Promise<void>) => Promise<void>;

export interface FileEditOptions
  extends Omit<DumpOptions, 'onWarning'>, Pick<EditOptions, 'now' | 'compressor' | 'dryRun'> {
  /** Its name or id. Needed if several hold a file system. */
  readonly volume?: string | number;
  /** Leaves nothing in the image of what was removed or replaced, by this edit or before it. */
  readonly purge?: boolean;
  /** For the edits that a cut in place would ruin: a rebuild, and any edit of a bare UBIFS. A `Draft` needs none. */
  readonly replace?: Replace;
  /** Without `replace`, makes those edits in place all the same. */
  readonly force?: boolean;
}

/** What a purge had to leave: a removed name whose file is still there, or a block that may hold old data. */
export type Unpurged = { readonly why: string } & ({ readonly path: string } | { readonly block: number });

export interface EditedFiles<Result = void> extends Warned {
  /** What `change` returned. */
  readonly result: Result;
  /** If not, no byte was written. */
  readonly changed: boolean;
  /** Whether the new file system had to be written over the old, for lack of room beside it. */
  readonly rebuilt: boolean;
  readonly unpurged: readonly Unpurged[];
}
