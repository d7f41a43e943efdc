import { decompress } from './compression.ts';

describe('zstd', () => {
  const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
  const runOf = (length) => [((length << 3) | 3) & 255, (length >> 5) & 255, length >> 13, 120];

  test('ignores a window of a gigabyte', () => {
    const output = new Uint8Array(100);
    decompress(3, Uint8Array.from([...MAGIC, 0, 20 << 3, ...runOf(100)]), output);
    expect(output).toEqualBytes(Buffer.alloc(100, 'x'));
  });

  test.each([
    ['a run that is too long', runOf(2_000_000), /does not hold the 100 bytes/],
    ['a run that is too short', runOf(99), /does not hold the 100 bytes/],
    ['more matches than fit', [(9 << 3) | 5, 0, 0, 0, 255, 255, 255, 0x54, 0, 0, 0, 1], /holds too much/],
  ])('refuses %s', (_, blocks, why) => {
    expect(() =>
      decompress(3, Uint8Array.from([...MAGIC, 0x20, 100, ...blocks]), new Uint8Array(100)),
    ).toThrow(why);
  });
});
