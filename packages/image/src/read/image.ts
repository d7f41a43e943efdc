import { printableName, UbiError } from '@ubi/media';
import type { Mtd } from '@ubi/mtd';
import { findImages } from '../find/find.ts';
import { toSource, type ByteSource } from '../source.ts';
import { describeBlocks, describeImage, type BlockInfo, type ImageInfo } from './info.ts';
import {
  assertCurrent,
  assertReadable,
  examineFile,
  examineMtd,
  type ImageState,
  type OpenOptions,
} from './state.ts';
import { ImageVolume, quote } from './volume.ts';

/** To be edited, it has to be a `ByteStore` or a writable `Mtd`. */
export type ImageInput = ByteSource | Mtd | Uint8Array | ArrayBuffer | Blob;

/** One UBI image as it was when opened. After an edit, open it again. */
export class UbiImage {
  /** @internal */
  readonly state: ImageState;

  /** @internal */
  constructor(state: ImageState) {
    this.state = state;
  }

  info(): ImageInfo {
    assertCurrent(this.state);
    return describeImage(this.state);
  }

  blocks(): BlockInfo[] {
    assertCurrent(this.state);
    return describeBlocks(this.state);
  }

  /** A whole block, headers and all, less its spare bytes. */
  async readBlock(block: number): Promise<Uint8Array> {
    const { io, survey } = this.state;
    if (!survey.blocks[block])
      throw new UbiError(
        'EINVAL',
        'out-of-range',
        `There is no block ${block} among ${survey.blocks.length}.`,
      );
    const bytes = new Uint8Array(io.layout.pebSize);
    await io.read(block, 0, bytes);
    return bytes;
  }

  /**
   * By name, by that name as `printableName` spells it, or by id. Digits that are no volume's name count as
   * an id. A damaged volume fails when it is read.
   */
  volume(volume: string | number): ImageVolume {
    assertReadable(this.state);
    const records = [...this.state.records];
    const named =
      records.find(([, { name }]) => name === volume) ??
      records.find(([, { name }]) => printableName(name) === volume);
    const id = named?.[0] ?? (/^\d+$/.test(`${volume}`) ? Number(volume) : NaN);
    if (this.state.records.has(id)) return new ImageVolume(this.state, id);
    const known = records.map(([, { name }]) => quote(name)).join(', ');
    const message = `There is no volume ${quote(`${volume}`)}. ${known ? `The volumes are: ${known}.` : 'The image has none.'}`;
    throw new UbiError('ENODEV', 'no-such-volume', message);
  }
}

const isMtd = (input: ImageInput): input is Mtd => 'geometry' in Object(input);

/** How to examine each image in `input`. */
async function locate(input: ImageInput, options: OpenOptions): Promise<(() => Promise<ImageState>)[]> {
  if (isMtd(input)) return [() => examineMtd(input, options)];
  const source = toSource(input);
  return (await findImages(source, options)).map((found) => () => examineFile(source, found, options));
}

/** Every image in `input`. Damage does not make this fail: bytes with no UBI in them do. */
export async function openImages(input: ImageInput, options: OpenOptions = {}): Promise<UbiImage[]> {
  const images: UbiImage[] = [];
  for (const examine of await locate(input, options)) images.push(new UbiImage(await examine()));
  return images;
}

/** The only image in `input`, or the one that `image` picks, from 0. */
export async function openImage(
  input: ImageInput,
  options: OpenOptions & { readonly image?: number } = {},
): Promise<UbiImage> {
  const found = await locate(input, options);
  const choice = `\`image\` 0${found.length > 1 ? ` to ${found.length - 1}` : ''}`;
  if (options.image === undefined && found.length > 1) {
    throw new UbiError(
      'EINVAL',
      'several-images',
      `The file holds ${found.length} UBI images: pick one with ${choice}.`,
    );
  }
  const examine = found[options.image ?? 0];
  if (!examine)
    throw new UbiError(
      'ENOENT',
      'no-such-image',
      `There is no image ${options.image}: the file has ${choice}.`,
    );
  return new UbiImage(await examine());
}
