import type { Device } from '@ubi/device';
import { counted, UbiError, warned } from '@ubi/media';
import { checkHeaders, type Finding } from '../read/check.ts';
import type { UbiImage } from '../read/image.ts';
import { findStrays } from '../read/strays.ts';
import { perform, type EditResult } from './edit.ts';
import { assertEditable } from './editable.ts';
import { warnOfStrays } from './warnings.ts';

export interface RepairResult extends EditResult {
  /** Each finding that was mended, with what was done about it. */
  readonly repaired: readonly (Finding & { readonly remedy: string })[];
}

const REMEDIES: Readonly<Record<string, string>> = {
  'table-copy': 'Restored it from the other copy',
  'no-volume-table': 'Wrote an empty volume table',
  'bad-ec-header': 'Gave the data a sound header',
  'bit-flips': 'Moved the data',
  'bad-fastmap': 'Removed the fastmap',
  'fastmap-differs': 'Removed the fastmap',
};

/** Linux keeps a fastmap in the first 64 blocks, and none on a chip that has no more. */
export function assertFastmapPossible(blockCount: number): void {
  if (blockCount > 64) return;
  throw new UbiError(
    'EINVAL',
    'too-small-for-fastmap',
    `The flash is too small for a fastmap: it has ${counted(blockCount, 'block')}, and Linux wants more than 64.`,
  );
}

/** Mends every finding of `checkImage` that is `repairable`. With none, nothing is written. */
export async function repairImage(image: UbiImage): Promise<RepairResult> {
  const { state } = image;
  assertEditable(state, { repairing: true });
  const repaired = (await checkHeaders(state))
    .filter(({ repairable }) => repairable)
    .map((finding) => ({ ...finding, remedy: REMEDIES[finding.reason] ?? 'Erased' }));
  if (repaired.length === 0) return { repaired, ...warned([warnOfStrays(await findStrays(state))]) };
  // An attach mends all that it sees, but one by a fastmap reads few headers.
  async function change(device: Device): Promise<void> {
    if (device.info().attachedBy !== 'fastmap') return;
    const blocks = repaired.flatMap((finding) => finding.blocks ?? []);
    for (const block of blocks) await device.scrub({ block, force: true });
  }
  return { repaired, ...(await perform(state, { repairing: true, change })) };
}

/** Adds a fastmap, or replaces or removes the one that is there. */
export async function setFastmap(image: UbiImage, wanted: boolean): Promise<EditResult> {
  const { state } = image;
  assertEditable(state);
  if (!wanted && state.survey.blocks.every((report) => report.state !== 'fastmap'))
    return warned([{ reason: 'no-fastmap', message: 'There was no fastmap.' }]);
  if (wanted && state.compact) {
    const message =
      'A fastmap names the blocks of a whole chip, and this image is compact. `formatFile` can flash it to a chip and add one.';
    throw new UbiError('EINVAL', 'compact-image', message);
  }
  if (wanted) assertFastmapPossible(state.mtd.geometry.blockCount);
  return perform(state, { fastmap: wanted, change: async () => {} });
}
