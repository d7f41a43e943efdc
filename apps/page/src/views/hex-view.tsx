// Shows bytes of any number, and reads only those in sight.
import { findHeaderFields, type HeaderField } from '@ubi/dump';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Range } from '../data/chip.ts';
import { count, hex, parseBytes } from '../format.ts';
import { useLoaded } from './loading.ts';
import { Notice } from './parts.tsx';

const ROW_PIXELS = 20;
/** Browsers allow no much taller element. Beyond it, a pixel of the scroll bar stands for more than one of the rows. */
const MOST_PIXELS = 8_000_000;
/** Below this, rows have 8 bytes. */
const WIDE_PIXELS = 470;
/** The rows' own stretch is read with one on either side, which is room for any header that reaches into sight. */
const STRETCH_BYTES = 8192;

interface Props {
  size: number;
  read: (range: Range) => Promise<Blob | Uint8Array>;
  /** It reads again when this changes. */
  version: unknown;
  rows?: number;
  /** Offsets to go to, by name. */
  marks?: Readonly<Record<string, number>>;
}

interface Stretch {
  readonly start: number;
  readonly bytes: Uint8Array;
  readonly fields: readonly HeaderField[];
}

const glyph = (byte: number) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·');

function describeField({ header, intact, name, value }: HeaderField): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const number = /crc|magic/.test(words) ? `0x${value.toString(16)}` : value.toLocaleString('en');
  return `${header}${intact ? '' : ' (damaged)'}, ${words.replace(/\b(crc|leb|vid)\b/, (word) => word.toUpperCase())}: ${number}`;
}

const fieldIndex = (stretch: Stretch | undefined, at: number) =>
  stretch?.fields.findIndex(
    ({ offset, length }) => at - stretch.start >= offset && at - stretch.start < offset + length,
  ) ?? -1;

function Row(props: { start: number; columns: number; digits: number; cursor?: number; stretch?: Stretch }) {
  const { start, columns, digits, cursor, stretch } = props;
  const bytes = Array.from(
    { length: columns },
    (_, column) => stretch?.bytes[start + column - stretch.start],
  );
  return (
    <div class={bytes.every((byte) => byte === 0xff) ? 'muted' : undefined}>
      <span class="muted">{hex(start, digits)}</span>{' '}
      {bytes.map((byte, column) => {
        const index = fieldIndex(stretch, start + column);
        const mark = index < 0 ? '' : stretch!.fields[index]!.intact ? `field-${index % 3}` : 'field-damaged';
        return (
          <span data-at={start + column} class={start + column === cursor ? 'at-cursor' : mark}>
            {byte === undefined ? '  ' : hex(byte, 2)}{' '}
          </span>
        );
      })}
      <span class="glyphs">{bytes.map((byte) => (byte === undefined ? '' : glyph(byte))).join('')}</span>
    </div>
  );
}

