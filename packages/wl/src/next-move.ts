import type { Entry } from './entry.ts';
import type { Ledger } from './ledger.ts';
import type { WearPolicy } from './policy.ts';
import type { Supply } from './seams.ts';

/** The block whose data should move next: one with flipped bits, one that the supply wants, or the least worn. */
export function chooseMove(
  ledger: Ledger,
  supply: Supply | undefined,
  policy: WearPolicy,
): Entry | undefined {
  if (ledger.scrub.first) return ledger.scrub.first;
  const wanted = supply?.blockToVacate();
  if (wanted !== undefined) return ledger.entries[wanted];
  const target = supply?.nextMoveTarget() ?? (ledger.free.size ? policy.pickForMove(ledger.free) : undefined);
  if (!target || ledger.used.size === 0) return undefined;
  const coldest = ledger.used.at(0);
  const spare = Math.min(
    (ledger.free.size ? ledger.free.at(0) : target).eraseCount,
    (ledger.leastWornToErase ?? target).eraseCount,
  );
  return policy.shouldMove(coldest.eraseCount, target.eraseCount, spare) ? coldest : undefined;
}
