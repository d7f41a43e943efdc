import { repairImage, type Finding, type RepairResult } from '@ubi/image';
import type { DumpImage } from '../image.ts';

export interface Repaired extends RepairResult {
  /** The damage that is still there, since to mend it would take a guess. */
  readonly remaining: readonly Finding[];
}

/** Mends what can be mended without a guess, and checks the result. */
export async function repair(image: DumpImage): Promise<Repaired> {
  const result = await repairImage(image.ubi);
  const { findings } = await (await image.reopen()).check();
  return { ...result, remaining: findings.filter(({ severity }) => severity === 'damage') };
}
