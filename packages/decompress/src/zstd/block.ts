// fzstd never returns from one malformed table, and copies all that a block's sequences claim, be it gigabytes.
// So a compressed block is looked into before fzstd gets it.
import { u16, u32 } from '../little-endian.ts';
import { bitsAt, buildTable, RARE, readDistribution, type Distribution, type Table } from './fse.ts';

const MAX_BLOCK_BYTES = 128 * 1024;
const SHORTEST_MATCH = 3;
/** Sequences that cannot claim more than this cost little whatever they say, and are not measured. */
const HARMLESS_BYTES = 2 ** 24;
const HUFFMAN_LITERALS = 2;
const Mode = { predefined: 0, oneSymbol: 1, described: 2 };

const times = (count: number, value: number) => Array<number>(count).fill(value);

/** A symbol stands for a base, to which a number of bits are added. */
function code(least: number, extraBits: number[], mostLog: number, log: number, counts: number[]) {
  let next = least;
  const bases = extraBits.map((bits) => (next += 2 ** bits) - 2 ** bits);
  return { extraBits, bases, mostLog, predefined: { log, counts } };
}

/** A sequence's three codes: for the length of its literals, its distance, and the length of its match. */
const codes = () =>
  [
    code(0, [...times(16, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16], 9, 6, [
      4,
      3,
      ...times(11, 2),
      1,
      1,
      1,
      ...times(9, 2),
      3,
      2,
      ...times(5, 1),
      ...times(4, RARE),
    ]),
    code(1, [...times(32, 0).keys()], 8, 5, [...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, RARE)]),
    code(
      SHORTEST_MATCH,
      [...times(32, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
      9,
      6,
      [1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, RARE)],
    ),
  ] as const;

let builtCodes: ReturnType<typeof codes> | undefined;

/** With one symbol for all, a state leads to itself and takes no bits. */
function vetWeights(block: Uint8Array, at: number): void {
  const isPacked = block[at]! < 128;
  if (!isPacked) return;
  const { log, counts } = readDistribution(block, at + 1, 6);
  if (counts.includes(1 << log)) throw new Error('a table is malformed');
}

/** Vets a compressed block's literals. Gives the count of its sequences, and where what follows that count starts. */
function vetLiterals(block: Uint8Array): { sequences: number; at: number } {
  const word = u32(block, 0);
  const kind = word & 3;
  const format = (word >> 2) & 3;
  let at: number;
  if (kind < HUFFMAN_LITERALS) {
    const headerBytes = [1, 2, 1, 3][format]!;
    const count = (word & (2 ** (8 * headerBytes) - 1)) >> (format & 1 ? 4 : 3);
    at = headerBytes + (kind === 0 ? count : 1);
  } else {
    const headerBytes = [3, 3, 4, 5][format]!;
    if (kind === HUFFMAN_LITERALS) vetWeights(block, headerBytes);
    at =
      headerBytes + (format < 2 ? (word >> 14) & 0x3ff : format === 2 ? word >>> 18 : u32(block, 1) >>> 14);
  }
  const first = block[at];
  if (first === undefined) throw new Error('a block is cut short');
  if (first < 128) return { sequences: first, at: at + 1 };
  if (first < 255) return { sequences: ((first - 128) << 8) + (block[at + 1] ?? 0), at: at + 2 };
  return { sequences: u16(block, at + 1) + 0x7f00, at: at + 3 };
}

/**
 * Gives a function that throws for a block which fzstd must not get.
 * It takes one frame's compressed blocks in order, without their headers.
 */
export function zstdBlockGuard(): (block: Uint8Array) => void {
  const all = (builtCodes ??= codes());
  const [literalCode, , matchCode] = all;
  // A block may reuse those of the one before.
  const tables: Distribution[] = [];

  function readTables(block: Uint8Array, at: number): number {
    const modes = block[at++]!;
    all.forEach(({ predefined, mostLog, bases }, index) => {
      const mode = (modes >> (6 - 2 * index)) & 3;
      if (mode === Mode.predefined) tables[index] = predefined;
      else if (mode === Mode.oneSymbol)
        tables[index] = { log: 0, counts: [...times(block[at++] ?? 0, 0), 1] };
      else if (mode === Mode.described) {
        const distribution = readDistribution(block, at, mostLog);
        [tables[index], at] = [distribution, distribution.end];
      }
      if (!tables[index] || tables[index].counts.length > bases.length)
        throw new Error('a table is malformed');
    });
    return at;
  }

  return (block) => {
    const { sequences, at } = vetLiterals(block);
    if (sequences === 0) return;
    const start = 8 * readTables(block, at);
    const longest = (index: 0 | 2) => {
      const symbol = tables[index]!.counts.length - 1;
      return all[index].bases[symbol]! + 2 ** all[index].extraBits[symbol]!;
    };
    if (sequences * (longest(0) + longest(2)) <= HARMLESS_BYTES) return;
    const [literals, distances, matches] = tables.map(buildTable) as [Table, Table, Table];
    // The bits are read backwards, from below the highest one that is set.
    let position = 8 * block.length - 8 + 31 - Math.clz32(block.at(-1)!);
    const take = (count: number) => (count === 0 ? 0 : bitsAt(block, (position -= count), count));
    let [literal, distance, match] = [take(literals.log), take(distances.log), take(matches.log)];
    for (let left = sequences, length = 0; left > 0; left--) {
      const literalSymbol = literals.symbols[literal]!;
      const matchSymbol = matches.symbols[match]!;
      position -= distances.symbols[distance]!;
      length += matchCode.bases[matchSymbol]! + take(matchCode.extraBits[matchSymbol]!);
      length += literalCode.bases[literalSymbol]! + take(literalCode.extraBits[literalSymbol]!);
      if (position < start) throw new Error('a block is cut short');
      if (length > MAX_BLOCK_BYTES) throw new Error('a block holds too much');
      literal = literals.bases[literal]! + take(literals.bits[literal]!);
      match = matches.bases[match]! + take(matches.bits[match]!);
      distance = distances.bases[distance]! + take(distances.bits[distance]!);
    }
  };
}
