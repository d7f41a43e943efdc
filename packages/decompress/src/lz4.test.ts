import { decompressLz4 } from './lz4.ts';

const [a, b] = Buffer.from('ab');

test('decompresses literals and a long match that overlaps itself', () => {
  const output = Buffer.alloc(300);
  const length = decompressLz4(Uint8Array.of(0x2f, a, b, 2, 0, 255, 2, 0x10, a), output);
  expect(output.toString('latin1', 0, length)).toBe(`${'ab'.repeat(139)}a`);
});

test('writes nothing of a block that is too long', () => {
  const output = Buffer.alloc(1);
  expect([decompressLz4(Uint8Array.of(0x20, a, b), output), output[0]]).toEqual([2, 0]);
});

test.each([
  [[], /cut short/],
  [[0x30, a, b], /cut short/],
  [[0xf0, 255, 255], /cut short/],
  [[0x1f, a, 1, 0, 255], /cut short/],
  [[0x10, a, 2, 0, 0], /before the start/],
  [[0x10, a, 0, 0, 0], /before the start/],
])('refuses %j', (block, why) => {
  expect(() => decompressLz4(Uint8Array.from(block), new Uint8Array(999))).toThrow(why);
});
