import { chooseAxes, ticks } from './axes.ts';
import type { LifetimeReport } from './types.ts';

const ROWS = 8;

/** For each policy, the least and the most worn block over the chip's life, as lines of plain text. */
export function lifetimeChart(
  report: LifetimeReport,
  { columns = 80 }: { readonly columns?: number } = {},
): string {
  const { unit, positionOf, right, top } = chooseAxes(report);
  const margin = `${top}`.length;
  const width = Math.max(20, Math.floor(columns) - margin - 3);
  const columnOf = (position: number) => Math.round((position / right) * (width - 1));
  const rowOf = (eraseCount: number) => Math.round((eraseCount / top) * ROWS);
  const lines = ['Erase counts: # the most worn block, . down to the least worn, X read-only'];

  for (const { policy, timeline, readOnly } of report.policies) {
    const grid = Array.from({ length: ROWS + 1 }, () => new Array<string>(width).fill(' '));
    const end = columnOf(positionOf(readOnly));
    for (let column = 0, at = 0; column <= end; column++) {
      while (timeline[at + 1] && columnOf(positionOf(timeline[at + 1]!)) <= column) at++;
      const { min, max } = timeline[at]!.eraseCounts;
      for (let row = rowOf(min); row < rowOf(max); row++) grid[row]![column] = '.';
      grid[rowOf(max)]![column] = column === end ? 'X' : '#';
    }
    const label = (row: number) =>
      (row % (ROWS / 2) ? '' : `${Math.round((top * row) / ROWS)}`).padStart(margin);
    lines.push(
      '',
      policy,
      ...grid.map((cells, row) => `${label(row)} |${cells.join('')}`.trimEnd()).reverse(),
    );
  }

  const indent = ' '.repeat(margin + 1);
  const scale = ticks(right, Math.floor(width / 9)).reduce((line, tick) => {
    const longer = `${line.padEnd(columnOf(tick))}${tick} `;
    return longer.length > width + 1 ? line : longer;
  }, '');
  lines.push(`${indent}+${'-'.repeat(width)}`, `${indent} ${scale.trimEnd()}`, `${indent} ${unit}`);
  return lines.join('\n');
}
