export { bareLebs } from './bare-lebs.ts';
export { findDeletedFiles, type DeletedFiles, type DeletedOptions, type OldVersion } from './deleted.ts';
export type { RescueNotes, RescueOptions } from './recover.ts';
export { planRepair, repairUbifs, type RepairOptions, type RepairPlan, type UbifsRepair } from './repair.ts';
export { salvageUbifs, type Salvaged } from './salvage.ts';
