const UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

export const count = (value: number) => value.toLocaleString('en');
export const plural = (value: number, noun: string) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
export const hex = (value: number, digits = 0) => value.toString(16).padStart(digits, '0');

export function formatSize(bytes: number): string {
  const order = Math.min(Math.floor(Math.log2(bytes || 1) / 10), UNITS.length - 1);
  return `${Number((bytes / 1024 ** order).toFixed(1))} ${UNITS[order]}`;
}

/** As the command reads sizes: 2048, 0x20000, 1.5 MiB. */
export function parseBytes(text: string): number | undefined {
  const [, number, unit = 'b'] =
    /^(0x[\da-f]+|\d+(?:\.\d+)?)\s*([kmg](?:ib)?|b|bytes?)?$/.exec(text.trim().toLowerCase()) ?? [];
  const bytes = Math.ceil(Number(number) * 1024 ** 'bkmg'.indexOf(unit[0]!));
  return Number.isSafeInteger(bytes) ? bytes : undefined;
}

/** A size in bytes, rounded up, or one such as "12 LEBs". Undefined unless it is above zero. */
export function parseLebs(text: string, lebSize: number): number | undefined {
  const counted = /^(\d+)\s*lebs?$/i.exec(text.trim());
  const lebs = counted ? Number(counted[1]) : Math.ceil((parseBytes(text) ?? 0) / lebSize);
  return lebs > 0 && lebs < 2 ** 31 ? lebs : undefined;
}

/** As `ls -l` shows permissions. */
export function formatMode(mode: number): string {
  return [0, 1, 2]
    .map((who) => {
      const bits = mode >> (6 - 3 * who);
      const last = mode & (0o4000 >> who) ? (who === 2 ? 'Tt' : 'Ss') : '-x';
      return `${bits & 4 ? 'r' : '-'}${bits & 2 ? 'w' : '-'}${last[bits & 1]}`;
    })
    .join('');
}

export function formatTime(seconds: number): string {
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime()) ? `${seconds} s` : date.toISOString().replace(/T(.{5}).*/, ' $1 UTC');
}

/** Undefined if the bytes are not UTF-8 text. Encoding the text of a whole file gives the same bytes again. */
export function asText(bytes: Uint8Array, isCutShort = false): string | undefined {
  if (bytes.includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes, { stream: isCutShort });
  } catch {
    return undefined;
  }
}
