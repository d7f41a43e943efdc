export type { Tear } from './damage.ts';
export { EmulatedFlash, type Counters, type Faults, type FlashOptions } from './flash.ts';
