import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { describeBlock, type Colouring, type Group } from '../colouring.ts';
import type { Overview } from '../data/chip.ts';
import type { Move } from './demo-panel.tsx';
import { cornerOf, drawMap, fitGrid, type Grid } from './map-drawing.ts';

interface Props {
  overview: Overview;
  colouring: Colouring;
  only?: Group;
  moves: readonly Move[];
  selected: number;
  onSelect: (block: number) => void;
}

function Arrows({ grid, moves }: { grid: Grid; moves: readonly Move[] }) {
  const half = (grid.pitch - grid.gap) / 2;
  return (
    <svg class="moves" aria-hidden="true">
      {moves.map((move) => {
        const [from, to] = [cornerOf(grid, move.from), cornerOf(grid, move.to)];
        return (
          <g transform={`translate(${half} ${half})`}>
            <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
            <circle cx={to.x} cy={to.y} r={3.5} />
          </g>
        );
      })}
    </svg>
  );
}

/** One canvas for all blocks. The selection lies over it, so that moving it draws nothing. */
export function BlockMap({ overview, colouring, only, moves, selected, onSelect }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const cursor = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [hovered, setHovered] = useState<number>();
  const blockCount = colouring.groupOf.length;
  const grid = useMemo(() => fitGrid(blockCount, width || 1), [blockCount, width]);

  useLayoutEffect(() => {
    const measure = () => setWidth(frame.current?.clientWidth ?? 0);
    const observer = new ResizeObserver(measure);
    observer.observe(frame.current!);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width) drawMap(canvas.current!, grid, colouring, only);
  }, [grid, colouring, only]);
  useLayoutEffect(() => {
    if (document.activeElement === frame.current) cursor.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  function blockAt({ clientX, clientY }: MouseEvent): number | undefined {
    const { left, top } = frame.current!.getBoundingClientRect();
    const cell = (pixels: number) => Math.floor(Math.max(pixels, 0) / grid.pitch);
    const block = cell(clientY - top) * grid.columns + Math.min(cell(clientX - left), grid.columns - 1);
    return block < blockCount ? block : undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -grid.columns,
      ArrowDown: grid.columns,
      PageUp: -10 * grid.columns,
      PageDown: 10 * grid.columns,
      Home: -blockCount,
      End: blockCount,
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    setHovered(undefined);
    const target = selected + step;
    const within = Math.min(Math.max(target, 0), blockCount - 1);
    if (within === target || !event.key.startsWith('Arrow')) onSelect(within);
  }

  const { x, y } = cornerOf(grid, selected);
  const side = `${grid.pitch - grid.gap}px`;
  return (
    <>
      <div
        ref={frame}
        class="map"
        style={{ height: `${grid.rows * grid.pitch}px` }}
        tabIndex={0}
        role="application"
        aria-label="Block map. Arrow keys move through the blocks."
        onKeyDown={onKeyDown}
        onClick={(event) => onSelect(blockAt(event) ?? selected)}
        onMouseMove={(event) => setHovered(blockAt(event))}
        onMouseLeave={() => setHovered(undefined)}
      >
        <canvas ref={canvas} />
        {moves.length > 0 && <Arrows grid={grid} moves={moves} />}
        <div
          ref={cursor}
          class="cursor"
          style={{ left: `${x}px`, top: `${y}px`, width: side, height: side }}
        />
      </div>
      <p class="map-caption muted" aria-live={hovered === undefined ? 'polite' : 'off'}>
        {describeBlock(overview, hovered !== undefined && hovered < blockCount ? hovered : selected)}
      </p>
    </>
  );
}
