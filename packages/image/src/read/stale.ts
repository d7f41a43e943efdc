import type { UbiImage } from './image.ts';
import { findLostBlocks } from './losses.ts';
import type { ImageVolume } from './volume.ts';

/** Contents that once were LEBs of a volume, numbered from 0 in no order. */
export interface StaleLebs {
  readonly lebSize: number;
  readonly lebCount: number;
  readLeb(leb: number, range: { offset: number; length: number }): Promise<Uint8Array>;
}

/** The older copies of a volume's LEBs, and its unmapped ones, that wait to be erased. */
export async function staleLebs(image: UbiImage, volume: ImageVolume): Promise<StaleLebs> {
  const { state } = image;
  const { id, lebSize } = volume.info();
  const waiting = state.survey.blocks.filter(
    (report) => report.state === 'erase' && report.vid?.volumeId === id,
  );
  const lost = (await findLostBlocks(state)).filter(({ owner }) => owner?.volumeId === id);
  const blocks = [...waiting, ...lost].map(({ block }) => block);
  return {
    lebSize,
    lebCount: blocks.length,
    async readLeb(leb, { offset, length }) {
      const bytes = new Uint8Array(length);
      await state.io.readData(blocks[leb]!, offset, bytes);
      return bytes;
    },
  };
}
