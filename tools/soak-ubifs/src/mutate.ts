import { crc32 } from '@ubi/media';

/** A whole number below `limit`. */
export type Random = (limit: number) => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % limit;
  };
}

export const pick = <T>(random: Random, list: readonly T[]): T => list[random(list.length)]!;

export const EDGES = [
  0,
  1,
  2,
  3,
  8,
  64,
  255,
  4095,
  4096,
  4097,
  0xffff,
  2 ** 29,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
];

export interface Node {
  readonly at: number;
  readonly length: number;
  readonly type: number;
}

/** The intact nodes of an image, grouped by type so that rare types are hit as often as data. */
export function findNodes(image: Buffer): Node[][] {
  const byType: Node[][] = [];
  for (let at = 0; at + 24 <= image.length; at += 8) {
    if (image.readUInt32LE(at) !== 0x06101831) continue;
    const node = { at, length: image.readUInt32LE(at + 16), type: image[at + 20]! };
    const intact = crc32(image.subarray(at + 8, at + node.length)) === image.readUInt32LE(at + 4);
    if (intact) (byType[node.type] ??= []).push(node);
  }
  return byType.filter(Boolean);
}

/** Changes one thing in place. Mostly it mends the CRC, as an attacker would. */
export function mutateImage(random: Random, image: Buffer, nodes: Node[][], lebSize: number): void {
  const kin = pick(random, nodes);
  // Later nodes are more often the live ones.
  const { at, length } = kin[Math.max(random(kin.length), random(kin.length))]!;
  const wordIn = (bytes: number) => 8 + 4 * random((Math.min(bytes, 192) - 8) >> 2);
  const word = at + wordIn(length);
  const other = pick(random, kin);
  const lebStart = at - (at % lebSize);
  const changes = [
    () => (image[at + random(length)]! ^= 1 << random(8)),
    () => (image[at + random(length)] = random(256)),
    () => image.writeUInt32LE(pick(random, EDGES), word),
    () => image.writeUInt32LE((image.readUInt32LE(word) + random(17) - 8) >>> 0, word),
    // Another node's field is plausible, which makes loops and shared children.
    () => image.copy(image, word, other.at + word - at, other.at + word - at + pick(random, [4, 8, 12])),
    () => image.copy(image, word, other.at + wordIn(other.length), other.at + other.length),
    () => image.fill(pick(random, [0, 0xff]), word, lebStart + lebSize),
    () => image.copyWithin(lebSize * random(image.length / lebSize), lebStart, lebStart + lebSize),
  ];
  changes[random(10) ? random(5) : 5 + random(3)]!();
  if (random(8) === 0) return;
  const claimed = Math.min(image.readUInt32LE(at + 16), lebSize);
  image.writeUInt32LE(crc32(image.subarray(at + 8, at + claimed)), at + 4);
}

export function mutateStream(random: Random, stream: Buffer): Buffer {
  const at = random(stream.length + 1);
  const [head, tail] = [stream.subarray(0, at), stream.subarray(at)];
  const parts = pick(random, [
    () => [head, Buffer.of(random(256)), tail.subarray(1)],
    () => [head, Buffer.of((tail[0] ?? 0) ^ (1 << random(8))), tail.subarray(1)],
    () => [head, Buffer.alloc(random(300)), tail],
    () => [head, tail.subarray(random(20))],
    () => [head, Buffer.of(0x11, 0, 0)],
    () => [head],
  ]);
  return Buffer.concat(parts());
}
