import type { Mtd } from '@ubi/mtd';
import type { EmulatedFlash } from '@ubi/mtd-emu';
import type { Step } from './cut.ts';

/** A run keeps this many snapshots at most. A longer one is run again for each further stretch. */
const STEPS_PER_TAPE = 1000;

export interface Moment<Note> {
  readonly step: Step;
  /** The chip just before it. */
  readonly flash: EmulatedFlash;
  readonly notes: readonly Note[];
  readonly totalSteps: number;
}

export type Script<Note> = (mtd: Mtd, flash: EmulatedFlash, notes: Note[]) => Promise<void>;

async function record<Note>(start: EmulatedFlash, script: Script<Note>, first: number) {
  const flash = start.snapshot();
  const notes: Note[] = [];
  const kept: { step: Step; flash: EmulatedFlash; noteCount: number }[] = [];
  let steps = 0;
  const keep = (describe: (step: number) => Step) => {
    if (steps >= first && steps < first + STEPS_PER_TAPE)
      kept.push({ step: describe(steps), flash: flash.snapshot(), noteCount: notes.length });
    steps++;
  };
  const { geometry, isBad, markBad } = flash;
  const tapped: Mtd = {
    geometry,
    isBad,
    read: (block, offset, into) => flash.read(block, offset, into),
    write(block, offset, data) {
      keep((step) => ({ step, operation: 'write', block, offset, data: new Uint8Array(data) }));
      flash.write(block, offset, data);
    },
    erase(block) {
      keep((step) => ({ step, operation: 'erase', block }));
      flash.erase(block);
    },
    markBad:
      markBad &&
      ((block) => {
        keep((step) => ({ step, operation: 'markBad', block }));
        markBad(block);
      }),
  };
  await script(tapped, flash, notes);
  keep((step) => ({ step, operation: 'idle' }));
  return { kept, notes, steps };
}

/**
 * Runs `script` on a copy of `start`, then yields the moment before each of its steps. The script is
 * never paused, so overlapping calls interleave in the same way whichever moments are looked at.
 */
export async function* momentsOf<Note>(
  start: EmulatedFlash,
  script: Script<Note>,
): AsyncGenerator<Moment<Note>> {
  for (let first = 0, totalSteps = 1; first < totalSteps; first += STEPS_PER_TAPE) {
    const { kept, notes, steps } = await record(start, script, first);
    totalSteps = steps;
    for (const { step, flash, noteCount } of kept)
      yield { step, flash, notes: notes.slice(0, noteCount), totalSteps };
  }
}
