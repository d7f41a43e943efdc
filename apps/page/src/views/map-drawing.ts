import type { Colouring, Group } from '../colouring.ts';

/** In CSS pixels. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly pitch: number;
  readonly gap: number;
}

const WANTED_HEIGHT = 330;
const [LEAST_PITCH, MOST_PITCH] = [3, 36];
/** Browsers give a blank canvas if it is much taller. */
const MAX_CANVAS_HEIGHT = 16384;

/** The largest cells that keep the map about a third of a screen high, in rows of a multiple of 8. */
export function fitGrid(blockCount: number, width: number): Grid {
  const ideal = Math.min(Math.max(Math.sqrt((width * WANTED_HEIGHT) / blockCount), LEAST_PITCH), MOST_PITCH);
  const columns = Math.max(8, 8 * Math.round(width / ideal / 8));
  const pitch = width / columns;
  return { columns, rows: Math.ceil(blockCount / columns), pitch, gap: pitch > 14 ? 2 : pitch > 5 ? 1 : 0 };
}

export const cornerOf = ({ columns, pitch }: Grid, block: number) => ({
  x: (block % columns) * pitch,
  y: Math.floor(block / columns) * pitch,
});

export function drawMap(canvas: HTMLCanvasElement, grid: Grid, { groupOf }: Colouring, only?: Group): void {
  const { columns, rows, pitch } = grid;
  const scale = Math.min(devicePixelRatio, MAX_CANVAS_HEIGHT / (rows * pitch));
  // Edges lie on whole device pixels, or small cells would blur into each other.
  const edge = (cells: number) => Math.round(cells * pitch * scale);
  const gap = Math.round(grid.gap * scale);
  [canvas.width, canvas.height] = [edge(columns), edge(rows)];
  const context = canvas.getContext('2d')!;

  // Setting a colour costs more than filling a cell, so each is set once.
  const members = new Map<Group, number[]>();
  groupOf.forEach((group, block) => members.get(group)?.push(block) ?? members.set(group, [block]));
  for (const [group, blocks] of members) {
    context.fillStyle = group.colour;
    context.globalAlpha = only && only !== group ? 0.12 : 1;
    for (const block of blocks) {
      const [column, row] = [block % columns, Math.floor(block / columns)];
      const [x, y] = [edge(column), edge(row)];
      const [width, height] = [edge(column + 1) - x - gap, edge(row + 1) - y - gap];
      if (grid.gap < 2) {
        context.fillRect(x, y, width, height);
        continue;
      }
      context.beginPath();
      context.roundRect(x, y, width, height, 3 * scale);
      context.fill();
    }
  }
}
