export type { RenamePlan } from './names.ts';
export { findMismatch, readTable, type Table, type TableReading } from './read-table.ts';
export { checkSize, type NewVolume, type Rename, type VolumeRef, type VolumeSize } from './requests.ts';
export type { UpdateSource } from './source.ts';
export { accountSpace, canLoseBlock, type Space, type SpaceInput } from './space.ts';
export { Volumes, type StaticData, type UpdateOptions, type VolumeHooks } from './volumes.ts';
