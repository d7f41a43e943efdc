export { buildImage, type ImageBuild } from './build/build.ts';
export { buildImageFromIni, MAX_INI_BYTES, type IniBuildOptions } from './build/from-ini.ts';
export { parseUbinizeSize } from './build/ini-number.ts';
export type { BuildSettings, BuiltVolume, VolumeToBuild } from './build/plan.ts';
export type { VolumeData } from './build/volume-data.ts';
