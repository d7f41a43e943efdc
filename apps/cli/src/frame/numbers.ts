import { InvalidArgumentError } from 'commander';

const UNITS = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB'];

/** For flags: bytes in decimal or hex, with KiB, MiB, GiB or TiB. */
export function parseSize(text: string): number {
  const [, digits, prefix] = /^\s*(0x[\da-f]+|\d+(?:\.\d+)?)\s*(?:([kmgt])(?:ib)?)?\s*$/i.exec(text) ?? [];
  const bytes = Number(digits) * 1024 ** (prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0);
  if (!Number.isSafeInteger(bytes)) {
    throw new InvalidArgumentError(
      'Give a whole number of bytes, such as 2048, 0x800, 128KiB, 4MiB or 1GiB.',
    );
  }
  return bytes;
}

/** For flags: a whole number from 0 up, in decimal or hex. */
export function parseCount(text: string): number {
  const count = /^(0x[\da-f]+|\d+)$/i.test(text) ? Number(text) : NaN;
  if (!Number.isSafeInteger(count)) throw new InvalidArgumentError('Give a whole number, such as 12 or 0xc.');
  return count;
}

/** For people: "126 KiB", "1.5 MiB", "300 bytes". */
export function formatSize(bytes: number): string {
  let unit = 0;
  while (unit < UNITS.length - 1 && bytes >= 1024 ** (unit + 1)) unit++;
  const value = bytes / 1024 ** unit;
  return `${Number.isInteger(value) ? value : value.toFixed(1)} ${bytes === 1 ? 'byte' : UNITS[unit]}`;
}
