// The files that the edits start from.
import { attach } from '@ubi/device';
import { convertImage, openImage, type ConvertOptions, type ByteStore, type UbiImage } from '@ubi/image';
import { crc32, encodeEcHeader } from '@ubi/media';
import { EmulatedFlash } from '@ubi/mtd-emu';
import { geometryOf, type ChipName } from '../chips.ts';
import { Driver, someCalls } from '../model/driver.ts';
import { Model } from '../model/model.ts';
import { someBytes, type Random } from '../random.ts';

export const FILE_KINDS = [
  'a whole dump',
  'a dump with a fastmap',
  'a dump among other data',
  'a compact image',
  'a compact image with an end marker',
  'a compact image among other data',
] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export interface StartingFile {
  readonly bytes: Uint8Array;
  readonly model: Model;
  /** Opens it, with what the bytes cannot tell. */
  readonly open: (store: ByteStore) => Promise<UbiImage>;
  /** For a raw dump: the same data with fresh parity. */
  readonly refresh?: (bytes: Uint8Array) => Promise<Uint8Array>;
  /** The other data before and after the image. */
  readonly head: Uint8Array;
  readonly tail: Uint8Array;
}

export async function converted(flash: EmulatedFlash, options: ConvertOptions): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  await (await convertImage(await openImage(flash), options)).writeTo((part) => parts.push(part.slice()));
  return Buffer.concat(parts);
}

export async function endMarker(flash: EmulatedFlash): Promise<Uint8Array> {
  const { pebSize, vidHeaderOffset, dataOffset, imageSequence } = (await openImage(flash)).info();
  const block = Buffer.alloc(pebSize, 0xff);
  encodeEcHeader({ vidHeaderOffset, dataOffset, imageSequence, eraseCount: 0 }, block);
  block.write('EOF', 5);
  block.writeUInt32BE(crc32(block.subarray(0, 60)), 60);
  return block;
}

export async function makeFile(kind: FileKind, chip: ChipName, random: Random): Promise<StartingFile> {
  const fastmap = kind === 'a dump with a fastmap';
  const geometry = geometryOf(chip, fastmap);
  const flash = new EmulatedFlash(geometry);
  const device = await attach(flash, { fastmap, background: false, imageSequence: 1 + random(999) });
  const model = new Model();
  const driver = new Driver({ device, model });
  await driver.addBallast(2 + random(4), random);
  for (let batch = 0; batch < 20; batch++) await driver.perform(someCalls(random));
  await driver.detach();

  const image = kind.includes('compact') ? await converted(flash, { compact: true }) : flash.dump();
  const marker = kind.includes('end marker') ? [await endMarker(flash)] : [];
  // It starts and ends in a byte that is no padding.
  const other = () =>
    kind.includes('other data')
      ? Buffer.concat([Buffer.of(1), someBytes(random, random(9000)), Buffer.of(1)])
      : Buffer.of();
  const [head, tail] = [other(), other()];
  const { pageSize, subPageSize } = geometry;
  const options = { pageSize, subPageSize, flashKind: geometry.kind === 'nand' ? 'nand' : 'nor' } as const;
  return {
    bytes: Buffer.concat([head, image, ...marker, tail]),
    model,
    open: (store) => openImage(store, options),
    head,
    tail,
  };
}
