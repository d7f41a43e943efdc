import { deflateRawSync } from 'node:zlib';
import { decompress } from './compression.ts';
import { inflate as nodeInflate } from './inflate.node.ts';
import { inflate as portableInflate } from './inflate.ts';

describe.each([
  ['Node', nodeInflate],
  ['portable', portableInflate],
])('%s inflate', (_, inflate) => {
  const plain = Buffer.from('flash '.repeat(600));
  const packed = deflateRawSync(plain);
  const lengthOf = (input, room) => {
    try {
      return inflate(input, new Uint8Array(room));
    } catch {
      return NaN;
    }
  };

  test('never passes a stream that is too long, too short or broken, and recovers from each', () => {
    const wrong = [
      [packed, 3599],
      [packed, 3601],
      [packed.subarray(0, -1), 3600],
      [Uint8Array.of(7, 7), 3600],
    ];
    for (const [input, room] of wrong) {
      expect(lengthOf(input, room)).not.toBe(room);
      const output = new Uint8Array(plain.length);
      expect(inflate(packed, output)).toBe(plain.length);
      expect(output).toEqualBytes(plain);
    }
  });
});

describe('zstd', () => {
  const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
  const runOf = (length) => [((length << 3) | 3) & 255, (length >> 5) & 255, length >> 13, 120];

  test('ignores a window of a gigabyte', () => {
    const output = new Uint8Array(100);
    decompress(3, Uint8Array.from([...MAGIC, 0, 20 << 3, ...runOf(100)]), output);
    expect(output).toEqualBytes(Buffer.alloc(100, 'x'));
  });

  test.each([
    ['a run that is too long', runOf(2_000_000)],
    ['a run that is too short', runOf(99)],
    ['more matches than fit', [(4 << 3) | 5, 0, 0, 0, 255, 255, 255]],
  ])('refuses %s', (_, blocks) => {
    expect(() =>
      decompress(3, Uint8Array.from([...MAGIC, 0x20, 100, ...blocks]), new Uint8Array(100)),
    ).toThrow(/does not hold the 100 bytes/);
  });
});
