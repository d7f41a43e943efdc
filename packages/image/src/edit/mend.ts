import { UbiError } from '@ubi/media';
import { correctionOf } from '../correction.ts';
import { blockPosition, rawOffset } from '../find/grid.ts';
import { findDataFlips, findHeaderFlips } from '../read/flips.ts';
import type { UbiImage } from '../read/image.ts';
import { assertCurrent } from '../read/state.ts';
import type { ByteStore } from '../source.ts';
import { Turn, writeCountOf } from '../write-count.ts';

/**
 * Undoes single flipped bits in the file itself: those in headers, or if there are none, those in table records and
 * static LEBs. Returns a sentence for each. Since a mended header brings its block back, open the image again and
 * repeat until there is none. A flash, and a raw dump whose code is known, have had their ECC and are left alone.
 */
export async function mendFlips(image: UbiImage): Promise<string[]> {
  const { state } = image;
  assertCurrent(state);
  if (!state.file || correctionOf(state.file.source)) return [];
  const { source, found } = state.file;
  const inHeaders = await findHeaderFlips(state);
  const flips = (inHeaders.length > 0 ? inHeaders : await findDataFlips(state))
    .map((flip) => ({
      ...flip,
      position: blockPosition(found, flip.block) + rawOffset(flip.offset, found.spare),
    }))
    .filter(({ position }) => position < found.end);
  if (flips.length === 0) return [];
  if (!('write' in source)) throw new UbiError('EROFS', 'read-only', 'The image is open for reading only.');
  const store = source as ByteStore;
  const turn = new Turn(writeCountOf(source, found.offset), state.writesSeen);
  const byte = new Uint8Array(1);
  // Each write is of one byte, and whole by itself, so a cut leaves only fewer flips.
  for (const { position, mask } of flips) {
    turn.take();
    state.edited = true;
    await store.read(position, byte);
    await store.write(position, Uint8Array.of(byte[0]! ^ mask));
  }
  await store.sync?.();
  return flips.map(
    ({ block, what, certain }) =>
      `Mended a ${certain ? '' : 'probable '}flipped bit in block ${block}, in ${what}.`,
  );
}
