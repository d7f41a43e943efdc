export { UbiError } from '@ubi/media';
export { blobSource } from './blob-source.ts';
export { buildImage, type ImageBuild } from './build/build.ts';
export { buildImageFromIni, type IniBuildOptions } from './build/from-ini.ts';
export { parseUbinizeSize } from './build/ini-number.ts';
export type { MakeRoot, RootRequest } from './build/ini-section.ts';
export type { BuildSettings, BuiltVolume, VolumeToBuild } from './build/plan.ts';
export type { VolumeData } from './build/volume-data.ts';
export type { CorrectedSource, Correction } from './correction.ts';
export { Draft } from './draft.ts';
export {
  attachImage,
  editImage,
  type AttachedImage,
  type EditOptions,
  type EditResult,
} from './edit/edit.ts';
export { findEditRefusal } from './edit/editable.ts';
export { mendFlips } from './edit/mend.ts';
export { overlay as draftFlash } from './edit/overlay.ts';
export { repairImage, setFastmap, type RepairResult } from './edit/repair.ts';
export {
  createVolume,
  removeVolume,
  renameVolumes,
  resizeVolume,
  updateVolume,
  type SizeRequest,
} from './edit/volumes.ts';
export type { ChipOptions } from './find/assume.ts';
export type { FindOptions } from './find/find.ts';
export type { Spare } from './find/grid.ts';
export { searchHeaders } from './find/search.ts';
export { checkImage, type CheckReport, type Finding } from './read/check.ts';
export {
  extractVolumes,
  salvageVolumes,
  type Extracted,
  type Extraction,
  type Hole,
} from './read/extract.ts';
export { openImage, openImages, type ImageInput, type UbiImage } from './read/image.ts';
export type { BlockStateName } from './read/census.ts';
export type { BlockInfo, ImageInfo } from './read/info.ts';
export { leastFlashSize } from './read/least-flash.ts';
export { staleLebs, type StaleLebs } from './read/stale.ts';
export type { OpenOptions } from './read/state.ts';
export type { CopyOptions, ImageVolume, VolumeInfo } from './read/volume.ts';
export { toSource, type ByteSource, type ByteStore } from './source.ts';
export { convertImage, type Conversion, type ConvertOptions } from './write/convert.ts';
export { formatFile, type FormatFileOptions } from './write/format-file.ts';
export { formatFlash, type FormatOptions, type FormatResult } from './write/format.ts';
