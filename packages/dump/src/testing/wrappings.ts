export { zipSync } from 'fflate';

/** Android's sparse form of `bytes`: blocks of one byte are fills, and those of zeros are skipped. */
export function toSparse(bytes: Uint8Array, blockBytes = 4096): Buffer {
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const chunks: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += blockBytes) {
    const block = bytes.subarray(at, at + blockBytes);
    const isFill = block.every((byte) => byte === block[0]);
    const [type, body] = !isFill
      ? [0xcac1, block]
      : block[0]
        ? [0xcac2, block.subarray(0, 4)]
        : [0xcac3, words()];
    chunks.push(Buffer.concat([words(type, 1, 12 + body.length), body]));
  }
  return Buffer.concat([
    words(0xed26ff3a, 1, 28 | (12 << 16), blockBytes, chunks.length, chunks.length, 0),
    ...chunks,
  ]);
}

/** As a chip programmer would read `image` from Allwinner's SPI NAND. */
export function toPaired(image: Uint8Array, pageBytes = 2048): Uint8Array {
  const paired = new Uint8Array(image.length);
  for (let page = 0; page * pageBytes < image.length; page++) {
    const place = page - (page % 128) + (page % 2) * 64 + ((page % 128) >> 1);
    paired.set(image.subarray(page * pageBytes, (page + 1) * pageBytes), place * pageBytes);
  }
  return paired;
}

export async function bytesOf(source): Promise<Uint8Array> {
  const bytes = new Uint8Array(source.size);
  await source.read(0, bytes);
  return bytes;
}
