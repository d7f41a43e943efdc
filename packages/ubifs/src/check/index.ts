export { checkUbifs, type CheckOptions, type FileNote, type UbifsReport } from './check.ts';
export type { Answer, UbifsFinding } from './findings.ts';
export { findMisfits, leastVolumeLebs, type Surroundings, type VolumeShape } from './fit.ts';
export { hasTracesOfUbifs } from './traces.ts';
export { describeNodeHeader } from './node-header.ts';
