import { pick, type Random } from '../random.ts';
import type { Action, Subject } from './action.ts';

export const UPKEEP_CALLS = ['flush', 'scrub', 'flipBits', 'failBlock'] as const;
export type UpkeepCall = (typeof UPKEEP_CALLS)[number];

/** A flush or a detach: either makes the unmaps before it durable. */
export function startFlush({ model }: Pick<Subject, 'model'>, label: string, result: Promise<void>): Action {
  const unmaps = [...model.unmaps];
  return {
    label,
    result,
    returned: () => unmaps.forEach(([leb, version]) => leb.settle(version, model.time)),
  };
}

/** Whether the reserve would bear another bad block, once those that are failing already have been found. */
export function canBearFailure({ device, flash }: Omit<Required<Subject>, 'model'>): boolean {
  const copy = flash.snapshot();
  copy.faults = {};
  const { blocks, badBlockReserve, pageSize } = device.info();
  let spare = badBlockReserve;
  for (const [block, { state }] of blocks.entries()) {
    if (state === 'bad' || spare === 0) continue;
    try {
      copy.erase(block);
      copy.write(block, 0, new Uint8Array(pageSize));
    } catch {
      spare--;
    }
  }
  return spare > 1;
}

/** These change no contents. The last two are the flash's doing. */
export function startUpkeep(subject: Subject, kind: UpkeepCall, random: Random): Action | undefined {
  const { device, flash } = subject;
  if (kind === 'flush') return startFlush(subject, kind, device.flush());
  const { blocks, dataOffset } = device.info();
  const wanted = pick(random, ['used', 'used', 'free', 'fastmap', 'erase']);
  const candidates = [...blocks.keys()].filter((block) => blocks[block]!.state === wanted);
  if (!candidates.length) return undefined;
  const block = pick(random, candidates);
  if (kind === 'scrub') return { label: kind, result: device.scrub({ block, force: random(2) === 0 }) };
  if (flash?.geometry.kind !== 'nand') return undefined;
  if (kind === 'flipBits') flash.flipBits(block, random(2 * dataOffset));
  else if (canBearFailure({ device, flash }))
    flash.failBlock(block, pick(random, ['write', 'erase', undefined]));
  return undefined;
}
