import { asText, formatMode, formatSize, parseLebs } from './format.ts';

test.each([
  ['4 MiB', 33],
  ['4m', 33],
  [' 1.5 KiB ', 1],
  ['129024', 1],
  ['129025 bytes', 2],
  ['12 LEBs', 12],
  ['1leb', 1],
  ['0x1F801', 2],
  ['', undefined],
  ['0', undefined],
  ['-1 MiB', undefined],
  ['4 MB', undefined],
  ['1,5 MiB', undefined],
  ['9999999999 GiB', undefined],
])('reads the size "%s" as %s LEBs', (text, lebs) => {
  expect(parseLebs(text, 129024)).toBe(lebs);
});

test('writes sizes and permissions as the shell does', () => {
  expect([0, 1023, 1536, 2 ** 30].map(formatSize)).toEqual(['0 B', '1023 B', '1.5 KiB', '1 GiB']);
  expect([0o644, 0o4755, 0o2640, 0o1777].map(formatMode)).toEqual([
    'rw-r--r--',
    'rwsr-xr-x',
    'rw-r-S---',
    'rwxrwxrwt',
  ]);
});

test('takes text that is cut inside a character for text, and binary data for none', () => {
  expect(asText(Uint8Array.of(0x61, 0xc3), true)).toBe('a');
  expect(asText(Uint8Array.of(0x61, 0xc3))).toBeUndefined();
  expect(asText(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61))).toBe('\ufeffa');
  expect(asText(Uint8Array.of(0x61, 0))).toBeUndefined();
  expect(asText(Uint8Array.of(0xff, 0x61))).toBeUndefined();
});
