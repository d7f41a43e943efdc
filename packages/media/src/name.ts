// Names on flash are bytes. A byte that is not UTF-8 becomes the lone surrogate U+DC00 + byte, as in
// Python, so that every name is a string and goes back to flash unchanged.

import { asBytes } from './bytes.ts';

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

export function decodeName(bytes: Uint8Array): string {
  bytes = asBytes(bytes);
  const whole = decoder.decode(bytes);
  if (!whole.includes('\ufffd')) return whole;
  let name = '';
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at]!;
    // Most of an encrypted name is bytes that start no sequence, and asking the decoder is slow.
    if (lead < 0xc0 || bytes[at + 1]! >> 6 !== 2) {
      name += String.fromCharCode(lead < 0x80 ? lead : 0xdc00 + lead);
      at++;
      continue;
    }
    const sequence = bytes.subarray(at, at + (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4));
    const text = decoder.decode(sequence);
    const valid = !text.includes('\ufffd') || sequence.join() === '239,191,189';
    name += valid ? text : String.fromCharCode(0xdc00 + lead);
    at += valid ? sequence.length : 1;
  }
  return name;
}

export function encodeName(name: string): Uint8Array {
  if (!/[\udc80-\udcff]/u.test(name)) return encoder.encode(name);
  const bytes: number[] = [];
  for (const character of name) {
    const point = character.codePointAt(0)!;
    if (point < 0x80 || (point >= 0xdc80 && point <= 0xdcff)) bytes.push(point & 0xff);
    else bytes.push(...encoder.encode(character));
  }
  return Uint8Array.from(bytes);
}

/** The name with control characters and raw bytes spelled as escapes: safe to show on a terminal. */
export function printableName(name: string): string {
  return name.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\\]/gu, (character) => {
    if (character === '\\') return '\\\\';
    const point = character.codePointAt(0)!;
    const isByte = point < 0x80 || (point >= 0xdc80 && point <= 0xdcff);
    return isByte ? `\\x${(point & 0xff).toString(16).padStart(2, '0')}` : `\\u{${point.toString(16)}}`;
  });
}
