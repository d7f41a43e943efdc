// A node's layout is a record of fields. Reading and writing both go through it.
import { i32, u16, u32 } from './little-endian.ts';

/** A little-endian number at a fixed offset. `base` is where its node or branch starts in `bytes`. */
export class Field {
  readonly at: number;
  readonly #size: 1 | 2 | 4 | 8;

  constructor(at: number, size: 1 | 2 | 4 | 8) {
    this.at = at;
    this.#size = size;
  }

  /** Exact below 2^53, which no honest size or sequence number reaches. */
  read(bytes: Uint8Array, base = 0): number {
    const at = base + this.at;
    if (this.#size === 4) return u32(bytes, at);
    if (this.#size === 8) return u32(bytes, at + 4) * 2 ** 32 + u32(bytes, at);
    return this.#size === 2 ? u16(bytes, at) : bytes[at]!;
  }

  /** For a field of eight bytes that may be negative. */
  readSigned(bytes: Uint8Array): number {
    return i32(bytes, this.at + 4) * 2 ** 32 + u32(bytes, this.at);
  }

  write(bytes: Uint8Array, value: number, base = 0): void {
    const at = base + this.at;
    const high = this.#size === 8 ? Math.floor(value / 2 ** 32) : 0;
    for (let byte = 0; byte < this.#size; byte++)
      bytes[at + byte] = (byte < 4 ? value : high) >> (8 * (byte & 3));
  }
}

export type Values<Layout> = { readonly [Name in keyof Layout]: number };

/** Declares a layout: for each field, its offset and size in bytes. */
export function layout<Name extends string>(
  fields: Record<Name, readonly [at: number, size: 1 | 2 | 4 | 8]>,
): Readonly<Record<Name, Field>> {
  const named = Object.entries<(typeof fields)[Name]>(fields);
  return Object.fromEntries(named.map(([name, [at, size]]) => [name, new Field(at, size)])) as Record<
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
