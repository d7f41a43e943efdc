import { LAYOUT_VOLUME_ID } from '@ubi/media';
import type { Layers } from './layers.ts';

const IN_USE = ['fresh', 'used', 'scrub', 'unmovable'];

// A failure here is our bug and never the image's, so it is no UbiError.
function assert(holds: boolean, what: () => string): void {
  if (!holds) throw new Error(`Self-check: ${what()}.`);
}

/** Every block is in exactly one place, and the accounts add up. */
export function checkBooks({ blocks, lebs, volumes, keeper, io }: Layers): void {
  blocks.assertSound();
  let mapped = 0;
  for (const id of lebs.volumeIds) {
    // A volume that is being removed has lost its record already.
    const size = id === LAYOUT_VOLUME_ID ? 2 : (volumes.records.get(id)?.reservedLebs ?? Infinity);
    for (const [leb, { block }] of lebs.mappings(id)) {
      const { place, owner } = blocks.all[block]!;
      const agrees = IN_USE.includes(place) && owner?.volumeId === id && owner.leb === leb;
      assert(
        agrees && leb < size,
        () => `LEB ${id}:${leb} is mapped to block ${block}, which is ${place} or another's`,
      );
      mapped++;
    }
  }
  const count = (...places: string[]) => blocks.all.filter(({ place }) => places.includes(place)).length;
  assert(
    count(...IN_USE) === mapped,
    () => `${count(...IN_USE)} blocks are in use for ${mapped} mapped LEBs`,
  );
  for (const place of ['bad', 'corrupt', 'foreign'] as const) {
    assert(count(place) === blocks.lost[place], () => `the ${place} blocks are miscounted`);
  }
  if (io.guard.readOnlyReason) return;
  assert(count('held') === (keeper?.heldCount ?? 0), () => 'a block is held by nobody');
  const { availableLebs, badBlockReserve, shortfall } = volumes.space();
  const promised = [...volumes.records].reduce(
    (sum, [id, record]) => sum + record.reservedLebs - lebs.mappings(id).size,
    0,
  );
  const leaving = [...lebs.volumeIds].some((id) => id !== LAYOUT_VOLUME_ID && !volumes.records.has(id));
  const needed = promised + availableLebs + badBlockReserve - shortfall;
  assert(
    leaving || count('free', 'held', 'erase') >= needed,
    () => 'more blocks are promised than there are',
  );
}

/** The headers on flash agree with the tables. Headers that cannot be read are the flash's fault. */
export async function checkFlash({ blocks, lebs, io }: Layers): Promise<void> {
  for (const entry of blocks.all) {
    const { block, place, owner } = entry;
    assert(
      (place === 'bad') === (await io.isBad(block)),
      () => `block ${block} is ${place}, but not so marked`,
    );
    const isMapped = IN_USE.includes(place) && lebs.mappings(owner!.volumeId).get(owner!.leb)?.confirmed;
    if (!isMapped && (place !== 'free' || entry.unproven)) continue;
    const { ec, vid } = await io.readHeaders(block);
    if (vid.health === 'uncorrectable' || vid.decoded.state === 'corrupt' || ec.health === 'uncorrectable')
      continue;
    const found = vid.decoded.state === 'valid' ? vid.decoded.header : undefined;
    const agrees = found?.volumeId === owner?.volumeId && found?.leb === owner?.leb;
    assert(agrees, () => `the VID header of block ${block}, which is ${place}, says otherwise`);
    if (entry.unproven || ec.decoded.state !== 'valid') continue;
    assert(
      ec.decoded.header.eraseCount === entry.eraseCount,
      () => `the erase count of block ${block} is not its header's`,
    );
  }
}
