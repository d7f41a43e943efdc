export { chips, type LabChip } from './chips.ts';
export { runInLab, type LabResult } from './run.ts';
