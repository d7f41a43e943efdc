import type { BlockReader } from '@ubi/io';
import { Compat } from '@ubi/media';
import { assembleVolumes } from './copies.ts';
import { inspectBlock, type Inspection } from './inspect.ts';
import type { BlockReport, Refusal, Survey } from './types.ts';

export interface ScanOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (doneBlocks: number, totalBlocks: number) => void;
  /** By block number, those that have been inspected already and need not be read again. */
  readonly inspected?: readonly (Inspection | undefined)[];
}

function tooCorrupt(blocks: readonly BlockReport[]): Refusal[] {
  const corrupt = blocks.filter(({ state }) => state === 'corrupt').map(({ block }) => block);
  if (corrupt.length === 0) return [];
  const usable = blocks.filter(({ state }) => state !== 'bad' && state !== 'foreign').length;
  const limit = Math.floor(usable / 20) || 8;
  if (corrupt.length < limit) return [];
  const message = `${corrupt.length} of ${usable} blocks ${corrupt.length === 1 ? 'holds' : 'hold'} data behind a broken VID header; Linux bears ${limit - 1}.`;
  return [{ reason: 'too-corrupt', message, blocks: corrupt }];
}

/** Reads every block's headers. Damage is described, never thrown, and nothing is written. */
export async function scan(io: BlockReader, options: ScanOptions = {}): Promise<Survey> {
  const { blockCount } = io.geometry;
  const blocks: BlockReport[] = [];
  const refusals: Refusal[] = [];
  const refuse = (reason: Refusal['reason'], what: string) =>
    refusals.push({ reason, message: `Block ${blocks.length} ${what}.`, blocks: [blocks.length] });
  let [counted, sum] = [0, 0];
  let imageSequence = 0;
  let maxSequence = 0n;
  let mustBeReadOnly = false;

  for (let block = 0; block < blockCount; block++) {
    if (options.signal) await io.heed(options.signal);
    const known = options.inspected?.[block];
    let report = known ?? (await inspectBlock(io, block));
    const { ec, vid, fault, eraseCount } = report;
    imageSequence ||= ec?.imageSequence ?? 0;
    if (fault) {
      refuse('invalid-header', `has an invalid ${fault}`);
    } else if (ec?.imageSequence && ec.imageSequence !== imageSequence) {
      refuse(
        'image-sequence',
        `is left from another image: its image sequence is ${ec.imageSequence}, not ${imageSequence}`,
      );
      report = { state: 'foreign', block, eraseCount, ec, vid };
    } else if (vid) {
      if (vid.sequence > maxSequence) maxSequence = vid.sequence;
      if (report.state === 'foreign' && vid.compat === Compat.readOnly) mustBeReadOnly = true;
      if (report.state === 'foreign' && vid.compat === Compat.reject) {
        refuse(
          'incompatible-volume',
          `belongs to internal volume ${vid.volumeId}, which must be understood to attach`,
        );
      }
    }
    if (ec) counted++;
    sum += eraseCount;
    blocks.push(report);
    if (!known || block === blockCount - 1) options.onProgress?.(block + 1, blockCount);
  }

  for (const report of counted < blockCount ? blocks : []) {
    if (report.ec || report.state === 'bad') continue;
    blocks[report.block] = { ...report, eraseCount: Math.floor(sum / (counted || 1)) };
  }

  const { volumes, refusals: conflicts } = await assembleVolumes(io, blocks);
  return {
    blocks,
    volumes,
    imageSequence,
    maxSequence,
    mustBeReadOnly,
    refusals: [...refusals, ...conflicts, ...tooCorrupt(blocks)],
  };
}
