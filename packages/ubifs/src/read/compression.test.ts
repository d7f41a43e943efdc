import { deflateRawSync } from 'node:zlib';
import { decompress } from './compression.ts';
import { inflate as nodeInflate } from './inflate.node.ts';
import { inflate as portableInflate } from './inflate.ts';
import { decompressLzo } from '../lzo.ts';

const END = [0x11, 0, 0];
const ascii = (text) => [...Buffer.from(text)];
function lzo(stream, room = 50000) {
  const output = new Uint8Array(room);
  return Buffer.from(output.subarray(0, decompressLzo(Uint8Array.from(stream), output))).toString();
}

describe('LZO', () => {
  const abcd = [21, ...ascii('abcd')];
  /** "abcd", then so many times 255 more "d", and 34. */
  const run = (times) => [...abcd, 32, ...Array(times).fill(0), 1, 0, 0];
  const ds = (times) => 'd'.repeat(times * 255 + 34);

  test.each([
    ['nothing', [], ''],
    ['first literals', abcd, 'abcd'],
    ['a long literal run', [0, 2, ...ascii('x'.repeat(20))], 'x'.repeat(20)],
    ['two bytes after few literals', [19, ...ascii('ab'), 0b0101, 0, 33], 'abab!'],
    ['a near copy that overlaps itself', [...abcd, 0b11101100, 0], 'abcdabcdabcd'],
    ['a long copy', run(1), `abcd${ds(1)}`],
    ['three bytes from 2 KiB back', [...run(8), 1, ...ascii('wxyz'), 0b0100, 8], `abcd${ds(8)}wxyzabc`],
    ['a copy from 16 KiB back', [...run(65), 0x12, (229 << 2) & 255, 229 >> 6], `abcd${ds(65)}abcd`],
    ['a copy from 32 KiB back', [...run(129), 0x1a, (165 << 2) & 255, 165 >> 6], `abcd${ds(129)}abcd`],
  ])('decodes %s, with room to spare and with none', (_, stream, wanted) => {
    expect(lzo([...stream, ...END])).toBe(wanted);
    expect(lzo([...stream, ...END], wanted.length)).toBe(wanted);
    if (wanted) expect(() => lzo([...stream, ...END], wanted.length - 1)).toThrow(/more than it should/);
    const whole = [...stream, ...END];
    for (let length = 0; length < whole.length; length++) {
      expect(() => lzo(whole.slice(0, length))).toThrow(/cut short/);
    }
  });

  test('refuses a copy from before the start, and bytes after the end', () => {
    expect(() => lzo([...abcd, 0b01010000, 0, ...END])).toThrow(/before its start/);
    expect(() => lzo([...abcd, ...END, 0])).toThrow(/after its end/);
  });
});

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
