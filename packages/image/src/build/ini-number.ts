const UNITS = ['', 'KiB', 'MiB', 'GiB'];

/** Reads a number off the start as C does: hex after 0x, octal after 0, and 0 if there is none. */
export function leadingNumber(text: string): { value: number; rest: string; isOctal: boolean } {
  const [read = '', sign, digits = '0'] = /^[ \t-\r]*([+-]?)(0x[\da-f]+|0[0-7]*|\d+)/i.exec(text) ?? [];
  const isOctal = /^0\d/.test(digits);
  const value = isOctal ? parseInt(digits, 8) : Number(digits);
  return {
    value: sign === '-' ? 0 - value : value,
    rest: text.slice(read.length),
    isOctal: isOctal && value > 7,
  };
}

/** A size as ubinize reads it, in a flag or a key: "2048", "0x800", "04000", "2 KiB". Undefined if it is none. */
export function parseUbinizeSize(text: string): number | undefined {
  const { value, rest } = leadingNumber(text);
  const unit = UNITS.indexOf(rest.replace(/^[ \t]+(?=.)/, ''));
  const bytes = value * 1024 ** unit;
  return rest !== text && unit >= 0 && bytes >= 0 && Number.isSafeInteger(bytes) ? bytes : undefined;
}
