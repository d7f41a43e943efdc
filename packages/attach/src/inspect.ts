import type { BlockReader } from '@ubi/io';
import {
  Compat,
  FASTMAP_ANCHOR_VOLUME_ID,
  FASTMAP_DATA_VOLUME_ID,
  isErased,
  LAYOUT_VOLUME_ID,
  type EcHeader,
  type VidHeader,
} from '@ubi/media';
import type { BlockReport, BlockState } from './types.ts';

/** `fault` says what is wrong with a header that Linux refuses. */
export type Inspection = BlockReport & { readonly fault?: string };

/** A VID header is written before the data, so sound data behind a broken one is no power cut's doing. */
async function holdsData(io: BlockReader, block: number): Promise<boolean> {
  const data = new Uint8Array(io.layout.lebSize);
  return (await io.readData(block, 0, data)) !== 'uncorrectable' && !isErased(data);
}

/**
 * What a block is whose VID header is valid, or is erased behind a sound EC header. That takes no I/O, so
 * whoever has read the headers already can hand the results to `scan`.
 */
export function inspectValid(
  block: number,
  ec: EcHeader | undefined,
  vid: VidHeader | undefined,
  needsScrub = false,
): Inspection {
  const eraseCount = ec?.eraseCount ?? 0;
  if (!vid) return { block, eraseCount, ec, vid, state: 'free' };
  if (vid.volumeId <= LAYOUT_VOLUME_ID)
    return { block, eraseCount, ec, vid, state: 'used', owner: vid, needsScrub };
  if (vid.volumeId === FASTMAP_ANCHOR_VOLUME_ID || vid.volumeId === FASTMAP_DATA_VOLUME_ID)
    return { block, eraseCount, ec, vid, state: 'fastmap' };
  if (vid.compat === Compat.delete)
    return { block, eraseCount, ec, vid, state: 'erase', cause: 'disposable' };
  return { block, eraseCount, ec, vid, state: 'foreign' };
}

/** What one block is, judged alone. Its erase count is 0 if it has no valid `ec`. */
export async function inspectBlock(io: BlockReader, block: number): Promise<Inspection> {
  if (await io.isBad(block)) return { state: 'bad', block, eraseCount: 0 };
  const headers = await io.readHeaders(block);
  const [first, second] = [headers.ec.decoded, headers.vid.decoded];
  const ec = first.state === 'valid' ? first.header : undefined;
  const vid = second.state === 'valid' ? second.header : undefined;
  const eraseCount = ec?.eraseCount ?? 0;
  const sound = ec !== undefined && headers.ec.health === 'clean' && headers.vid.health === 'clean';

  let found: BlockState & { fault?: string };
  if (first.state === 'invalid') found = { state: 'foreign', fault: `EC header: ${first.fault}` };
  else if (second.state === 'invalid') found = { state: 'foreign', fault: `VID header: ${second.fault}` };
  else if (first.state === 'erased') found = { state: 'erase', cause: 'unformatted' };
  else if (!vid) {
    if (second.state === 'erased' && sound) return inspectValid(block, ec, undefined);
    if (second.state === 'corrupt' && ec && (await holdsData(io, block))) found = { state: 'corrupt' };
    else found = { state: 'erase', cause: 'damaged' };
  } else return inspectValid(block, ec, vid, !sound);
  return { block, eraseCount, ec, vid, ...found };
}
