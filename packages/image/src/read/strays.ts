// Blocks with data and no valid header. UBI leaves such a block when it is cut in a write or an erase, and
// Linux erases it. But the bounds of an image in a dump are inferred, so it may as well be another partition.
import type { BlockReport, Survey } from '@ubi/attach';
import type { BlockReader } from '@ubi/io';
import { EC_MAGIC, HEADER_BYTES, isErased, programmedLength } from '@ubi/media';
import type { BlockKind } from '../find/found.ts';
import { readVoidedHeader, wordAt, type Spare } from '../find/grid.ts';

/** A cut tears one block, and a cut in the recovery perhaps another. */
const MAX_HALF_ERASED = 2;
const MAX_STRAY_BITS = 16;
/** What UBI fills a block with to test it. */
const TEST_PATTERNS = [0xa5, 0x5a, 0x00];

/** `half-erased` has data behind an empty start, as a cut erase leaves it. So has much other data. */
type Look = 'blank' | 'torn' | 'half-erased' | 'other';

/** Parity that a cut erase left without its data makes Hamming "correct" one bit in each step of a page. */
function hasOnlyStrayBits(bytes: Uint8Array): boolean {
  const programmed = bytes.filter((byte) => byte !== 0xff);
  const isOneBit = (byte: number) => (byte | (byte + 1)) === 0xff;
  return programmed.length <= MAX_STRAY_BITS && programmed.every(isOneBit);
}

function looksLike(bytes: Uint8Array, isNor: boolean, isRaw: boolean): Look {
  const length = programmedLength(bytes);
  if (length === 0) return 'blank';
  // Programming only clears bits, so a magic that was being written has all of its ones.
  if (length <= HEADER_BYTES && (wordAt(bytes, 0) & EC_MAGIC) === EC_MAGIC) return 'torn';
  if (readVoidedHeader(bytes)) return 'torn';
  const programmed = bytes.subarray(
    bytes.findIndex((byte) => byte !== 0xff),
    length,
  );
  if (TEST_PATTERNS.some((pattern) => programmed.every((byte) => byte === pattern))) return 'torn';
  if (isRaw && hasOnlyStrayBits(programmed)) return 'half-erased';
  const start = bytes.subarray(0, HEADER_BYTES);
  // NOR programs every cell before it erases them.
  return isErased(start) || (isNor && start.every((byte) => byte === 0)) ? 'half-erased' : 'other';
}

const isHeadless = (report: BlockReport) =>
  report.state === 'erase' && report.cause !== 'listed' && !report.ec && !report.vid;

/** Runs of blocks between those that have a header. */
function findGaps({ blocks }: Survey): BlockReport[][] {
  const gaps: BlockReport[][] = [];
  for (const report of blocks) {
    if (!isHeadless(report) && report.state !== 'bad') continue;
    const last = gaps.at(-1);
    if (last?.at(-1)?.block === report.block - 1) last.push(report);
    else gaps.push([report]);
  }
  return gaps;
}

interface Examined {
  readonly io: BlockReader;
  readonly survey: Survey;
  readonly fastmap?: { readonly state: string };
  readonly file?: { readonly found: { readonly blocks: readonly BlockKind[]; readonly spare?: Spare } };
}

/**
 * The blocks that UBI would erase, but that show no sign of being its own, in order. Blank blocks that follow
 * one count too, up to the next header: they are the rest of that other partition.
 */
export async function findStrays({ io, survey, fastmap, file }: Examined): Promise<number[]> {
  // A fastmap lists every block, so one that fits proves them all to be UBI's.
  if (fastmap?.state === 'fits') return [];
  let bytes: Uint8Array | undefined;
  async function lookAt({ block, state }: BlockReport): Promise<Look> {
    const kind = file?.found.blocks[block];
    if (kind === 'erased' || kind === 'zeroed') return 'blank';
    if (state === 'bad') return 'torn';
    const health = await io.read(block, 0, (bytes ??= new Uint8Array(io.layout.pebSize)));
    // A chip may give anything then. A raw dump gives its bytes, and other partitions often have another code.
    if (health === 'uncorrectable' && !file) return 'torn';
    return looksLike(bytes, io.layout.pageSize === 1, file?.found.spare !== undefined);
  }
  const gaps: { report: BlockReport; look: Look }[][] = [];
  for (const reports of findGaps(survey)) {
    gaps.push([]);
    for (const report of reports) gaps.at(-1)!.push({ report, look: await lookAt(report) });
  }
  const tooMany = gaps.flat().filter(({ look }) => look === 'half-erased').length > MAX_HALF_ERASED;
  return gaps.flatMap((gap) => {
    // Only right among UBI's own blocks is a half-erased one taken for its own.
    const doubtful = tooMany || gap.some(({ look }) => look === 'other' || look === 'blank');
    const first = gap.findIndex(({ look }) => look === 'other' || (doubtful && look === 'half-erased'));
    if (first < 0) return [];
    return gap.slice(first).flatMap(({ report }) => (report.state === 'bad' ? [] : report.block));
  });
}
