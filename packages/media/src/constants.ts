export const UBI_VERSION = 1;
/** Of an EC header, and of a VID header. */
export const HEADER_BYTES = 64;
export const VOLUME_RECORD_BYTES = 172;
export const MAX_VOLUMES = 128;
export const MAX_NAME_BYTES = 127;
export const MAX_ERASE_COUNT = 0x7fffffff;
/** Holds the two copies of the volume table. Ids from here up are internal volumes. */
export const LAYOUT_VOLUME_ID = 0x7fffefff;
export const FASTMAP_ANCHOR_VOLUME_ID = 0x7ffff000;
export const FASTMAP_DATA_VOLUME_ID = 0x7ffff001;

/** What to do on meeting an internal volume that one does not know. User volumes have `none`. */
export const Compat = { none: 0, delete: 1, readOnly: 2, preserve: 4, reject: 5 } as const;

export type VolumeType = 'dynamic' | 'static';

/** Indexed by the type's byte on flash. */
export const VOLUME_TYPES: readonly (VolumeType | undefined)[] = [undefined, 'dynamic', 'static'];
