import { counted, UbiError } from '@ubi/media';
import type { EmulatedFlash, Tear } from '@ubi/mtd-emu';

/** One change of the flash. `idle` stands for the time after the last. */
export type Step = { readonly step: number } & (
  | {
      readonly operation: 'write';
      readonly block: number;
      readonly offset: number;
      readonly data: Uint8Array;
    }
  | { readonly operation: 'erase' | 'markBad'; readonly block: number }
  | { readonly operation: 'idle' }
);

/** A power cut: the step that it hits, counted from 0 at each boot, and what it leaves of it. */
export type Cut = Step & { readonly tear: Tear };

const TEARS: readonly Tear[] = ['undone', 'partial', 'garbage', 'done'];

export function tearsOf({ operation }: Step): readonly Tear[] {
  if (operation === 'idle') return ['undone'];
  return operation === 'markBad' ? ['undone', 'done'] : TEARS;
}

/** Such as "12p-3g": step 12 is partly done, then step 3 of the recovery leaves garbage. "e" is for early erases. */
export function idOf(cuts: readonly Cut[], early: boolean): string {
  return (early ? 'e' : '') + cuts.map(({ step, tear }) => `${step}${tear[0]}`).join('-');
}

export function checkId(id: string): void {
  if (/^e?\d+[upgd](-\d+[upgd])*$/.test(id)) return;
  throw new UbiError('EINVAL', 'bad-replay-id', `"${id}" is no replay id. One looks like 12p or 12p-3g.`);
}

/** In words, such as "step 12, a write of 512 bytes at 7:1024, is partly done". */
export function describeCut(cut: Cut): string {
  if (cut.operation === 'idle') return `after the last of ${counted(cut.step, 'step')}`;
  const what =
    cut.operation === 'write'
      ? `a write of ${counted(cut.data.length, 'byte')} at offset ${cut.offset} of block ${cut.block}`
      : `${cut.operation === 'erase' ? 'the erase' : 'the bad mark'} of block ${cut.block}`;
  const how = { undone: 'not begun', partial: 'partly done', garbage: 'left as garbage', done: 'just done' };
  return `at step ${cut.step}, with ${what} ${how[cut.tear]}`;
}

/** The chip that `cut` leaves, given the chip just before its step. The seed decides where the tear falls. */
export function applyCut(before: EmulatedFlash, cut: Cut, seed: number): EmulatedFlash {
  const flash = before.snapshot({ seed });
  if (cut.operation === 'idle' || cut.tear === 'undone') return flash;
  flash.cutPower({ after: 0, tear: cut.tear });
  try {
    if (cut.operation === 'write') flash.write(cut.block, cut.offset, cut.data);
    else flash[cut.operation]!(cut.block);
  } catch (error) {
    if (flash.powered) throw error;
  }
  flash.restorePower();
  return flash;
}
