import type { Mtd } from '../mtd.ts';

export function demand(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

/** Bytes that differ for every seed and from page to page, as a view into a larger buffer. */
export function pattern(seed: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length + 16).subarray(8, 8 + length);
  let state = Math.imul(seed + 1, 0x9e3779b1);
  for (let at = 0; at < length; at++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    // Never 0xFF, so that a lost byte always shows.
    bytes[at] = (state >>> 24) % 255;
  }
  return bytes;
}

export const erased = (length: number): Uint8Array => new Uint8Array(length).fill(0xff);

/** Unlike `Promise.all`, waits for the rest after a failure: the backend is closed next. */
export async function together(calls: readonly Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(calls)) if (result.status === 'rejected') throw result.reason;
}

/** One backend under one check. */
export class Probe {
  readonly mtd: Mtd;

  constructor(mtd: Mtd) {
    this.mtd = mtd;
  }

  /** Two or more good blocks, erased: the first, the last, and with `spread` one for each address bit. */
  async blocks(spread = false): Promise<[number, number, ...number[]]> {
    const { blockCount } = this.mtd.geometry;
    const starts = [0, blockCount - 1];
    for (let block = 1; block < blockCount && (spread || block === 1); block *= 2) starts.push(block);
    const found = new Set<number>();
    for (const start of starts) {
      const step = start === blockCount - 1 ? -1 : 1;
      let block = start;
      const exists = () => block >= 0 && block < blockCount;
      while (exists() && (found.has(block) || (await this.mtd.isBad?.(block)))) block += step;
      if (exists()) found.add(block);
    }
    const [first, last, ...more] = found;
    demand(first !== undefined && last !== undefined, 'the check needs two good blocks');
    for (const block of found) await this.mtd.erase(block);
    return [first, last, ...more];
  }

  /** Up to `count` good blocks from the start, erased. Neighbours may share a buffer or a slot in a backend. */
  async neighbours(count: number): Promise<number[]> {
    const found: number[] = [];
    for (let block = 0; block < this.mtd.geometry.blockCount && found.length < count; block++) {
      if (await this.mtd.isBad?.(block)) continue;
      await this.mtd.erase(block);
      found.push(block);
    }
    return found;
  }

  /** Writes a whole block, and returns what it should now hold. */
  async fill(block: number, seed = block): Promise<Uint8Array> {
    const bytes = pattern(seed, this.mtd.geometry.blockSize);
    await this.mtd.write(block, 0, bytes.slice());
    return bytes;
  }

  async read(block: number, offset: number, into: Uint8Array): Promise<Uint8Array> {
    await this.mtd.read(block, offset, into);
    return into;
  }

  /** Demands that the block holds `expected`. `when` says what was just done. */
  async expect(block: number, expected: Uint8Array, when: string): Promise<void> {
    demandEqual(
      await this.read(block, 0, new Uint8Array(expected.length)),
      expected,
      `${when}, block ${block}`,
    );
  }
}

export function demandEqual(actual: Uint8Array, expected: Uint8Array, what: string): void {
  const at = expected.findIndex((byte, index) => byte !== actual[index]);
  if (at < 0) return;
  const hex = (byte = 0) => `0x${byte.toString(16).padStart(2, '0')}`;
  throw new Error(`${what} has ${hex(actual[at])} at byte ${at}, not ${hex(expected[at])}`);
}
