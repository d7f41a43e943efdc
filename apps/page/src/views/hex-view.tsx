import { hex } from '../format.ts';

const ROW_BYTES = 16;

const glyph = (byte: number) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·');

export function HexView({ bytes, start = 0 }: { bytes: Uint8Array; start?: number }) {
  const rows = [];
  for (let at = 0; at < bytes.length; at += ROW_BYTES) {
    const row = [...bytes.subarray(at, at + ROW_BYTES)];
    const digits = row.map((byte) => hex(byte, 2)).join(' ');
    rows.push(
      <div class={row.every((byte) => byte === 0xff) ? 'muted' : undefined}>
        <span class="muted">{hex(start + at, 5)}</span> {digits.padEnd(3 * ROW_BYTES)}
        <span class="glyphs">{row.map(glyph).join('')}</span>
      </div>,
    );
  }
  return (
    <div class="hex" role="group" aria-label="Bytes" tabIndex={0}>
      {rows}
    </div>
  );
}
