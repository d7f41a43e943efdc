// What a format needs to know of the flash before it erases it, whatever geometry the old image was made for.
import type { BlockReader } from '@ubi/io';
import {
  decodeEcHeader,
  decodeVidHeader,
  FASTMAP_ANCHOR_VOLUME_ID,
  HEADER_BYTES,
  LAYOUT_VOLUME_ID,
  MAX_ERASE_COUNT,
  type VidHeader,
} from '@ubi/media';

export interface OldBlock {
  readonly block: number;
  /** What it will be after one more erase. A block that does not tell gets the mean. */
  readonly nextEraseCount: number;
  readonly vid?: VidHeader;
}

/** By these blocks Linux finds the volumes. While one of them is left, no volume's data may be erased. */
const INDEX_VOLUMES = [FASTMAP_ANCHOR_VOLUME_ID, LAYOUT_VOLUME_ID];

export const isIndex = ({ vid }: Pick<OldBlock, 'vid'>) => INDEX_VOLUMES.includes(vid?.volumeId ?? -1);

/**
 * Fastmap anchors first, as they point to the tables. Then the tables, oldest first, so that no cut brings an
 * old one back. Then blocks with no data, so that a table which fails to erase is marked bad before data goes.
 */
export function inEraseOrder<Block extends Pick<OldBlock, 'vid'>>(blocks: readonly Block[]): Block[] {
  const oldestFirst = (a: Block, b: Block) => Number(a.vid!.sequence - b.vid!.sequence);
  return [
    ...INDEX_VOLUMES.flatMap((id) => blocks.filter(({ vid }) => vid?.volumeId === id).sort(oldestFirst)),
    ...blocks.filter(({ vid }) => !vid),
    ...blocks.filter((block) => block.vid && !isIndex(block)),
  ];
}

/** The good blocks. */
export async function surveyOld(io: BlockReader): Promise<OldBlock[]> {
  const bytes = new Uint8Array(HEADER_BYTES);
  const counts = new Map<number, number | undefined>();
  const vidOffsets = new Map<number, number>();
  let [sum, counted, usualOffset] = [0, 0, io.layout.vidHeaderOffset];
  for (let block = 0; block < io.geometry.blockCount; block++) {
    if (await io.isBad(block)) continue;
    await io.read(block, 0, bytes);
    const decoded = decodeEcHeader(bytes);
    const ec = decoded.state === 'valid' ? decoded.header : undefined;
    counts.set(block, ec && Math.min(ec.eraseCount + 1, MAX_ERASE_COUNT));
    if (!ec) continue;
    [sum, counted] = [sum + ec.eraseCount, counted + 1];
    if (ec.vidHeaderOffset + HEADER_BYTES <= io.layout.pebSize) usualOffset = ec.vidHeaderOffset;
    vidOffsets.set(block, usualOffset);
  }
  const blocks: OldBlock[] = [];
  for (const [block, nextEraseCount = Math.floor(sum / (counted || 1))] of counts) {
    await io.read(block, vidOffsets.get(block) ?? usualOffset, bytes);
    const decoded = decodeVidHeader(bytes);
    blocks.push({ block, nextEraseCount, vid: decoded.state === 'valid' ? decoded.header : undefined });
  }
  return blocks;
}
