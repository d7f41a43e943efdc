import type { BlockReport, EraseCause } from '@ubi/attach';
import { counted, warned, type EcHeader, type Layout, type VidHeader, type Warned } from '@ubi/media';
import { blockPosition, type Spare } from '../find/grid.ts';
import { nameState, type BlockStateName } from './census.ts';
import { describeDoubts } from './doubts.ts';
import { warnOfShortness } from './losses.ts';
import { spaceOn, type ImageState } from './state.ts';
import { describeVolume, type VolumeInfo } from './volume.ts';

export interface BlockInfo {
  readonly block: number;
  /** Where it starts in the file. */
  readonly position: number;
  readonly state: BlockStateName;
  /** Why it is to be erased. */
  readonly cause?: EraseCause;
  /** The headers, where they are valid. */
  readonly ec?: EcHeader;
  readonly vid?: VidHeader;
}

export interface ImageInfo extends Omit<Layout, 'tableSlots' | 'tableBytes'> {
  readonly offset: number;
  /** In the file, so with spare bytes. */
  readonly length: number;
  /** `compact` has no room of its own: it is to be flashed to a chip. */
  readonly kind: 'dump' | 'compact';
  readonly spare?: Spare;
  /** Each page size that the chip may have. The first is `pageSize`, the likeliest. */
  readonly pageSizes: readonly number[];
  /** The page size that edits go by. It is larger than `pageSize` where that is the safer guess. */
  readonly editPageSize: number;
  readonly flashKind: 'nand' | 'nor';
  readonly imageSequence: number;
  readonly attachedBy: 'scan' | 'fastmap';
  readonly blockCount: number;
  readonly blocksByState: Readonly<Record<BlockStateName, number>>;
  readonly eraseCounts: { readonly min: number; readonly max: number; readonly mean: number };
  /** What new volumes can have. Unknown for a compact image, unless the flash's size was given. */
  readonly availableLebs?: number;
  readonly badBlockReserve?: number;
  readonly volumes: readonly VolumeInfo[];
  /** What was guessed because nothing records it, each with the option that sets it. */
  readonly assumptions: readonly string[];
  /** What is ambiguous or amiss. `checkImage` looks deeper. */
  readonly warnings: readonly string[];
  /** The stable reason of each of `warnings`. */
  readonly warningReasons: readonly string[];
  /** Why no volume can be read. */
  readonly unreadable?: string;
}

export const stateOf = ({ file }: ImageState, { block, state }: BlockReport) =>
  nameState(state, file?.found.blocks[block]);

export function describeBlocks(state: ImageState): BlockInfo[] {
  return state.survey.blocks.map((report) => {
    const { block, ec, vid } = report;
    const position = state.file ? blockPosition(state.file.found, block) : block * state.io.layout.pebSize;
    return {
      block,
      position,
      state: stateOf(state, report),
      cause: report.state === 'erase' ? report.cause : undefined,
      ec,
      vid,
    };
  });
}

function describeFastmapFault({ fastmap }: ImageState): string | undefined {
  if (fastmap.state === 'none' || fastmap.state === 'fits') return undefined;
  const why = fastmap.state === 'invalid' ? fastmap.fault : 'the headers say otherwise';
  return `The fastmap is damaged or does not fit the file (${why}), so the blocks were scanned. A dump that is cut short or padded, or has bad blocks left out, does that.`;
}

function warnOfImage(state: ImageState, shortfall = 0): Warned {
  const { leftover, corrupt, blank } = state.census.blocks;
  const fastmapFault = describeFastmapFault(state);
  const [refusal] = state.unreadable ? [] : state.survey.refusals;
  return warned([
    ...describeDoubts(state),
    fastmapFault !== undefined && { reason: 'bad-fastmap', message: fastmapFault },
    warnOfShortness(state),
    leftover > 0 && {
      reason: 'leftovers',
      message: `${counted(leftover, 'block is', 'blocks are')} left from an older image. That was passed over, and Linux would refuse it. If it is another partition, set \`length\`.`,
    },
    corrupt > 0 && {
      reason: 'corrupt-block',
      message: `${corrupt} of the blocks hold data behind a damaged header: see \`checkImage\`.`,
    },
    refusal && { reason: refusal.reason, message: `Linux would refuse this image. ${refusal.message}` },
    shortfall > 0 && {
      reason: 'too-small',
      message: `The volumes need ${counted(shortfall, 'more block')} than the flash has${blank ? ', if its blank ones are bad' : ''}.`,
    },
  ]);
}

export function describeImage(state: ImageState): ImageInfo {
  const { file, io, survey, mtd, fastmap } = state;
  const { pebSize, lebSize, pageSize, subPageSize, vidHeaderOffset, dataOffset } = io.layout;
  const { blocks, eraseCounts } = state.census;
  const { blockCount } = io.geometry;
  const pageSizes = file?.chip.pageSizes ?? [pageSize];
  const space = state.flashBlocks === undefined ? undefined : spaceOn(state, state.flashBlocks);
  return {
    offset: file?.found.offset ?? 0,
    length: file ? file.found.end - file.found.offset : blockCount * pebSize,
    kind: state.compact ? 'compact' : 'dump',
    pebSize,
    lebSize,
    pageSize: pageSizes[0]!,
    pageSizes,
    editPageSize: pageSize,
    subPageSize,
    vidHeaderOffset,
    dataOffset,
    spare: file?.found.spare,
    flashKind: file?.chip.flashKind ?? (mtd.geometry.kind === 'nand' ? 'nand' : 'nor'),
    imageSequence: survey.imageSequence,
    attachedBy: fastmap.state === 'fits' && fastmap.inForce ? 'fastmap' : 'scan',
    blockCount,
    blocksByState: { ...blocks },
    eraseCounts: { ...eraseCounts },
    availableLebs: space?.availableLebs,
    badBlockReserve: space?.badBlockReserve,
    volumes: [...state.records.keys()].sort((a, b) => a - b).map((id) => describeVolume(state, id)),
    assumptions: file?.chip.assumptions ?? [],
    ...warnOfImage(state, space?.shortfall),
    unreadable: state.unreadable?.message,
  };
}
