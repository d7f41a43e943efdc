import { deflateRawSync, deflateSync } from 'node:zlib';
import * as node from './inflate.node.ts';
import * as portable from './inflate.ts';

describe.each([
  ['Node', node],
  ['portable', portable],
])('%s inflate', (_, { inflate, inflateZlib }) => {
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

  test('holds a zlib stream to its checksum', () => {
    const stream = deflateSync(plain);
    const output = new Uint8Array(4000);
    expect(output.subarray(0, inflateZlib(stream, output))).toEqualBytes(plain);
    expect(() => inflateZlib(stream.subarray(0, -5), output)).toThrow();
    stream[stream.length - 1] ^= 1;
    expect(() => inflateZlib(stream, output)).toThrow(/incorrect data check/);
  });
});
