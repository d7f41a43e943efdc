import { decompressZstd } from './frame.ts';

const blockOf = (content, isLast) => [
  (content.length << 3) | 4 | +isLast,
  content.length >> 5,
  0,
  ...content,
];
const frameOf = (...blocks) =>
  Uint8Array.from([
    0x28,
    0xb5,
    0x2f,
    0xfd,
    0,
    0,
    ...blocks.flatMap((content, at) => blockOf(content, at === blocks.length - 1)),
  ]);

/** One literal, and `count` matches of 3 bytes, or with symbol 52 of 65,539 or more. */
const matches = (count, symbol, bits = []) => [
  8,
  120,
  128 + (count >> 8),
  count & 255,
  0x54,
  0,
  0,
  symbol,
  ...bits,
  1,
];

test('refuses a table of weights that has one symbol, from which fzstd never returns', () => {
  const literals = [0x42, 0x80, 0x01, 4, 0xf0, 0x03, 0xff, 0xff, 1];
  expect(() => decompressZstd(frameOf([...literals, 0]), new Uint8Array(4096))).toThrow(/table is malformed/);
});

test('takes many short matches, and refuses those that add up to more than a block before copying them', () => {
  const output = new Uint8Array(1 << 20);
  expect(decompressZstd(frameOf(matches(3000, 0)), output)).toBe(9001);
  const long = frameOf(matches(3000, 52, Array(6000).fill(0)));
  expect(() => decompressZstd(long, output)).toThrow(/a block holds too much/);
});
