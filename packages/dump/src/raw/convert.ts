// An image as a chip programmer takes it: every page with its spare bytes, and no flips.
import { checkLayout, namedLayout, PageCodec, RawDump, type PageLayout } from '@ubi/ecc';
import {
  checkImage,
  convertImage,
  findEditRefusal,
  type Conversion,
  type ConvertOptions,
  type ImageInfo,
} from '@ubi/image';
import { alignUp, counted, HEADER_BYTES, isErased, UbiError, warned, warningsOf } from '@ubi/media';
import type { DumpImage } from '../image.ts';
import { refusePaired } from '../paired-blocks.ts';
import { straysIn } from './check.ts';
import { checkSizesAgree } from './find-code.ts';
import { review } from './source.ts';

export interface RawOptions extends Pick<ConvertOptions, 'compact' | 'size'> {
  /** A page layout, or its name. By default, that of the image's own dump. */
  readonly ecc?: string | PageLayout;
  /** What a name needs. */
  readonly spareSize?: number;
  readonly pageSize?: number;
  /** An image in a raw dump of the chip. The result is that whole dump, with this image in the other's place. */
  readonly like?: DumpImage;
}

type Write = Parameters<Conversion['writeTo']>[0];

const COPY_BYTES = 2 ** 20;
/** The length of "Bbt0", by which Linux finds its bad-block table. */
const TAG_BYTES = 4;

const refuse = (reason: string, message: string) => new UbiError('EINVAL', reason, message);

/** Gives a block's raw bytes, which are good until the next call. */
function blockEncoder(layout: PageLayout, { pebSize, vidHeaderOffset, dataOffset, subPageSize }: ImageInfo) {
  const { pageSize } = layout;
  if (alignUp(vidHeaderOffset + HEADER_BYTES, pageSize) !== dataOffset || pebSize % pageSize !== 0) {
    const message = `An image with the VID header at ${vidHeaderOffset} and data at ${dataOffset} does not suit pages of ${counted(pageSize, 'byte')}.`;
    throw refuse('bad-geometry', message);
  }
  const raw = new Uint8Array((pebSize / pageSize) * (pageSize + layout.spareSize));
  const store = {
    size: raw.length,
    read: (position: number, into: Uint8Array) => into.set(raw.subarray(position, position + into.length)),
    write: (position: number, data: Uint8Array) => raw.set(data, position),
  };
  const dump = new RawDump(store, layout);
  return async (block: Uint8Array) => {
    const whole = vidHeaderOffset < pageSize ? pageSize : 0;
    raw.fill(0xff, 0, pageSize + layout.spareSize);
    // Headers that share a page are written one by one, so that a free block's VID header can still follow.
    for (let at = 0; at < whole; at += subPageSize) {
      const part = block.subarray(at, at + subPageSize);
      if (!isErased(part)) await dump.write(at, part);
    }
    await dump.write(whole, block.subarray(whole));
    return raw;
  };
}

/** Headers that lie a page apart would also suit pages of twice that size, with sub-pages. Such chips are the rarer. */
function guessPageSize({ spare, vidHeaderOffset, dataOffset }: ImageInfo, { ecc, pageSize }: RawOptions) {
  const isOpen =
    typeof ecc === 'string' && pageSize === undefined && !spare && dataOffset === 2 * vidHeaderOffset;
  return isOpen ? vidHeaderOffset : undefined;
}

function layoutFor(image: DumpImage, info: ImageInfo, options: RawOptions): PageLayout {
  const { spareSize = info.spare?.spareSize, pageSize = guessPageSize(info, options) ?? info.pageSize } =
    options;
  const given = options.ecc ?? image.raw?.codec.layout;
  if (given === undefined)
    throw refuse('no-layout', 'A raw image needs a page layout: give `ecc` and `spareSize`, or `like`.');
  if (typeof given !== 'string') {
    const layout = checkLayout(given);
    checkSizesAgree(layout, options);
    return layout;
  }
  if (spareSize === undefined) throw refuse('no-layout', `Give \`spareSize\` with the layout ${given}.`);
  const layout = namedLayout(given, { pageSize, spareSize });
  if (info.vidHeaderOffset >= pageSize) return layout;
  const subPageBits = info.subPageSize * 8;
  const straddles = new PageCodec(layout).dataOfStep.some(
    (extents) =>
      new Set(
        extents.flatMap(([at, bits]) => [at, at + bits - 1].map((bit) => Math.floor(bit / subPageBits))),
      ).size > 1,
  );
  if (!straddles) return { ...layout, subPages: true };
  throw refuse(
    'bad-geometry',
    `The image needs sub-pages of ${info.subPageSize} bytes, which ${given} cannot write. Build it without.`,
  );
}

/** A table that lists no bad block is all 0xFF, so only the tag in its spare bytes tells it from an erased block. */
async function hasTag(dump: RawDump, page: number): Promise<boolean> {
  let isTagged = false;
  await dump.visit(page, 1, ({ raw, data }) => {
    isTagged = isErased(data) && raw.filter((byte) => byte !== 0xff).length >= TAG_BYTES;
  });
  return isTagged;
}

