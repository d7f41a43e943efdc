import { fill, layoutWidth, wordsOf } from '../frame/terminal.ts';

type Row = readonly string[];

const GAP = '  ';
/** A column is not narrowed to less than this. */
const LEAST_WIDTH = 14;

const widest = (texts: readonly string[]) => texts.reduce((most, { length }) => Math.max(most, length), 0);

/** Takes from the widest columns until the table fits, or gives up. */
function fitColumns(rows: readonly Row[], width: number): number[] | undefined {
  const columns = rows[0]!.map((_, at) => rows.map((row) => row[at] ?? ''));
  const widths = columns.map(widest);
  const least = columns.map((cells) => Math.max(widest(cells.flatMap(wordsOf)), LEAST_WIDTH));
  while (widths.reduce((sum, own) => sum + (own && GAP.length + own), 0) > width) {
    const spare = widths.map((own, at) => (own > least[at]! ? own : 0));
    if (!spare.some(Boolean)) return undefined;
    widths[spare.indexOf(Math.max(...spare))]!--;
  }
  return widths;
}

function linesOf(row: Row, widths: readonly number[]): string[] {
  const cells = row.map((cell, at) => fill(wordsOf(cell), widths[at]!));
  return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) =>
    cells
      .map((cell, at) => (widths[at] ? GAP + (cell[line] ?? '').padEnd(widths[at]) : ''))
      .join('')
      .trimEnd(),
  );
}

/** Rows as indented lines, with their columns aligned and narrowed to fit the terminal. */
export function table(rows: readonly Row[], width = layoutWidth()): string[] {
  const widths = rows.length > 0 ? fitColumns(rows, width) : [];
  if (widths) return rows.flatMap((row) => linesOf(row, widths));
  // Each cell goes below the row's first.
  return rows.flatMap((row) =>
    row.flatMap((cell, at) => {
      const indent = GAP.repeat(at === 0 ? 1 : 3);
      return cell ? fill(wordsOf(indent + cell), width, indent) : [];
    }),
  );
}

/** A table with a heading. If that cannot fit, each row becomes a list of its own. */
export function records(heading: Row, rows: readonly Row[], width = layoutWidth()): string[] {
  if (fitColumns([heading, ...rows], width)) return table([heading, ...rows], width);
  const listOf = (row: Row) => row.flatMap((cell, at) => (cell ? [[heading[at]!, cell]] : []));
  return rows.flatMap((row, at) => [...(at > 0 ? [''] : []), ...table(listOf(row), width)]);
}
