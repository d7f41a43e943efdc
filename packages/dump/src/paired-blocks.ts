// Allwinner's SPI NAND driver joins two neighbouring blocks into one, and their pages into pages of twice the size.
// In a dump of the chip itself, the first half of each page lies in one block, and the second half in the next.
import type { ByteSource, ByteStore } from '@ubi/image';
import { alignUp, decodeEcHeader, decodeVidHeader, HEADER_BYTES, UbiError, type EcHeader } from '@ubi/media';
import { bytesAt } from './slices.ts';

const PAGES_IN_BLOCK = 64;
const PAGE_SIZES = [2048, 4096];
const SPARE_SIZES = [0, 64, 128, 256];
/** So many pairs in a row with no header show that the size is wrong. */
const MAX_MISSES = 8;

export interface Pairing {
  /** Where the first pair starts in the file. */
  readonly start: number;
  /** A page of the chip, with any spare bytes. */
  readonly pageBytes: number;
}

/** The VID header fills the second half of a block's first page, so its place shows where that half lies. */
async function judge(file: ByteSource, first: number, pageBytes: number) {
  const blockBytes = pageBytes * PAGES_IN_BLOCK;
  const holds = async (decode: (bytes: Uint8Array) => { state: string }, position: number) =>
    position + HEADER_BYTES <= file.size &&
    decode(await bytesAt(file, position, HEADER_BYTES)).state === 'valid';
  for (let at = first, misses = 0; at < file.size && misses < MAX_MISSES; at += 2 * blockBytes) {
    misses = (await holds(decodeEcHeader, at)) ? 0 : misses + 1;
    if (misses > 0) continue;
    if ((await holds(decodeVidHeader, at + pageBytes)) || (await holds(decodeEcHeader, at + blockBytes)))
      return 'plain';
    if (await holds(decodeVidHeader, at + blockBytes)) return 'paired';
  }
  return undefined;
}

/** `first` is the first header from `offset` on, and its position counts from there. */
export async function findPairing(
  file: ByteSource,
  offset: number,
  first: { readonly position: number; readonly header: EcHeader },
): Promise<Pairing | undefined> {
  const { position, header } = first;
  const pageSize = header.vidHeaderOffset;
  if (!PAGE_SIZES.includes(pageSize) || header.dataOffset !== 2 * pageSize) return undefined;
  for (const spareSize of SPARE_SIZES) {
    const pageBytes = pageSize + spareSize;
    const verdict = await judge(file, offset + position, pageBytes);
    if (verdict === 'plain') break;
    if (verdict) return { start: offset + (position % (2 * PAGES_IN_BLOCK * pageBytes)), pageBytes };
  }
  return undefined;
}

export const refusePaired = (what: string) =>
  new UbiError(
    'EROFS',
    'paired-blocks',
    `The dump's blocks are paired, as on Allwinner's SPI NAND, ${what}.`,
  );

function viewOf(file: ByteSource, { start, pageBytes }: Pairing): ByteSource {
  const blockBytes = pageBytes * PAGES_IN_BLOCK;
  const pairBytes = 2 * blockBytes;
  const endOfPair = (position: number) => start + alignUp(Math.max(position - start, 0), pairBytes);
  const tailBytes = () => (file.size - start) % pairBytes;

  /** Where each part of a range lies in the file. What is in no whole pair stays where it is. */
  function* parts(position: number, bytes: Uint8Array) {
    const end = file.size - tailBytes();
    for (let done = 0; done < bytes.length;) {
      const at = position + done;
      const inPair = (at - start) % pairBytes;
      const page = Math.floor(inPair / pageBytes);
      const isPaired = at >= start && at < end;
      const length = isPaired ? pageBytes - (inPair % pageBytes) : at < start ? start - at : bytes.length;
      const moved = (page % 2) * blockBytes + (page >> 1) * pageBytes - page * pageBytes;
      const part = bytes.subarray(done, done + length);
      yield { at: isPaired ? at + moved : at, part };
      done += part.length;
    }
  }

  const view = {
    get size() {
      return file.size;
    },
    async read(position: number, into: Uint8Array) {
      for (const { at, part } of parts(position, into)) await file.read(at, part);
    },
  };
  if (!('write' in file)) return Object.assign(view, { whyReadOnly: file.whyReadOnly });
  if (!PAGE_SIZES.includes(pageBytes))
    return Object.assign(view, { whyReadOnly: refusePaired('and its spare bytes cannot be written') });
  if (tailBytes() > 0) {
    const whyReadOnly = refusePaired('and it does not end with a whole pair, so it is not edited');
    return Object.assign(view, { whyReadOnly });
  }
  const store = file as ByteStore;
  return Object.assign(view, {
    async write(position: number, data: Uint8Array) {
      const missing = endOfPair(position + data.length) - store.size;
      if (missing > 0) await store.write(store.size, new Uint8Array(missing).fill(0xff));
      for (const { at, part } of parts(position, data)) await store.write(at, part);
    },
    resize: (size: number) => store.resize(endOfPair(size)),
    sync: () => store.sync?.(),
  });
}

/** Images learn of each other's edits only if they were opened from one object. */
const views = new WeakMap<ByteSource, Pairing & { readonly view: ByteSource }>();

/** The file as the driver shows it to UBI. What is written to it is paired again. */
export function unpaired(file: ByteSource, pairing: Pairing): ByteSource {
  const known = views.get(file);
  if (known?.start === pairing.start && known.pageBytes === pairing.pageBytes) return known.view;
  const view = viewOf(file, pairing);
  views.set(file, { ...pairing, view });
  return view;
}
