import { crc32, findFlippedBit } from './index.ts';

const sample = (length) => Uint8Array.from({ length }, (_, at) => at * 37 + (at >> 8));

test('finds each single flip, in the data or in its CRC', () => {
  const data = sample(60);
  const crc = crc32(data);
  expect(findFlippedBit(data, crc)).toBeUndefined();
  for (let bit = 0; bit < 480; bit++) {
    const [at, mask] = [bit >> 3, 1 << (bit & 7)];
    expect(findFlippedBit(data.with(at, data[at] ^ mask), crc)).toEqual({ at, mask, certain: true });
  }
  for (let bit = 0; bit < 32; bit++)
    expect(findFlippedBit(data, (crc ^ (1 << bit)) >>> 0)).toEqual({ at: -1, mask: 2 ** bit, certain: true });
});

test('does not take two flips for one, and is not certain of long data', () => {
  const data = sample(4096);
  for (let at = 1; at < 200; at++)
    expect(findFlippedBit(data.with(0, 1).with(at, data[at] ^ 4), crc32(data))).toBeUndefined();
  const long = sample(20_000);
  expect(findFlippedBit(long.with(0, 2), crc32(long))).toEqual({ at: 0, mask: 2, certain: false });
});
