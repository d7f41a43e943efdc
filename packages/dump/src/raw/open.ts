// The step from a file to its UBI images: through its page layout and ECC, if it has any.
import type { PageLayout, RawDump } from '@ubi/ecc';
import { toSource, type ImageInfo, type ImageInput, type OpenOptions, type UbiImage } from '@ubi/image';
import { warned, warningsOf, type Warning } from '@ubi/media';
import { describeEcc, type EccInfo } from './describe.ts';
import { findCode } from './find-code.ts';
import { findRawGrids } from './sight.ts';
import { correctedSource } from './source.ts';

export interface EccOptions {
  /** Overrides the code that is found: the name of a page layout, a layout, or "none". */
  readonly ecc?: string | PageLayout;
}

/** An image, and the code that it is read through. */
export interface Opened {
  readonly ubi: UbiImage;
  readonly raw?: RawDump;
  /** No code was wanted. */
  readonly isEccOff?: boolean;
  readonly hasPairedBlocks?: boolean;
}

type Open = (input: ImageInput, sizes: OpenOptions) => Promise<UbiImage[]>;

export const NOT_CORRECTED: Warning = {
  reason: 'not-corrected',
  message:
    'No ECC fits the spare bytes, so nothing was corrected. Chips with ECC on the die correct as they are read; otherwise `ecc` can give the layout.',
};

/** A file that lost or gained bytes midway has pages that the code would misread. */
function liesInPages(image: UbiImage, { offset, codec }: RawDump): boolean {
  return image.blocks().every(({ position }) => (position - offset) % codec.rawSize === 0);
}

async function findRaw(input: ImageInput, options: OpenOptions & EccOptions): Promise<RawDump | undefined> {
  if ('geometry' in Object(input) || options.ecc === 'none') return undefined;
  const file = toSource(input as Exclude<ImageInput, { geometry: unknown }>);
  const grids = options.spareSize === 0 ? [] : await findRawGrids(file, options);
  return grids.length > 0 || options.ecc !== undefined ? findCode(file, grids, options) : undefined;
}

/** Gives a way to call `open` on the file as its code shows it. The code is looked for once, when first needed. */
export function throughEcc(
  input: ImageInput,
  options: OpenOptions & EccOptions,
): (open: Open) => Promise<Opened[]> {
  let finding: Promise<RawDump | undefined> | undefined;
  return async (open) => {
    const raw = await (finding ??= findRaw(input, options));
    if (raw) {
      const { pageSize, spareSize } = raw.codec.layout;
      const images = await open(correctedSource(raw), { pageSize, spareSize });
      if (images.every((ubi) => liesInPages(ubi, raw))) return images.map((ubi) => ({ ubi, raw }));
    }
    return (await open(input, {})).map((ubi) => ({ ubi, isEccOff: options.ecc === 'none' }));
  };
}

/** The image's info, with its code, or with a warning that it should have one. */
export function infoWithEcc({ ubi, raw, isEccOff }: Opened): ImageInfo & { readonly ecc?: EccInfo } {
  const info = ubi.info();
  if (raw) return { ...info, ecc: describeEcc(raw.codec.layout) };
  return info.spare && !isEccOff ? { ...info, ...warned([...warningsOf(info), NOT_CORRECTED]) } : info;
}
