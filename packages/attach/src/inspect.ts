import type { BlockReader } from '@ubi/io';
import {
  Compat,
  FASTMAP_ANCHOR_VOLUME_ID,
  FASTMAP_DATA_VOLUME_ID,
  isErased,
  LAYOUT_VOLUME_ID,
} from '@ubi/media';
import type { BlockReport, BlockState } from './types.ts';

/** `fault` says what is wrong with a header that Linux refuses. */
export type Inspection = BlockReport & { readonly fault?: string };

/** A VID header is written before the data, so sound data behind a broken one is no power cut's doing. */
async function holdsData(io: BlockReader, block: number): Promise<boolean> {
  const data = new Uint8Array(io.layout.lebSize);
  return (await io.readData(block, 0, data)) !== 'uncorrectable' && !isErased(data);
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
    if (second.state === 'erased' && sound) found = { state: 'free' };
    else if (second.state === 'corrupt' && ec && (await holdsData(io, block))) found = { state: 'corrupt' };
    else found = { state: 'erase', cause: 'damaged' };
  } else if (vid.volumeId <= LAYOUT_VOLUME_ID) found = { state: 'used', owner: vid, needsScrub: !sound };
  else if (vid.volumeId === FASTMAP_ANCHOR_VOLUME_ID || vid.volumeId === FASTMAP_DATA_VOLUME_ID) {
    found = { state: 'fastmap' };
  } else
    found = vid.compat === Compat.delete ? { state: 'erase', cause: 'disposable' } : { state: 'foreign' };
  return { block, eraseCount, ec, vid, ...found };
}
