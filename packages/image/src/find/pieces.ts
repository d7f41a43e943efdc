// Bytes that are missing or added put the later blocks off the grid, and one image is then found as several.
// The piece that has the table would read the others' LEBs as 0xFF.
import { counted } from '@ubi/media';
import type { ByteSource } from '../source.ts';
import {
  claimsOf,
  countPairs,
  graveDoubt,
  hasPlace,
  isTable,
  lebKey,
  readRecords,
  tablesOf,
  type Doubt,
  type FoundImage,
} from './found.ts';
import { blockPosition, sameImage, strideOf } from './grid.ts';

const isWhole = (found: FoundImage) => countPairs(tablesOf(found)) > 0;

/** Whether `piece`, which lacks a table, fills gaps in `host` and does not repeat it as another image would. */
async function complements(source: ByteSource, piece: FoundImage, host: FoundImage): Promise<boolean> {
  if (!sameImage(piece.identity, host.identity) || isWhole(piece)) return false;
  const held = new Set(claimsOf(host).map(lebKey));
  const claims = claimsOf(piece);
  const fresh = claims.filter((claim) => !held.has(lebKey(claim)));
  if (fresh.length * 2 < claims.length || claims.some((claim) => isTable(claim) && held.has(lebKey(claim))))
    return false;
  const [newest] = tablesOf(host).sort((a, b) => Number(b.vid.sequence - a.vid.sequence));
  const records = newest && (await readRecords(source, host, newest));
  return !records || fresh.filter((claim) => hasPlace(records, claim)).length * 2 >= fresh.length;
}

/** How far `back` lies off the grid of `front`, if it goes on right where that ends. */
function shiftBetween(front: FoundImage, back: FoundImage): number | undefined {
  const shift = back.offset - blockPosition(front, front.blocks.length);
  const alike = front.pebSize === back.pebSize && strideOf(front) === strideOf(back);
  return alike && !front.endMarkers && shift !== 0 && Math.abs(shift) < strideOf(front) ? shift : undefined;
}

function join(front: FoundImage, back: FoundImage, bytes: number): FoundImage {
  return {
    ...front,
    end: back.end,
    shifts: [...(front.shifts ?? []), { block: front.blocks.length, bytes }],
    blocks: [...front.blocks, ...back.blocks],
    slots: [...front.slots, ...back.slots],
    endMarkers: back.endMarkers,
    doubts: [...front.doubts, ...back.doubts.filter(({ isDamage }) => isDamage)],
  };
}

function describeShifts({ shifts }: FoundImage): Doubt[] {
  if (!shifts) return [];
  const { block, bytes } = shifts[0]!;
  const what = bytes < 0 ? `${counted(-bytes, 'byte')} too short` : `${counted(bytes, 'byte')} too long`;
  const more =
    shifts.length > 1
      ? `, and ${counted(shifts.length - 1, 'more block has', 'more blocks have')} a wrong length too`
      : '';
  const message =
    `Block ${block - 1} is ${what}${more}, which shifts the later blocks off the grid. They are read where they lie. ` +
    "Unless only padding at a block's end is lost or added, that block's data is wrong. `convertImage` puts the blocks back on the grid.";
  return [graveDoubt('shifted-blocks', message)];
}

function describeKin(images: readonly FoundImage[], own: number, other: number): Doubt {
  const cause = images[Math.min(own, other)]!.endMarkers
    ? "OpenWrt's end marker lies between them"
    : 'Their blocks are not on one grid';
  const message =
    `Image ${other}, at offset ${images[other]!.offset}, may be another piece of this image: one has LEBs or a table that the other lacks. ` +
    `${cause}. What is missing here reads as 0xFF. If they are apart by design, pick one with \`offset\` and \`length\`.`;
  return graveDoubt('split-image', message);
}

/** Joins the pieces of an image where one goes on right after the other. Elsewhere, both get a doubt. */
export async function joinPieces(source: ByteSource, pieces: readonly FoundImage[]): Promise<FoundImage[]> {
  const images: FoundImage[] = [];
  for (const back of pieces) {
    const front = images.at(-1);
    const shift = front && shiftBetween(front, back);
    if (
      front &&
      shift &&
      ((await complements(source, back, front)) || (await complements(source, front, back)))
    )
      images[images.length - 1] = join(front, back, shift);
    else images.push(back);
  }
  const kin = new Map<number, number>();
  for (const [own, piece] of images.length > 1 ? images.entries() : []) {
    if (isWhole(piece) || claimsOf(piece).length === 0) continue;
    for (const [other, host] of images.entries()) {
      if (other === own || tablesOf(host).length === 0 || !(await complements(source, piece, host))) continue;
      if (!kin.has(own)) kin.set(own, other);
      if (!kin.has(other)) kin.set(other, own);
    }
  }
  return images.map((image, own) => {
    const apart = kin.has(own) ? [describeKin(images, own, kin.get(own)!)] : [];
    return { ...image, doubts: [...image.doubts, ...describeShifts(image), ...apart] };
  });
}
