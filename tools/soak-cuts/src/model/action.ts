import type { Device } from '@ubi/device';
import type { EmulatedFlash } from '@ubi/mtd-emu';
import type { Model } from './model.ts';

export interface Subject {
  readonly device: Device;
  /** An image in a file has none. */
  readonly flash?: EmulatedFlash;
  readonly model: Model;
}

/** A call that has been made, and entered in the model. */
export interface Action {
  readonly label: string;
  readonly result: Promise<unknown>;
  /** Enters in the model what its return promises. */
  readonly returned?: () => void;
  /** Enters a refusal. Returns false if the call must not be refused for that reason. */
  readonly refused?: (reason: string) => boolean;
}
