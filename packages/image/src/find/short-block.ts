// A block that has lost bytes is followed too early by the next one, whose header then lies inside it.
import { HEADER_BYTES } from '@ubi/media';
import type { ByteSource } from '../source.ts';
import { blockPosition, sameOffsets } from './grid.ts';
import type { Run } from './place.ts';
import { searchHeaders, type Sighting } from './search.ts';
import { Surveyor, tableIn } from './survey.ts';

/** An inner image may have larger blocks than the outer one, and so no header in most LEBs. */
const LEBS_SEARCHED = 16;

/** The first header of the run's own image that starts among a block's data. */
async function findInside(source: ByteSource, { grid, identity }: Run, block: number) {
  const from = blockPosition(grid, block) + identity.dataOffset;
  const end = Math.min(blockPosition(grid, block + 1) + HEADER_BYTES - 1, grid.end);
  for await (const sighting of searchHeaders(source, from, end)) {
    const { header } = sighting;
    if (header.imageSequence === identity.imageSequence && sameOffsets(header, identity)) return sighting;
  }
  return undefined;
}

/** Whether the header is a volume's data: that of an image which starts with it, or earlier in the volume. */
async function isNested(source: ByteSource, run: Run, block: number, { position, header }: Sighting) {
  const { grid, slots } = run;
  const own = slots[block]!.vid;
  if (!own || tableIn(slots[block])) return false;
  const inner = await new Surveyor(source, { ...grid, offset: position }, header).look(0);
  if (tableIn(inner)?.leb === 0) return true;
  for (const [other, { vid }] of slots.slice(0, run.count).entries()) {
    const isEarlier =
      vid?.volumeId === own.volumeId && vid.leb < own.leb && vid.leb >= own.leb - LEBS_SEARCHED;
    if (isEarlier && (await findInside(source, run, other))) return true;
  }
  return false;
}

/** The block that starts inside the run's last one, if that is short. */
export async function findAfterShortBlock(source: ByteSource, run: Run): Promise<Sighting | undefined> {
  const { slots, count, markerAt } = run;
  if (markerAt !== undefined || count === 0 || slots[count]?.ec) return undefined;
  const sighting = await findInside(source, run, count - 1);
  return sighting && !(await isNested(source, run, count - 1, sighting)) ? sighting : undefined;
}
