import { createHash } from 'node:crypto';
import { convertToRaw, openDump } from '@ubi/dump';
import { buildImage, convertImage, openImage } from '@ubi/image';
import { computeLayout, encodeEcHeader } from '@ubi/media';

const SETTINGS = { pebSize: 16384, pageSize: 512, imageSequence: 7 };
export const LEB = 15360;
export const CHIP = { blockSize: 16384, pageSize: 512, blockCount: 64 };

export const noise = (length, seed) =>
  createHash('shake128', { outputLength: length }).update(`${seed}`).digest();
export const padded = (bytes, length) => Buffer.concat([bytes, Buffer.alloc(length - bytes.length, 0xff)]);

export const BOOT = noise(2 * LEB + 100, 'boot');
export const DATA = noise(LEB + 700, 'data');

/** Blocks 0 and 1 are the tables, 2 to 4 "boot", 5 and 6 "data". */
export async function compact(
  volumes = [
    { name: 'boot', type: 'static', lebs: 4, data: BOOT },
    { name: 'data', lebs: 8, data: DATA },
  ],
) {
  return Buffer.from(await buildImage({ ...SETTINGS, volumes }).bytes());
}

/** The same, with free blocks after it. */
export async function dump(blockCount = 64, volumes = undefined) {
  const used = await compact(volumes);
  const free = encodeEcHeader(
    { ...computeLayout(SETTINGS), ...SETTINGS, eraseCount: 0 },
    Buffer.alloc(16384, 0xff),
  );
  return Buffer.concat([used, ...Array(blockCount - used.length / 16384).fill(free)]);
}

/** A chip as a programmer reads it: with spare bytes, and a flipped bit in every third page that is written. */
export async function rawWithFlips(volumes, { ecc, pebSize, pageSize, blockCount }) {
  async function bytesOf(conversion) {
    const parts = [];
    await conversion.writeTo((part) => parts.push(Buffer.from(part)));
    return Buffer.concat(parts);
  }
  const built = await buildImage({ pebSize, pageSize, imageSequence: 7, volumes }).bytes();
  const plain = await bytesOf(await convertImage(await openImage(built), { size: blockCount * pebSize }));
  const spareSize = pageSize / 32;
  const raw = await bytesOf(await convertToRaw(await (await openDump(plain)).image(), { ecc, spareSize }));
  for (let page = 0; page * pageSize < plain.length; page += 3)
    if (plain[page * pageSize] !== 0xff) raw[page * (pageSize + spareSize) + (page % 60)] ^= 0x10;
  return raw;
}
