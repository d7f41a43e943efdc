export type { VolumeShape } from './leb-map.ts';
export { Lebs } from './lebs.ts';
