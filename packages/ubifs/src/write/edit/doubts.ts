// The survey finds the damage that an edit would build on or make worse. The full check finds the rest, but takes
// as long again. So it is asked only when something here is not as a clean unmount leaves it, and has the last word.
import { damaged } from '../../damage.ts';
import { slotValue } from '../../format/key.ts';
import { MasterFlag, type MasterValues } from '../../format/master-node.ts';
import { BLOCK_BYTES } from '../../format/node.ts';
import { firstMainLeb } from '../../format/superblock.ts';
import type { SpaceTable } from '../../read/space-table.ts';
import type { LebSource } from '../../source.ts';
import { totalsOf } from '../commit/budget.ts';
import { fieldOf, folderBytesOf, isFolder, type Files } from './files.ts';
import type { Space } from './space.ts';

export function countsAddUp(files: Files): boolean {
  // The root's first link is no name.
  let spareLinks = -1;
  for (const file of files.values()) {
    const { entries, attributes, blocks } = file;
    const size = fieldOf(file, 'size');
    spareLinks += (isFolder(file) ? 1 : fieldOf(file, 'links')) - entries.size - attributes.size;
    if (attributes.size !== fieldOf(file, 'attributeCount')) return false;
    if (blocks.length > 0 && slotValue(blocks.at(-1)!.slot) * BLOCK_BYTES >= size) return false;
    if (!isFolder(file)) continue;
    let links = 2;
    for (const { type } of entries.values()) if (type === 'directory') links++;
    if (folderBytesOf(file) !== size || links !== fieldOf(file, 'links')) return false;
  }
  return spareLinks === 0;
}

export function spaceAddsUp(space: Space, table: SpaceTable, master: MasterValues): boolean {
  const { geometry } = space;
  const first = firstMainLeb(geometry);
  const uses = space.uses().slice(0, master.lebCount - first);
  const totals = Object.entries(totalsOf(geometry, uses)) as [keyof MasterValues, number][];
  return (
    !(master.flags & MasterFlag.dirty) &&
    totals.every(([name, total]) => master[name] === total) &&
    uses.every(({ free, dirty }, at) => {
      const listed = table.uses.get(first + at) ?? { free: geometry.lebSize, dirty: 0 };
      return listed.free === free && listed.dirty === dirty;
    })
  );
}

/** Judges it in the largest volume that it can use: one that is yet to grow is no damage. */
export async function refuseIfDamaged(volume: LebSource, maxLebCount: number): Promise<void> {
  const { checkUbifs } = await import('../../check/check.ts');
  const { findings } = await checkUbifs(volume, { content: false, lebCount: maxLebCount });
  // No repair mends a file that does not decrypt, and an edit can remove it.
  const damage = findings.find(({ severity, reason }) => severity === 'damage' && reason !== 'undecryptable');
  if (damage) throw damaged(damage.reason, damage.message.replace(/\.$/, ''));
}
