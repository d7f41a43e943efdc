import type { Device, NewVolume, Rename, Volume, VolumeSize } from '@ubi/device';
import type { ByteSource, UbiImage } from '@ubi/image';

/** A change that needs the flash to itself. */
export type Edit =
  | { readonly kind: 'create'; readonly volume: NewVolume }
  | { readonly kind: 'rename'; readonly renames: readonly Rename[]; readonly force?: boolean }
  | { readonly kind: 'resize'; readonly id: number; readonly size: VolumeSize & { readonly force?: boolean } }
  | { readonly kind: 'remove'; readonly id: number }
  | { readonly kind: 'update'; readonly id: number; readonly data: ByteSource }
  | { readonly kind: 'leb'; readonly id: number; readonly change: LebChange };

/** May be called twice: first as a rehearsal. */
export type LebChange = (volume: Volume) => Promise<void>;

export interface Status {
  readonly source: 'file' | 'chip';
  readonly path?: string;
  readonly image?: number;
  readonly powered?: boolean;
  readonly readOnlyReason?: string;
  readonly editWarnings: readonly string[];
}

/** What lies under a device number: a file or an emulated chip. Its session makes one call at a time. */
export interface Backend {
  /** While UBI runs on the flash, every read of a volume has to go through it. */
  readonly device: Device | undefined;
  /** Changes whenever the flash may have. */
  readonly version: number;
  status(): Status;
  /** Throws if the flash cannot be reached or, with `write`, changed. */
  admit(access: 'read' | 'write'): void;
  /** Does UBI's deferred work. */
  settle(): Promise<void>;
  /** Reads the flash as it is now, and disturbs nothing. */
  scan(): Promise<UbiImage>;
  /** All bytes as they are now. A read fails sooner than give later ones. */
  dump(): ByteSource;
  edit(edit: Edit): Promise<void>;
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
