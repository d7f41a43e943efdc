// A node's layout is a record of fields. Reading and writing both go through it.
import { i32, u16, u32 } from './little-endian.ts';

/** A little-endian number at a fixed offset. `base` is where its node or branch starts in `bytes`. */
export interface Field {
  readonly at: number;
  read(bytes: Uint8Array, base?: number): number;
  write(bytes: Uint8Array, value: number, base?: number): void;
}

function put32(bytes: Uint8Array, at: number, value: number): void {
  bytes[at] = value;
  bytes[at + 1] = value >> 8;
  bytes[at + 2] = value >> 16;
  bytes[at + 3] = value >> 24;
}

/** Exact below 2^53, which no honest size, time or sequence number reaches. */
const wide =
  (high: typeof u32) =>
  (at: number): Field => ({
    at,
    read: (bytes, base = 0) => high(bytes, base + at + 4) * 2 ** 32 + u32(bytes, base + at),
    write(bytes, value, base = 0) {
      put32(bytes, base + at, value);
      put32(bytes, base + at + 4, Math.floor(value / 2 ** 32));
    },
  });

/** By size in bytes. */
const FIELDS = {
  1: (at: number): Field => ({
    at,
    read: (bytes, base = 0) => bytes[base + at]!,
    write: (bytes, value, base = 0) => void (bytes[base + at] = value),
  }),
  2: (at: number): Field => ({
    at,
    read: (bytes, base = 0) => u16(bytes, base + at),
    write(bytes, value, base = 0) {
      bytes[base + at] = value;
      bytes[base + at + 1] = value >> 8;
    },
  }),
  4: (at: number): Field => ({
    at,
    read: (bytes, base = 0) => u32(bytes, base + at),
    write: (bytes, value, base = 0) => put32(bytes, base + at, value),
  }),
  8: wide(u32),
  'signed 8': wide(i32),
};

export type Values<Layout> = { readonly [Name in keyof Layout]: number };

/** Declares a layout: for each field, its offset and size in bytes. */
export function layout<Name extends string>(
  fields: Record<Name, readonly [at: number, size: keyof typeof FIELDS]>,
): Readonly<Record<Name, Field>> {
  const named = Object.entries<(typeof fields)[Name]>(fields);
  return Object.fromEntries(named.map(([name, [at, size]]) => [name, FIELDS[size](at)])) as Record<
    Name,
    Field
  >;
}

export function readFields<Name extends string>(
  fields: Record<Name, Field>,
  bytes: Uint8Array,
): Record<Name, number> {
  const values = {} as Record<Name, number>;
  for (const name in fields) values[name] = fields[name].read(bytes);
  return values;
}

/** Leaves the other fields as they are. */
export function writeFields<Name extends string>(
  fields: Record<Name, Field>,
  bytes: Uint8Array,
  values: Partial<Record<NoInfer<Name>, number>>,
): Uint8Array {
  for (const name of Object.keys(values) as Name[]) {
    const value = values[name];
    if (value !== undefined) fields[name].write(bytes, value);
  }
  return bytes;
}
