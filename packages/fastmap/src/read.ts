import { assembleVolumes, inspectBlock, type BlockReport, type Inspection, type Survey } from '@ubi/attach';
import type { BlockReader } from '@ubi/io';
import {
  counted,
  FASTMAP_ANCHOR_VOLUME_ID,
  FASTMAP_DATA_VOLUME_ID,
  fastmapBlockCount,
  LAYOUT_VOLUME_ID,
} from '@ubi/media';
import { ANCHOR_BLOCKS, decodeBlocks, decodeFastmap, demand, Unusable, type Fastmap } from './format.ts';

export type FastmapReading = {
  /** The first blocks, which a scan need not read again. */
  readonly inspected: readonly Inspection[];
} & (
  | { readonly state: 'valid'; readonly survey: Survey; readonly fastmapBlocks: readonly number[] }
  | { readonly state: 'absent' }
  | { readonly state: 'invalid'; readonly why: string }
);

/** By block number, those that have been inspected already and need not be read again. */
type Known = readonly (Inspection | undefined)[];

/** Oldest first. */
export function findAnchors(blocks: readonly BlockReport[]): BlockReport[] {
  return blocks
    .filter(({ state, vid }) => state === 'fastmap' && vid?.volumeId === FASTMAP_ANCHOR_VOLUME_ID)
    .sort((a, b) => Number(a.vid!.sequence - b.vid!.sequence));
}

/** Reads each block's headers at most once, and checks that all belong to one image. */
class Inspector {
  readonly seen = new Map<number, Inspection>();
  imageSequence = 0;
  maxSequence = 0n;
  readonly #io: BlockReader;
  readonly known: Known;

  constructor(io: BlockReader, known: Known) {
    this.#io = io;
    this.known = known;
  }

  admit(report: Inspection): Inspection {
    const { block, state, ec, vid } = report;
    demand(state !== 'corrupt' && state !== 'foreign', `block ${block} is ${state}`);
    this.imageSequence ||= ec?.imageSequence ?? 0;
    demand(
      !ec?.imageSequence || ec.imageSequence === this.imageSequence,
      `block ${block} is of another image`,
    );
    if (vid && vid.sequence > this.maxSequence) this.maxSequence = vid.sequence;
    this.seen.set(block, report);
    return report;
  }

