import { decompressLzo } from './index.ts';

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
