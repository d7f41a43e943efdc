// All that is learnt about one image when it is opened. Damage is recorded here, never thrown.
import { inspectValid, scan, type Inspection, type Survey } from '@ubi/attach';
import { BlockIo, openBlockIo } from '@ubi/io';
import { counted, FASTMAP_ANCHOR_VOLUME_ID, UbiError, type VolumeRecord, type Warning } from '@ubi/media';
import { MAX_BLOCK_COUNT, type Mtd } from '@ubi/mtd';
import { accountSpace, readTable, type Space, type TableReading } from '@ubi/vmt';
import { blockSourceOf } from '../correction.ts';
import { fileFlash } from '../file-flash.ts';
import { assumeChip, type Chip, type ChipOptions } from '../find/assume.ts';
import type { FindOptions } from '../find/find.ts';
import type { BlockKind, Doubt, FoundImage } from '../find/found.ts';
import type { ByteSource } from '../source.ts';
import { writeCountOf } from '../write-count.ts';
import { isWorn, takeCensus, type Census } from './census.ts';
import { judgeFastmap, type FastmapVerdict } from './fastmap.ts';
import { findScrambling } from './scrambled.ts';
import { findStrays } from './strays.ts';

export interface OpenOptions extends FindOptions, ChipOptions {
  /** For an image with no free blocks: the bytes of the flash that it must fit. */
  readonly flashSize?: number;
  /** The bytes of the whole chip, if this is a partition: sets the bad-block reserve. */
  readonly chipSize?: number;
  /** Reads what a scan finds, whatever the fastmap says. */
  readonly forceScan?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneBlocks: number, totalBlocks: number) => void;
}

/** Where in a file an image lies. One on a plain `Mtd` has none. */
export interface Placement {
  readonly source: ByteSource;
  readonly found: FoundImage;
  readonly chip: Chip;
  /** The kinds of block that count as bad. */
  readonly bad: readonly BlockKind[];
}

export interface ImageState {
  readonly file?: Placement;
  readonly mtd: Mtd;
  readonly io: BlockIo;
  /** As Linux would see it: by the fastmap, if that is in force. */
  readonly survey: Survey;
  readonly census: Census;
  readonly fastmap: FastmapVerdict;
  readonly table: TableReading;
  readonly records: ReadonlyMap<number, VolumeRecord>;
  /** Not a whole chip, but blocks to flash to one. */
  readonly compact: boolean;
  /** The blocks of the flash that the volumes must fit, where that is known. */
  readonly flashBlocks?: number;
  readonly chipBlocks?: number;
  /** Why no volume can be read. */
  readonly unreadable?: { readonly reason: string; readonly message: string };
  /** Blocks without a header that show no sign of being UBI's. They are left alone, and give no room. */
  readonly strays: readonly number[];
  /** How many writes the image had had when it was read. */
  readonly writesSeen: number;
  readonly doubts: readonly Doubt[];
  /** A doubt about the image's bounds or layout, under which an edit could destroy data. */
  readonly refusesEdits?: Warning;
  /** An edit has made all this out of date. */
  edited: boolean;
}

export function toBlocks(bytes: number | undefined, pebSize: number): number | undefined {
  if (bytes === undefined) return undefined;
  if (!(bytes > 0) || bytes % pebSize !== 0) {
    throw new UbiError('EINVAL', 'bad-size', `${bytes} bytes are no whole number of ${pebSize}-byte blocks.`);
  }
  if (bytes / pebSize > MAX_BLOCK_COUNT) {
    throw new UbiError(
      'EFBIG',
      'too-many-blocks',
      `${bytes} bytes are more than our limit of ${MAX_BLOCK_COUNT} blocks.`,
    );
  }
  return bytes / pebSize;
}

export const reservedLebs = ({ records }: Pick<ImageState, 'records'>) =>
  [...records.values()].reduce((sum, record) => sum + record.reservedLebs, 0);

/** How the volumes would fit a flash of `blockCount`. Only the image's own flash has its bad blocks. */
export function spaceOn(
  state: ImageState,
  blockCount: number,
  own = !state.compact,
  reserved = reservedLebs(state),
): Space {
  const { io, file, chipBlocks = 0, mtd } = state;
  const { bad, blank, corrupt, foreign } = state.census.blocks;
  return accountSpace({
    layout: io.layout,
    blockCount,
    chipBlockCount: Math.max(chipBlocks, blockCount, own ? (mtd.geometry.chipBlockCount ?? 0) : 0),
    canHaveBadBlocks: own || !file ? mtd.isBad !== undefined : file.chip.flashKind === 'nand',
    badBlocks: own ? bad + blank : 0,
    unusableBlocks: own ? corrupt + foreign + state.strays.length : 0,
    reservedLebs: reserved,
  });
}

/** Refuses volumes that leave UBI less than it wants of a flash of `blockCount`. */
export function assertFits(space: Space, blockCount: number): void {
  const lacking = space.shortfall + space.badBlockReserveWanted - space.badBlockReserve;
  if (lacking === 0) return;
  const message = `There is no room: the volumes and UBI's reserves need ${lacking} more than the flash's ${counted(blockCount, 'block')}.`;
  throw new UbiError('ENOSPC', 'no-space', message);
}

export function assertCurrent(state: ImageState): void {
  if (state.edited)
    throw new UbiError('ESTALE', 'edited', 'The image was edited since it was opened: open it again.');
}