export function HexView({ size, read, version, rows: mostRows = 20, marks = {} }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  /** Where this code last put the scroll bar, which is too coarse to be read back. */
  const placed = useRef(0);
  const [columns, setColumns] = useState(16);
  const [firstByte, setFirstByte] = useState(0);
  const [cursor, setCursor] = useState<number>();
  const [hovered, setHovered] = useState<number>();
  const [complaint, setComplaint] = useState<string>();

  const allRows = Math.ceil(size / columns);
  const rows = Math.min(mostRows, allRows);
  const lastTop = allRows - rows;
  const top = Math.min(Math.floor(firstByte / columns), lastTop);
  const travel = Math.min(lastTop * ROW_PIXELS, MOST_PIXELS);
  const start = Math.max(Math.floor((top * columns) / STRETCH_BYTES) - 1, 0) * STRETCH_BYTES;

  const { value: stretch, error } = useLoaded(async (): Promise<Stretch> => {
    const data = await read({ offset: start, length: Math.min(3 * STRETCH_BYTES, size - start) });
    const bytes = data instanceof Blob ? new Uint8Array(await data.arrayBuffer()) : data;
    return { start, bytes, fields: findHeaderFields(bytes) };
  }, [start, size, version]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      const { offsetWidth } = frame.current!;
      if (offsetWidth > 0) setColumns(offsetWidth < WIDE_PIXELS ? 8 : 16);
    });
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => scrollToRow(top), [columns]);

  function scrollToRow(wanted: number): void {
    const row = Math.min(Math.max(wanted, 0), lastTop);
    setFirstByte(row * columns);
    frame.current!.scrollTop = lastTop && (row / lastTop) * travel;
    placed.current = frame.current!.scrollTop;
  }

  function goTo(offset: number, toTop = true): void {
    const at = Math.min(Math.max(offset, 0), size - 1);
    const row = Math.floor(at / columns);
    setCursor(at);
    setHovered(undefined);
    setComplaint(undefined);
    scrollToRow(toTop ? row : Math.min(Math.max(top, row - rows + 1), row));
  }

  function onScroll(): void {
    const { scrollTop } = frame.current!;
    if (scrollTop === placed.current) return;
    placed.current = scrollTop;
    setFirstByte(Math.round((scrollTop / travel) * lastTop) * columns);
  }

  function onWheel(event: WheelEvent): void {
    if (travel < MOST_PIXELS || event.deltaY === 0 || event.ctrlKey) return;
    event.preventDefault();
    scrollToRow(top + Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / ROW_PIXELS));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const page = rows * columns;
    const steps: Record<string, number> = {
      ...{ ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns },
      ...{ PageUp: -page, PageDown: page, Home: -size, End: size },
    };
    if (!(event.key in steps) || event.altKey) return;
    event.preventDefault();
    const isInSight = cursor !== undefined && cursor >= top * columns && cursor < top * columns + page;
    goTo((isInSight ? cursor : top * columns) + steps[event.key]!, false);
  }

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const offset = parseBytes((event.currentTarget as HTMLFormElement).querySelector('input')!.value);
    if (offset !== undefined && offset < size) goTo(offset);
    else setComplaint(`Give an offset from 0 to 0x${hex(size - 1)}, such as 4096, 0x1000 or 4 KiB.`);
  }

  function offsetAt({ target }: MouseEvent): number | undefined {
    const at = Number((target as HTMLElement).dataset.at);
    return at < size ? at : undefined;
  }

  const told = hovered ?? cursor;
  const field = told === undefined ? undefined : stretch?.fields[fieldIndex(stretch, told)];
  const hint = stretch?.fields.length ? ' Point at a marked field to read it.' : '';
  const caption =
    told === undefined
      ? `${count(size)} bytes.${hint}`
      : `0x${hex(told)}${field ? `: ${describeField(field)}` : ''}`;
  return (
    <div class="stack tight hex-view">
      <form class="row tight" onSubmit={onSubmit}>
        <input aria-label="Go to offset" placeholder="Offset, as 0x1000" />
        <button class="small">Go</button>
        <span class="grow" />
        {Object.entries(marks).map(([name, offset]) => (
          <button type="button" class="quiet small" onClick={() => goTo(offset)}>
            {name}
          </button>
        ))}
      </form>
      <div
        ref={frame}
        class="hex"
        role="group"
        aria-label="Bytes"
        tabIndex={0}
        style={{ height: `${rows * ROW_PIXELS + 16}px` }}
        {...{ onScroll, onWheel, onKeyDown }}
      >
        <div style={{ height: `${travel + rows * ROW_PIXELS + 16}px` }}>
          <div
            class="hex-rows"
            onClick={(event) => setCursor(offsetAt(event))}
            onMouseMove={(event) => setHovered(offsetAt(event))}
            onMouseLeave={() => setHovered(undefined)}
          >
            {Array.from({ length: rows }, (_, row) => (
              <Row
                start={(top + row) * columns}
                digits={Math.max(hex(size - 1).length, 5)}
                {...{ columns, cursor, stretch }}
              />
            ))}
          </div>
        </div>
      </div>
      <p class="muted hex-caption" aria-live={hovered === undefined ? 'polite' : 'off'}>
        {complaint ?? caption}
      </p>
      {error && <Notice tone="damage">{error}</Notice>}
    </div>
  );
}
