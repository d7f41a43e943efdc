import type { AttachOptions, Device } from '@ubi/device';
import type { EmulatedFlash } from '@ubi/mtd-emu';
import type { Cut } from './cut.ts';

/** Each function gets a freshly attached device. Given the same flash, each must do the same again. */
export interface PowerCutWorkload<Note = unknown> {
  /** Prepares the chip, with no cuts. Without it the first attach, and so the format, is cut too. */
  setup?(device: Device): unknown;
  /** What the power is cut in. `note` tells `check` how far it has come; `flash` is for injecting faults. */
  run(
    device: Device,
    context: { readonly note: (note: Note) => void; readonly flash: EmulatedFlash },
  ): unknown;
  /** What the firmware does at each boot after a cut. The power is cut in this too. */
  recover?(device: Device): unknown;
  /** Throws, or returns false, if what the cuts have left is wrong. It may write: the chip is a copy. */
  check(device: Device, context: CutState<Note>): unknown;
}

export interface CutState<Note = unknown> {
  /** As the `replay` option, it goes straight to this state. */
  readonly id: string;
  /** The cut in the workload, then those in the recoveries. */
  readonly cuts: readonly Cut[];
  /** What `run` had noted when the power failed. */
  readonly notes: readonly Note[];
  /** The chip as the last cut left it. */
  readonly flash: EmulatedFlash;
}

export interface PowerCutOptions<Note = unknown> {
  /** For every attach. */
  readonly attach?: Omit<AttachOptions, 'background'>;
  /** How many cuts in a row. The default, 2, also cuts each step of each recovery. */
  readonly depth?: number;
  /** When an unmapped LEB's block is erased: as late as can be, or at once. By default both are tried. */
  readonly erases?: 'late' | 'early' | 'both';
  /** Decides where in a write or an erase the tears fall. */
  readonly seed?: number;
  /** Return false to leave out these cuts, and all that would follow them. */
  readonly filter?: (cuts: readonly Cut[], notes: readonly Note[]) => boolean;
  /** Checks only the state with this id. All else must be as when it was found. */
  readonly replay?: string;
  /** Stops after so many failures. The default is 1. */
  readonly maxFailures?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneSteps: number, totalSteps: number) => void;
}

export interface PowerCutFailure<Note = unknown> extends CutState<Note> {
  /** What the attach, `recover` or `check` threw. */
  readonly error: unknown;
  /** The error's message, and where the power was cut. */
  readonly message: string;
}

export interface PowerCutReport<Note = unknown> {
  /** How many states were checked. */
  readonly cutPoints: number;
  /** How many of those had a cut in a recovery. */
  readonly recoveryCutPoints: number;
  readonly failures: readonly PowerCutFailure<Note>[];
}
