import { computeLayout, HEADER_BYTES, UbiError, warned, warningsOf } from '@ubi/media';
import { checkGeometry } from '@ubi/mtd';
import { fillsFile } from '../edit/editable.ts';
import { FASTMAP_WARNING } from '../edit/warnings.ts';
import { fileFlash } from '../file-flash.ts';
import { subPageFor, type ChipOptions } from '../find/assume.ts';
import { blockPosition } from '../find/grid.ts';
import type { BlockKind } from '../find/found.ts';
import type { UbiImage } from '../read/image.ts';
import { toBlocks, type ImageState } from '../read/state.ts';
import type { ByteStore } from '../source.ts';
import { writeCountOf } from '../write-count.ts';
import { inEraseOrder, isIndex } from './format-survey.ts';
import {
  formatOver,
  imagesIn,
  refuseOwnImage,
  type FormatOptions,
  type FormatResult,
  type Predecessor,
} from './format.ts';

/** Sizes that are not given come from the image to flash, or else from the UBI that the file holds. */
export interface FormatFileOptions extends FormatOptions, ChipOptions {
  /** By default, the file's. */
  readonly size?: number;
  readonly pebSize?: number;
  /** The bytes of the whole chip, if this is a partition. */
  readonly chipSize?: number;
  /** Goes on even if the file holds spare bytes, several images, or an image among other data. */
  readonly overwrite?: boolean;
}

/** The image that the file is now, if it is one and nothing else. */
function plainImage(images: readonly UbiImage[], overwrite = false): ImageState | undefined {
  const state = images[0]?.state;
  if (!state) return undefined;
  const isOneImage = fillsFile(state.file!) && !state.file!.found.spare && !state.refusesEdits;
  if (isOneImage && (overwrite || state.strays.length === 0)) return state;
  if (overwrite) return undefined;
  const what = state.file!.found.spare
    ? 'spare bytes, which `convertImage` strips'
    : 'more than just one plain UBI image';
  throw new UbiError(
    'EEXIST',
    'other-data',
    `The file holds ${what}. Formatting overwrites all of it: set \`overwrite\` if you mean to.`,
  );
}

/** For old blocks that the format would not meet as blocks. Each keeps its EC header, or it would pass for bad. */
async function wipeIndexes(store: ByteStore, { state }: UbiImage): Promise<void> {
  const { found } = state.file!;
  for (const { block } of inEraseOrder(state.survey.blocks).filter(isIndex)) {
    const start = blockPosition(found, block) + HEADER_BYTES;
    const end = Math.min(blockPosition(found, block + 1), store.size);
    await store.write(start, new Uint8Array(end - start).fill(0xff));
    await store.sync?.();
  }
}

/** Makes a file a whole formatted chip. Blocks that a dump shows as perhaps bad are left alone. */
export async function formatFile(store: ByteStore, options: FormatFileOptions = {}): Promise<FormatResult> {
  refuseOwnImage(store, options.image);
  const images = await imagesIn(store, options.signal);
  const old = plainImage(images, options.overwrite);
  const model = options.image?.state ?? old;
  const {
    size = store.size || undefined,
    pebSize = model?.io.layout.pebSize,
    pageSize = model?.io.layout.pageSize,
  } = options;
  if (size === undefined || pebSize === undefined || pageSize === undefined) {
    const missing = [
      size === undefined && "the flash's size with `size`",
      pebSize === undefined && 'the size of an erase block with `pebSize`',
      pageSize === undefined && 'the size of a page with `pageSize`',
    ];
    throw new UbiError('EINVAL', 'missing-geometry', `Give ${missing.filter(Boolean).join(', and ')}.`);
  }
  const inherits = options.image !== undefined || (options.pageSize ?? options.subPageSize) === undefined;
  const vidHeaderOffset =
    options.vidHeaderOffset || (inherits ? model?.io.layout.vidHeaderOffset : undefined);
  const subPageSize = options.subPageSize ?? (vidHeaderOffset && subPageFor(vidHeaderOffset, pageSize));
  const layout = computeLayout({ pebSize, pageSize, subPageSize, vidHeaderOffset });
  const blockCount = toBlocks(size, pebSize)!;
  checkGeometry({ kind: 'ram', blockSize: pebSize, blockCount, pageSize });

  const oldKinds = old?.io.layout.pebSize === pebSize && !old.compact ? old.file!.found.blocks : [];
  const blocks = Array.from({ length: blockCount }, (_, block): BlockKind => oldKinds[block] ?? 'written');
  const identity = { ...layout, eraseCount: 0, imageSequence: 0 };
  const found = {
    offset: 0,
    end: Math.min(store.size, size),
    pebSize,
    identity,
    blocks,
    slots: [],
    endMarkers: 0,
    doubts: [],
  };
  const chip = {
    layout,
    flashKind: options.flashKind ?? (pageSize >= 512 ? 'nand' : 'nor'),
    assumptions: [],
  } as const;
  const bad = old?.file!.bad.filter((kind) => kind !== 'leftover') ?? [];
  const mtd = fileFlash(store, found, chip, { bad, chipBlockCount: toBlocks(options.chipSize, pebSize) });

  const linesUp = old?.io.layout.pebSize === pebSize && store.size <= size;
  const sequence = options.image?.state.survey.imageSequence;
  const predecessor: Predecessor = {
    images,
    mayHoldImage: !linesUp && images.some(({ state }) => state.survey.imageSequence === sequence),
    async abandon() {
      for (const { state } of images) writeCountOf(store, state.file!.found.offset).count++;
      if (!linesUp) for (const image of images) await wipeIndexes(store, image);
      // Now, not at the end: a cut must not leave old LEBs behind a new table.
      if (store.size > size) await store.resize(size);
      await store.sync?.();
    },
  };
  const result = await formatOver(predecessor, mtd, { ...options, vidHeaderOffset: layout.vidHeaderOffset });
  return {
    ...result,
    ...warned([...warningsOf(result), options.fastmap && FASTMAP_WARNING]),
  };
}