  async inspect(block: number): Promise<Inspection> {
    return this.seen.get(block) ?? this.admit(this.known[block] ?? (await inspectBlock(this.#io, block)));
  }
}

async function load(io: BlockReader, inspector: Inspector, anchor: number): Promise<Fastmap> {
  const { lebSize } = io.layout;
  const { blockCount } = io.geometry;
  const count = fastmapBlockCount(io.layout, blockCount);
  const bytes = new Uint8Array(count * lebSize);
  const readPart = async (block: number, index: number) => {
    const { ec, vid } = await inspector.inspect(block);
    const volumeId = index ? FASTMAP_DATA_VOLUME_ID : FASTMAP_ANCHOR_VOLUME_ID;
    demand(ec && vid?.volumeId === volumeId, `block ${block} is not the part of it that it should be`);
    const health = await io.readData(block, 0, bytes.subarray(index * lebSize, (index + 1) * lebSize));
    demand(health !== 'uncorrectable', `its block ${block} cannot be read`);
  };
  await readPart(anchor, 0);
  const blocks = decodeBlocks(bytes, blockCount);
  demand(
    blocks.length === count,
    `it has ${counted(blocks.length, 'block')}, where flash of this size needs ${count}`,
  );
  demand(
    blocks[0]!.block === anchor,
    `its anchor is in block ${anchor}, but was written to ${blocks[0]!.block}`,
  );
  for (let index = 1; index < count; index++) await readPart(blocks[index]!.block, index);
  return decodeFastmap(bytes, blockCount);
}

/** Every block as the fastmap lists it, but for the pools' blocks, which are read. */
async function listBlocks(io: BlockReader, inspector: Inspector, fastmap: Fastmap): Promise<BlockReport[]> {
  const { blockCount } = io.geometry;
  const blocks = new Array<BlockReport | undefined>(blockCount).fill(undefined);
  const list = (report: BlockReport) => {
    if (blocks[report.block]) throw new Unusable(`it lists block ${report.block} twice`);
    blocks[report.block] = report;
  };
  for (const { block } of fastmap.blocks) list(await inspector.inspect(block));
  // To spread an object, or word a message for `demand`, for each block would take longer than all the rest.
  for (const { block, eraseCount } of fastmap.free) list({ block, eraseCount, state: 'free' });
  fastmap.erase.forEach((dead, position) => list({ ...dead, state: 'erase', cause: 'listed', position }));

  const unclaimed = new Map<number, Fastmap['used'][number]>();
  fastmap.used.concat(fastmap.scrub).forEach((used) => unclaimed.set(used.block, used));
  demand(unclaimed.size === fastmap.used.length + fastmap.scrub.length, 'it lists a used block twice');
  const toScrub = new Set(fastmap.scrub.map(({ block }) => block));
  const volumeIds = new Set(fastmap.volumes.map(({ id }) => id));
  demand(volumeIds.size === fastmap.volumes.length, 'it lists a volume twice');
  for (const { id: volumeId, lebs } of fastmap.volumes) {
    lebs.forEach(({ block }, leb) => {
      const used = unclaimed.get(block);
      if (!used) throw new Unusable(`it maps a LEB to block ${block}, which is not one of its used blocks`);
      unclaimed.delete(block);
      const { eraseCount } = used;
      list({ block, eraseCount, state: 'used', owner: { volumeId, leb }, needsScrub: toScrub.has(block) });
    });
  }
  for (const dead of unclaimed.values())
    list({ ...dead, state: 'erase', cause: 'listed', position: blockCount });

  for (const block of fastmap.pools.flatMap((pool) => pool.blocks)) {
    const report = await inspector.inspect(block);
    demand(report.ec && report.state !== 'fastmap', `block ${block} of its pools is damaged or out of place`);
    demand(
      report.state !== 'used' || volumeIds.has(report.owner.volumeId),
      `block ${block} is of a volume that it lacks`,
    );
    list(report);
  }

  let badCount = 0;
  for (let block = 0; block < blockCount; block++) {
    const known = inspector.known[block];
    const bad = known ? known.state === 'bad' : await io.isBad(block);
    if (bad === (blocks[block] !== undefined))
      throw new Unusable(bad ? `it uses bad block ${block}` : `it leaves out block ${block}`);
    if (!bad) continue;
    blocks[block] = { state: 'bad', block, eraseCount: 0 };
    badCount++;
  }
  demand(
    badCount === fastmap.badCount,
    `it counts ${counted(fastmap.badCount, 'bad block')}, not ${badCount}`,
  );
  return blocks as BlockReport[];
}

/** What a block is, given what the fastmap listed and what its headers say now. */
function reconcile(listed: BlockReport, seen: Inspection): BlockReport {
  const misplaced = `block ${seen.block} does not hold what it says`;
  if (listed.state === 'erase') return seen.state === 'fastmap' ? seen : listed;
  if (listed.state === 'free') {
    demand(seen.ec && !seen.vid, misplaced);
    // Even if its bits have flipped: a cut in its erase would leave a ruined block that the fastmap calls
    // free. It is read through before its first use, and renewed then.
    return { ...listed, eraseCount: seen.eraseCount, ec: seen.ec };
  }
  if (listed.state === 'used' && seen.vid) {
    demand(seen.vid.volumeId === listed.owner.volumeId && seen.vid.leb === listed.owner.leb, misplaced);
    if (listed.needsScrub) return { ...listed, ec: seen.ec, vid: seen.vid };
  }
  return seen.ec ? seen : { ...seen, eraseCount: listed.eraseCount };
}

async function survey(io: BlockReader, inspector: Inspector, fastmap: Fastmap): Promise<Survey> {
  const blocks = await listBlocks(io, inspector, fastmap);
  // The table is needed at once. So is each static volume's last header: Linux updates a volume
  // without writing a fastmap, whose length for it is then wrong.
  for (const { id, type, lebs } of fastmap.volumes) {
    if (type !== 'static' && id !== LAYOUT_VOLUME_ID) continue;
    for (const { block } of [...lebs.values()].reverse()) {
      if ((await inspector.inspect(block)).vid && type === 'static') break;
    }
  }
  for (const [block, seen] of inspector.seen) blocks[block] = reconcile(blocks[block]!, seen);

  const { volumes, refusals } = await assembleVolumes(io, blocks, (volumeId) => {
    const { type, dataPad } = fastmap.volumes.find(({ id }) => id === volumeId)!;
    return { type, dataPad, usedLebs: 0 };
  });
  demand(!refusals[0], `its blocks conflict (${refusals[0]?.message})`);
  const { imageSequence, maxSequence } = inspector;
  return { blocks, volumes, refusals, imageSequence, maxSequence, mustBeReadOnly: false };
}

/** Describes the chip from its newest fastmap and that one's pools. Never writes, nor reads the `known` blocks' headers again. */
export async function readFastmap(
  io: BlockReader,
  known: readonly (Inspection | undefined)[] = [],
): Promise<FastmapReading> {
  const inspected: Inspection[] = [];
  if (io.geometry.blockCount <= ANCHOR_BLOCKS) return { state: 'absent', inspected };
  while (inspected.length < ANCHOR_BLOCKS)
    inspected.push(known[inspected.length] ?? (await inspectBlock(io, inspected.length)));
  const anchor = findAnchors(inspected).at(-1);
  if (!anchor) return { state: 'absent', inspected };
  try {
    const inspector = new Inspector(io, known);
    for (const report of inspected) inspector.admit(report);
    const fastmap = await load(io, inspector, anchor.block);
    const fastmapBlocks = fastmap.blocks.map(({ block }) => block);
    return { state: 'valid', inspected, fastmapBlocks, survey: await survey(io, inspector, fastmap) };
  } catch (error) {
    if (error instanceof Unusable) return { state: 'invalid', why: error.message, inspected };
    throw error;
  }
}
