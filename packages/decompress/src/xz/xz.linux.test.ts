import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { loadXz, unxz } from './index.ts';

const xz = (input, ...flags) => execFileSync('xz', flags, { input, maxBuffer: 1 << 26 });
const noise = (seed, outputLength) => createHash('shake128', { outputLength }).update(seed).digest();

/** Rich in the bytes that the filters look for, and still compressible. */
const CALLS = [
  0xe8, 0xe8, 0xe9, 0, 0, 0xff, 0xff, 0xeb, 0x48, 1, 0x40, 0x7f, 0xf0, 0xf8, 0x94, 0x90, 0x16, 0x50, 0x28,
];
const code = noise('code', 300_001).map((byte) => (byte < 200 ? CALLS[byte % CALLS.length] : byte * 37));

test.each(['x86', 'powerpc', 'ia64', 'arm', 'armthumb', 'sparc', 'arm64'])(
  'undoes the %s filter',
  async (filter) => {
    const decompress = await loadXz();
    const output = new Uint8Array(code.length + 1).subarray(1);
    const packed = xz(code, '-Ccrc32', `--${filter}`, '--lzma2=preset=0');
    // So the filter has changed something.
    const raw = xz(code, '-Fraw', `--${filter}`, '--lzma2=preset=0');
    expect(xz(raw, '-d', '-Fraw', '--lzma2=preset=0').equals(code)).toBe(false);
    expect(decompress(packed, output)).toBe(code.length);
    expect(output).toEqualBytes(code);

    expect(() => decompress(packed, output.subarray(1))).toThrow(/too much/);
    expect(() => decompress(packed.subarray(0, -40), output)).toThrow(/cut short/);
    packed[packed.length >> 1] ^= 1;
    expect(() => decompress(packed, output)).toThrow(/corrupt/);
  },
);

describe('a whole file', () => {
  async function unpack(file, chunkBytes = 70_001) {
    const chunks = [];
    for (let at = 0; at < file.length; at += chunkBytes) chunks.push(file.subarray(at, at + chunkBytes));
    const pieces = [];
    for await (const piece of unxz(chunks)) pieces.push(piece.slice());
    return Buffer.concat(pieces);
  }
  const zeros = Buffer.alloc(1 << 20);
  const packed = xz(code, '-0');

  test('may have several streams, blocks and padding, and the largest dictionary', async () => {
    const file = Buffer.concat([
      xz(zeros, '-9'),
      Buffer.alloc(8),
      xz(code, '-0', '--block-size=65536'),
      packed,
    ]);
    for (const chunkBytes of [4099, 65536, Infinity])
      expect(await unpack(file, chunkBytes)).toEqualBytes(Buffer.concat([zeros, code, code]));
  });

  test.each([
    ['cut short', packed.subarray(0, -1)],
    ['no xz stream', Buffer.concat([packed, code])],
    ['corrupt', packed.map((byte, at) => (at === 5000 ? ~byte : byte))],
    ['not supported', xz(zeros, '-0', '-Csha256')],
    ['64 MiB', xz(zeros, '--lzma2=dict=96MiB,mf=hc3')],
  ])('is refused as "%s"', (why, file) => expect(unpack(file)).rejects.toThrow(why));
});
