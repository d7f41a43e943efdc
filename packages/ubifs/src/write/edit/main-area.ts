// Writes the LEBs of the main area that a plan calls for.
import { isErased } from '@ubi/media';
import { damaged } from '../../damage.ts';
import { describePlace, footprint, nodeFault, typeOf, type Place } from '../../format/node.ts';
import { Flash } from '../../read/flash.ts';
import { BranchList, writeIndex } from '../commit/index-writer.ts';
import { pad, type Sequence } from '../nodes.ts';
import { NOWHERE, type Leaf } from './files.ts';
import type { Commit, LebWrite } from './plan-commit.ts';
import type { Sized } from './pools.ts';
import type { Space } from './space.ts';
import { readExactly, type LebStore } from './volume.ts';

type Part = { readonly offset: number; readonly bytes: Uint8Array };

function checked(node: Uint8Array, place: Place): Uint8Array {
  const fault = nodeFault(node, typeOf(node));
  if (fault) throw damaged('bad-node', `the node at ${describePlace(place)} ${fault} on a second reading`);
  return node;
}

/** A LEB as it reads now, with what is unreadable as erased. */
async function readAfresh(
  volume: LebStore,
  leb: number,
): Promise<{ bytes: Uint8Array; unreadable: boolean }> {
  const flash = new Flash(volume);
  return { bytes: await flash.read(leb, 0, flash.lebSize), unreadable: flash.metUnreadable };
}

function partsOf(lebBytes: Uint8Array, places: readonly Place[]): Part[] {
  return places.map((place) => {
    const { offset, length } = place;
    checked(lebBytes.subarray(offset, offset + length), place);
    return { offset, bytes: lebBytes.subarray(offset, offset + footprint(length)) };
  });
}

/** A LEB's contents up to `end`: the parts, and padding between them. */
export function compose(parts: readonly Part[], end: number): Uint8Array {
  const contents = new Uint8Array(end);
  let at = 0;
  for (const { offset, bytes } of parts.toSorted((a, b) => a.offset - b.offset)) {
    pad(contents.subarray(at, offset));
    contents.set(bytes, offset);
    at = offset + footprint(bytes.length);
  }
  pad(contents.subarray(at));
  return contents;
}

/** The bytes of a leaf that lies where `space` says. */
export async function readLeaf(volume: LebStore, space: Space, leaf: Leaf): Promise<Uint8Array> {
  const place = space.placeOf(leaf);
  return leaf.bytes ?? checked(await readExactly(volume, place.leb, place.offset, place.length), place);
}

/** The sealed nodes of the commit's index, and where its root lies. */
export async function buildIndex({ after, index }: Commit, sequence: Sequence) {
  const branches = new BranchList(sequence.auth);
  for (const leaf of after.leaves) {
    // A leaf from the flash keeps the hash that was verified: one of what is there now would sign anything.
    const hash = leaf.leb === NOWHERE ? sequence.auth?.hash(leaf.bytes!) : leaf.hash;
    branches.set(branches.reserve(), leaf.inode, leaf.slot, after.placeOf(leaf), hash);
  }
  const nodes = new Map<Sized, Uint8Array>();
  const root = await writeIndex(branches, after.geometry.fanout, (node) => {
    const { item, place } = index[nodes.size]!;
    nodes.set(item, sequence.seal(node));
    return place;
  });
  return { nodes, root };
}

/** `loaded` has the bytes of the index's nodes, and of any leaf that must not be read from flash. */
export async function writeMainLeb(
  volume: LebStore,
  before: Space,
  write: LebWrite,
  loaded: ReadonlyMap<Sized, Uint8Array>,
) {
  const { leb, copies, keeps, adds, end } = write;
  const parts = keeps.length > 0 ? partsOf((await readAfresh(volume, leb)).bytes, keeps) : [];
  if (copies !== undefined) {
    const bytes = await readExactly(volume, copies, 0, before.lebs[copies]!.end);
    partsOf(bytes, before.live.get(copies)!.places);
    parts.push({ offset: 0, bytes });
  }
  for (const { offset, item } of adds) {
    parts.push({ offset, bytes: loaded.get(item) ?? (await readLeaf(volume, before, item as Leaf)) });
  }
  const contents = compose(parts, end);
  // A cut leaves a torn page only in a LEB that counts as empty, which nothing reads. It is erased first, since
  // pages that look erased may have been programmed.
  if ((before.lebs[leb]?.kind ?? 'empty') !== 'empty') return volume.changeLeb(leb, contents);
  await volume.eraseLeb(leb);
  await volume.writeLeb(leb, contents);
}

/** Returns whether there was anything to erase. */
export async function eraseIfWritten(volume: LebStore, leb: number): Promise<boolean> {
  const { bytes, unreadable } = await readAfresh(volume, leb);
  if (isErased(bytes) && !unreadable) return false;
  await volume.eraseLeb(leb);
  return true;
}

/**
 * Leaves nothing in the main area but the nodes that count, where they are. Dirt turns into padding, so the space
 * table stays true whenever a cut comes. Returns whether anything was written.
 */
export async function wipeDirt(volume: LebStore, space: Space): Promise<boolean> {
  let wrote = false;
  const beyond = Array.from(
    { length: volume.lebCount - space.lebs.length },
    (_, at) => space.lebs.length + at,
  );
  for (const leb of [...space.find(({ kind }) => kind === 'empty'), ...beyond]) {
    if (await eraseIfWritten(volume, leb)) wrote = true;
  }
  for (const leb of space.find(({ kind }) => kind !== 'empty')) {
    const { bytes, unreadable } = await readAfresh(volume, leb);
    const clean = compose(partsOf(bytes, space.live.get(leb)?.places ?? []), space.lebs[leb]!.end);
    if (
      !unreadable &&
      isErased(bytes.subarray(clean.length)) &&
      clean.every((byte, at) => byte === bytes[at])
    )
      continue;
    await volume.changeLeb(leb, clean);
    wrote = true;
  }
  return wrote;
}
