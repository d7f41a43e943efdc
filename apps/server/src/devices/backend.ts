import type { Device, Volume } from '@ubi/device';
import type { DumpImage, KeyOptions, VolumeEdit, Wrapping } from '@ubi/dump';
import { editFiles, type FileEditOptions, type UbifsEditor } from '@ubi/dump/files';
import type { ByteSource, ByteStore } from '@ubi/image';
import { printableName, warned, warningsOf, type Warned } from '@ubi/media';

/** A change that needs the flash to itself. It names volumes by id. */
export type Edit =
  | VolumeEdit
  | { readonly kind: 'leb'; readonly volume: number; readonly change: LebChange }
  | ({ readonly kind: 'files'; readonly volume: number } & FilesEdit);

export interface FilesEdit extends Pick<FileEditOptions, 'purge' | 'force'> {
  readonly change: (fs: UbifsEditor) => Promise<Warned>;
}

/** May be called twice: first as a rehearsal. */
export type LebChange = (volume: Volume) => Promise<void>;

export interface Status {
  readonly source: 'file' | 'chip';
  readonly path?: string;
  readonly image?: number;
  readonly wrappings?: readonly Wrapping[];
  readonly powered?: boolean;
  readonly readOnlyReason?: string;
}

/** What lies under a device number: a file or an emulated chip. Its session makes one call at a time. */
export interface Backend {
  /** While UBI runs on the flash, every read of a volume has to go through it. */
  readonly device: Device | undefined;
  /** For the files in its volumes. They go into no answer. */
  keys(): KeyOptions;
  /** Changes whenever the flash may have. */
  readonly version: number;
  status(): Status;
  /** Throws if the flash cannot be reached or, with `write`, changed. */
  admit(access: 'read' | 'write'): void;
  /** Does UBI's deferred work. */
  settle(): Promise<void>;
  /** Reads the flash as it is now, and disturbs nothing. */
  scan(): Promise<DumpImage>;
  /** All bytes as they are now. A read fails sooner than give later ones. */
  dump(): ByteSource;
  edit(edit: Edit): Promise<Warned>;
  close(): Promise<void>;
}

export async function withVolume(device: Device, id: number, change: LebChange): Promise<void> {
  const volume = await device.openVolume(id, 'exclusive');
  try {
    await change(volume);
  } finally {
    await volume.close();
  }
}

/** Gives all that the edit has to tell as warnings. */
export async function changeFiles(
  target: ByteStore | Device,
  { change, volume, purge, force }: Extract<Edit, { kind: 'files' }>,
  options: FileEditOptions,
): Promise<Warned> {
  const edited = await editFiles(target, change, { ...options, volume, purge, force });
  const unpurged = edited.unpurged.map((left) => ({
    reason: 'not-purged',
    message: `Not purged: ${'path' in left ? printableName(left.path) : `block ${left.block}`}: ${left.why}`,
  }));
  return warned([...warningsOf(edited.result), ...warningsOf(edited), ...unpurged]);
}