export function assertReadable(state: ImageState): void {
  assertCurrent(state);
  if (!state.unreadable) return;
  const { reason, message } = state.unreadable;
  const doubt = state.refusesEdits ? ` ${state.refusesEdits.message}` : '';
  throw new UbiError('EINVAL', reason, `${message}${doubt} \`salvageVolumes\` saves what can be saved.`);
}

/** Whether the file is less than a chip. Volumes that overflow it by more than its own reserves show that it is. */
function isCompact({ blocks }: FoundImage, census: Census, records: ImageState['records']): boolean {
  // A chip that lost power may have all its room in blocks that wait to be erased.
  const hasRoom =
    blocks.includes('free') || blocks.includes('erased') || blocks.includes('leftover') || isWorn(census);
  return !hasRoom || reservedLebs({ records }) + 4 > blocks.length;
}

/** Finding the image has read its headers. Those that are valid need not be read again. */
function inspectFound({ found: { slots, blocks }, bad }: Placement): (Inspection | undefined)[] {
  return slots.map(({ state, ec, vid }, block) => {
    if (bad.includes(blocks[block]!)) return { state: 'bad', block, eraseCount: 0 };
    return state === 'used' || state === 'free' ? inspectValid(block, ec, vid) : undefined;
  });
}

async function surveyBlocks(
  io: BlockIo,
  file: Placement | undefined,
  { signal, onProgress, forceScan }: OpenOptions,
): Promise<Pick<ImageState, 'survey' | 'census' | 'fastmap'>> {
  signal?.throwIfAborted();
  const inspected = file && inspectFound(file);
  const scanned = await scan(io, { signal, onProgress, inspected });
  const { fastmap, survey } = await judgeFastmap(io, scanned, inspected, forceScan);
  return { survey, census: takeCensus(survey, file?.found.blocks), fastmap };
}

async function examine(
  mtd: Mtd,
  io: BlockIo,
  file: Placement | undefined,
  options: OpenOptions,
): Promise<ImageState> {
  const writesSeen = (file ? writeCountOf(file.source, file.found.offset) : writeCountOf(mtd)).count;
  const { survey, census, fastmap } = await surveyBlocks(io, file, options);
  const table = await readTable(io, survey);
  const records = table.state === 'valid' ? table.records : new Map<number, VolumeRecord>();
  const compact = file !== undefined && isCompact(file.found, census, records);
  const { pebSize } = io.layout;
  const chipBlocks = toBlocks(options.chipSize, pebSize);
  const asked = toBlocks(options.flashSize, pebSize);
  const { blockCount } = mtd.geometry;
  if (!compact && ((asked ?? blockCount) !== blockCount || (chipBlocks ?? blockCount) < blockCount)) {
    const message = `This is a whole flash of ${blockCount * pebSize} bytes, and the size given contradicts that. \`convertImage\` with \`size\` makes one of another size.`;
    throw new UbiError('EINVAL', 'wrong-flash-size', message);
  }
  const flashBlocks = compact ? (asked ?? chipBlocks) : blockCount;
  const unreadable =
    survey.refusals.find(({ reason }) => reason === 'same-sequence') ??
    (table.state === 'refused' ? table : undefined);
  const scrambled = table.state === 'refused' ? await findScrambling(io, survey) : undefined;
  // A fastmap lists every block of its flash, so one that fits shows that there is no second.
  const doubts = [...(file?.found.doubts ?? []), ...(scrambled ? [scrambled] : [])].filter(
    ({ reason }) => reason !== 'two-partitions' || fastmap.state !== 'fits',
  );
  return {
    file,
    mtd,
    io,
    survey,
    census,
    fastmap,
    table,
    records,
    compact,
    flashBlocks,
    chipBlocks,
    unreadable,
    strays: await findStrays({ io, survey, file }),
    writesSeen,
    doubts,
    refusesEdits: doubts.find(({ refusesEdits }) => refusesEdits),
    edited: false,
  };
}

export async function examineFile(
  source: ByteSource,
  found: FoundImage,
  options: OpenOptions,
): Promise<ImageState> {
  const chip = await assumeChip(source, found, options);
  // Whoever formatted the free blocks would have formatted the blank ones too, had they been good.
  const formatted = found.blocks.includes('free');
  // NOR has no bad blocks, and its fastmap must list a blank one as a block to erase.
  const listsAll =
    chip.flashKind === 'nor' && found.slots.some(({ vid }) => vid?.volumeId === FASTMAP_ANCHOR_VOLUME_ID);
  const bad: BlockKind[] =
    formatted && !listsAll ? ['bad', 'leftover', 'erased', 'zeroed'] : ['bad', 'leftover'];
  const blocks = blockSourceOf(source, found);
  const mtd = fileFlash(blocks.source, blocks.found, chip, {
    bad,
    isDamaged: blocks.isDamaged,
    chipBlockCount: toBlocks(options.chipSize, found.pebSize),
  });
  return examine(mtd, new BlockIo(mtd, chip.layout), { source, found, chip, bad }, options);
}

export async function examineMtd(mtd: Mtd, options: OpenOptions): Promise<ImageState> {
  const state = await examine(mtd, await openBlockIo(mtd), undefined, options);
  if (state.survey.blocks.some(({ ec, vid }) => ec ?? vid)) return state;
  throw new UbiError(
    'EINVAL',
    'not-ubi',
    'There is no UBI on the flash: no block has a header. `formatFlash` makes it UBI.',
  );
}
