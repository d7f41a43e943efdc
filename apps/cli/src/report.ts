import type { BlockStateName } from '@ubi/image';

/** Each state of a block, for people. */
export const BLOCK_WORDS: Readonly<Record<string, string>> = {
  used: 'used',
  free: 'free',
  erase: 'to erase',
  fastmap: 'fastmap',
  corrupt: 'corrupt',
  foreign: 'foreign',
  bad: 'bad',
  blank: 'blank (perhaps bad)',
  leftover: 'left from an older image',
} satisfies Record<BlockStateName, string>;

/** Rows as indented lines, with their columns aligned. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ')}`.trimEnd(),
  );
}