/** Throws unless the layout reproduces the pages of the image's own blocks. Gives the other blocks. */
async function reviewOwnBlocks({ ubi }: DumpImage, raw: RawDump): Promise<Set<number>> {
  const others = new Set(straysIn(await checkImage(ubi)));
  const own: number[] = [];
  for (const { block, state, position, ec } of ubi.blocks()) {
    const page = (position - raw.offset) / raw.codec.rawSize;
    if (state === 'bad' || state === 'blank' || (state === 'erase' && !ec && (await hasTag(raw, page))))
      others.add(block);
    if (!others.has(block)) own.push(page * raw.codec.layout.pageSize);
  }
  await review(raw, own, ubi.info().pebSize);
  return others;
}

async function alone(image: DumpImage, options: RawOptions): Promise<Conversion> {
  const info = image.ubi.info();
  const layout = layoutFor(image, info, options);
  const encode = blockEncoder(layout, info);
  if (options.ecc === undefined && image.raw) await reviewOwnBlocks(image, image.raw);
  const plain = await convertImage(image.ubi, { compact: options.compact, size: options.size });
  const { bad } = info.blocksByState;
  const message = `The marks of ${counted(bad, 'bad block')} were left out. For the same chip, use \`like\`.`;
  return {
    ...warned([
      ...warningsOf(plain),
      bad > 0 && { reason: 'marks-dropped', message },
      guessPageSize(info, options) !== undefined && {
        reason: 'guessed-page-size',
        message: `Pages were taken to be ${layout.pageSize} bytes. If the chip's are ${info.dataOffset}, set \`pageSize\`.`,
      },
    ]),
    size: (plain.size / layout.pageSize) * (layout.pageSize + layout.spareSize),
    writeTo: (write, copying) => plain.writeTo(async (block) => write(await encode(block)), copying),
  };
}

async function copyRange({ bytes }: RawDump, start: number, end: number, write: Write): Promise<void> {
  const buffer = new Uint8Array(Math.max(Math.min(end - start, COPY_BYTES), 0));
  for (let at = start; at < end; at += buffer.length) {
    const chunk = buffer.subarray(0, end - at);
    await bytes.read(at, chunk);
    await write(chunk);
  }
}

/** The blocks of a chip's image that another image must keep out of. Refuses a chip that cannot be written. */
async function findKeptBlocks(like: DumpImage, raw: RawDump): Promise<Set<number>> {
  const { pebSize, length, warningReasons, kind, blockCount, blocksByState } = like.ubi.info();
  const stride = (pebSize / raw.codec.layout.pageSize) * raw.codec.rawSize;
  const refusal = findEditRefusal(like.ubi);
  if (refusal && warningReasons.includes(refusal.reason)) throw refusal;
  if (blocksByState.leftover > 0)
    throw refuse(
      'leftovers',
      'The image in `like` has blocks of another among its own. `repairImage` erases them, unless they are another partition.',
    );
  if (kind !== 'dump' || length !== blockCount * stride)
    throw refuse(
      'not-a-whole-flash',
      'The image in `like` is cut short or has no free blocks, so its chip is unknown. Give `ecc` instead.',
    );
  return reviewOwnBlocks(like, raw);
}

async function inPlaceOf(image: DumpImage, like: DumpImage): Promise<Conversion> {
  const { raw } = like;
  if (!raw) throw refuse('no-layout', 'The file in `like` is no raw dump whose code is known.');
  const [info, chip] = [image.ubi.info(), like.ubi.info()];
  if (info.spare && !image.raw)
    throw refuse(
      'not-corrected',
      'No ECC is known for the image itself, so its flips would get fresh parity and pass for data. First correct it with `convertImage` and `ecc`.',
    );
  if (
    info.pebSize !== chip.pebSize ||
    info.vidHeaderOffset !== chip.vidHeaderOffset ||
    info.dataOffset !== chip.dataOffset
  ) {
    const spell = (one: ImageInfo) =>
      `blocks of ${one.pebSize} bytes, the VID header at ${one.vidHeaderOffset} and data at ${one.dataOffset}`;
    throw refuse('bad-geometry', `The image has ${spell(info)}, but the chip has ${spell(chip)}.`);
  }
  const encode = blockEncoder(raw.codec.layout, chip);
  const kept = await findKeptBlocks(like, raw);
  const plain = await convertImage(image.ubi, { size: chip.blockCount * chip.pebSize, badBlocks: [...kept] });
  const stride = chip.length / chip.blockCount;
  return {
    ...warned(warningsOf(plain)),
    size: raw.bytes.size,
    async writeTo(write, copying) {
      await copyRange(raw, 0, chip.offset, write);
      let number = 0;
      const late = await plain.writeTo(async (block) => {
        const start = chip.offset + number * stride;
        await (kept.has(number++)
          ? copyRange(raw, start, start + stride, write)
          : write(await encode(block)));
      }, copying);
      await copyRange(raw, chip.offset + chip.length, raw.bytes.size, write);
      return late;
    },
  };
}

/** The image with the spare bytes and parity that a controller would write. Erased pages stay erased. */
export async function convertToRaw(image: DumpImage, options: RawOptions = {}): Promise<Conversion> {
  if (image.hasPairedBlocks || options.like?.hasPairedBlocks)
    throw refusePaired('and no raw image is written in that form');
  if (!options.like) return alone(image, options);
  const { ecc, spareSize, compact, size } = options;
  if (compact || [ecc, spareSize, size].some((value) => value !== undefined))
    throw refuse(
      'bad-options',
      'The dump in `like` sets the layout and the size, so `ecc`, `spareSize`, `size` and `compact` do not go with it.',
    );
  return inPlaceOf(image, options.like);
}
