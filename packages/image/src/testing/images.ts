import { computeLayout, encodeEcHeader } from '@ubi/media';
import { buildImage } from '../build/build.ts';

export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const next = () => ((state ^= state << 13), (state ^= state >>> 17), (state ^= state << 5), state >>> 0);
  return {
    int: (least: number, most: number) => least + (next() % (most - least + 1)),
    chance: (percent: number) => next() % 100 < percent,
    pick: <T>(items: T[]) => items[next() % items.length],
    bytes(length: number) {
      const words = new Uint32Array((length + 3) >>> 2);
      for (let at = 0; at < words.length; at++) words[at] = next();
      return new Uint8Array(words.buffer, 0, length);
    },
  };
}

export const join = (...parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts));
export const erased = (length: number) => new Uint8Array(length).fill(0xff);
export const padTo = (bytes: Uint8Array, length: number) => join(bytes, erased(length - bytes.length));

export function split(bytes: Uint8Array, size: number): Uint8Array[] {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, index) => bytes.slice(index * size, (index + 1) * size));
}

export function freeBlock(settings, eraseCount = 0): Uint8Array {
  const { imageSequence, pebSize } = settings;
  return encodeEcHeader({ ...computeLayout(settings), eraseCount, imageSequence }, erased(pebSize));
}

export function withSpare(bytes: Uint8Array, pageSize: number, spare: (page: number) => Uint8Array) {
  return join(...split(bytes, pageSize).flatMap((page, index) => [page, spare(index)]));
}

export const SMALL = { pebSize: 16384, pageSize: 512, subPageSize: 256, imageSequence: 77 };
export const LEB = 15872;
export const BOOT = seeded(1).bytes(2 * LEB + 100);
export const ROOT = seeded(2).bytes(2 * LEB + 700);

/** Blocks 0 and 1 are the tables, 2 to 4 "boot", 5 to 7 "root". */
export function compactImage(settings = SMALL): Promise<Uint8Array> {
  const volumes = [
    { name: 'boot', type: 'static', data: BOOT },
    { name: 'root', lebs: 20, autoresize: true, data: ROOT },
  ];
  return buildImage({ ...settings, volumes }).bytes();
}

/** The same, with free blocks after it. */
export async function chipImage(blockCount = 40): Promise<Uint8Array> {
  return join(await compactImage(), ...Array(blockCount - 8).fill(freeBlock(SMALL)));
}
