// The device table of mkfs.ubifs: "path type mode uid gid major minor start increment count".
import { printableName, textLines, UbiError, type Warning } from '@ubi/media';

const TYPES = {
  f: 'file',
  d: 'directory',
  c: 'charDevice',
  b: 'blockDevice',
  p: 'fifo',
  l: 'symlink',
} as const;
const NUMBERS = {
  mode: 0o7777,
  uid: 2 ** 32 - 2,
  gid: 2 ** 32 - 2,
  major: 2 ** 12 - 1,
  minor: 2 ** 20 - 1,
  start: 2 ** 32 - 1,
  increment: 2 ** 20 - 1,
  count: 2 ** 20,
};
type Column = keyof typeof NUMBERS;
const COLUMNS = /* @__PURE__ */ Object.keys(NUMBERS) as Column[];
/** More than a device can have minor numbers. */
const MAX_ROWS = 2 ** 20;

/** Makes a folder, a device or a pipe, or gives what the tree has at `path` this mode and owner. */
export interface DeviceRow {
  readonly path: string;
  readonly type: (typeof TYPES)[keyof typeof TYPES];
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
  readonly device: { readonly major: number; readonly minor: number };
  /** For messages: "devices.txt:7". */
  readonly origin: string;
}

export const tableError = (origin: string, clause: string) =>
  new UbiError('EINVAL', 'bad-device-table', `${origin}: ${clause}.`);

const quoted = (text: string) => `"${printableName(text.slice(0, 200))}"`;

function numberOf(column: Column, text: string | undefined, isNeeded: boolean, origin: string): number {
  if (text === undefined || text === '-') {
    if (isNeeded)
      throw tableError(origin, `the ${column} is missing; a line is "path type ${COLUMNS.join(' ')}"`);
    return 0;
  }
  const radix = column === 'mode' ? 8 : 10;
  const value = (radix === 8 ? /^[0-7]+$/ : /^\d+$/).test(text) ? parseInt(text, radix) : NaN;
  if (value <= NUMBERS[column]) return value;
  const kind = radix === 8 ? 'an octal number' : 'a number';
  throw tableError(
    origin,
    `the ${column} is ${quoted(text)}, not ${kind} from 0 to ${NUMBERS[column].toString(radix)}`,
  );
}

function rowsOf([path = '', letter = '', ...texts]: string[], origin: string): DeviceRow[] {
  if (!path.startsWith('/')) throw tableError(origin, `the path ${quoted(path)} must start with "/"`);
  if (path.split('/').includes('..')) throw tableError(origin, `the path ${quoted(path)} may not hold ".."`);
  if (!Object.hasOwn(TYPES, letter)) {
    throw tableError(
      origin,
      `the type is ${letter ? quoted(letter) : 'missing'}; it must be f, d, c, b, p or l`,
    );
  }
  if (texts.length > COLUMNS.length)
    throw tableError(origin, `${quoted(texts[COLUMNS.length]!)} follows the last column`);
  const type = TYPES[letter as keyof typeof TYPES];
  const isDevice = type === 'charDevice' || type === 'blockDevice';
  const neededColumns = COLUMNS.indexOf(isDevice ? 'start' : 'major');
  const { mode, uid, gid, major, minor, start, increment, count } = Object.fromEntries(
    COLUMNS.map((column, at) => [column, numberOf(column, texts[at], at < neededColumns, origin)]),
  ) as Record<Column, number>;

  if (type === 'symlink' && mode !== 0o777) throw tableError(origin, 'the mode of a link must be 777');
  if (increment > 0 && count === 0) throw tableError(origin, 'an increment needs a count');
  const lastMinor = minor + (count - 1) * increment;
  if (lastMinor > NUMBERS.minor)
    throw tableError(origin, `the last minor would be ${lastMinor}, above ${NUMBERS.minor}`);
  return Array.from({ length: count || 1 }, (_, at) => ({
    path: count ? `${path}${start + at}` : path,
    ...{ type, mode, uid, gid, origin },
    device: { major, minor: minor + at * increment },
  }));
}

/** Such a path may be meant, or the table was saved in an old code page. */
export function warnOfEncoding(rows: readonly DeviceRow[] = []): Warning | undefined {
  const row = rows.find(({ path }) => /\p{Cs}/u.test(path));
  if (!row) return undefined;
  return {
    reason: 'name-not-utf8',
    message: `${row.origin}: ${quoted(row.path)} is not UTF-8, and goes to flash byte for byte.`,
  };
}

/** Reads a table in UTF-8 or UTF-16, with any line ending. `fileName` is what messages call it. */
export function parseDeviceTable(table: Uint8Array | string, fileName = 'device table'): DeviceRow[] {
  const rows: DeviceRow[] = [];
  for (const [index, line] of textLines(table).entries()) {
    const origin = `${fileName}:${index + 1}`;
    if (line.includes('\0')) throw tableError(origin, 'this is not text in UTF-8 or UTF-16');
    const fields = line
      .replace(/(^|\s)#.*/s, '')
      .trim()
      .split(/\s+/);
    if (fields[0]) for (const row of rowsOf(fields, origin)) rows.push(row);
    if (rows.length > MAX_ROWS) throw tableError(origin, `the table makes more than ${MAX_ROWS} entries`);
  }
  return rows;
}
