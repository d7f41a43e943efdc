// Keys as users bring them. No message may quote one.
import { UbiError } from '@ubi/media';

/** Raw bytes, or hex or base64 text. The text may come as bytes too, so what a key file holds can be passed as it is. */
export type Key = Uint8Array | string;

export interface KeyOptions {
  /** Master keys for encrypted folders, in any order. Each folder finds its own. */
  readonly keys?: readonly Key[];
  /** The key of an authenticated file system. */
  readonly authKey?: Key;
}

/** Linux takes no longer key of either kind. */
const MAX_KEY_FILE_BYTES = 1 << 17;

function fromHex(text: string): Uint8Array | undefined {
  const digits = text.replace(/0x|\\x|[:,{}]/gi, '');
  if (!/^(?:[\da-f]{2})+$/i.test(digits)) return undefined;
  return Uint8Array.from(digits.match(/../g)!, (pair) => parseInt(pair, 16));
}

function fromBase64(text: string): Uint8Array | undefined {
  const letters = text.replace(/={1,2}$/, '');
  if (!/^[\w+/-]+$/.test(letters) || letters.length % 4 === 1) return undefined;
  return Uint8Array.from(atob(letters.replaceAll('-', '+').replaceAll('_', '/')), (at) => at.charCodeAt(0));
}

/** A shell on Windows writes text as UTF-16. */
const textOf = (bytes: Uint8Array) =>
  new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);

/**
 * The bytes that a key may stand for, the likeliest first: as hex, as base64, as they are, and less a last line end.
 * 64 hex digits are also 64 raw bytes, and only the file system can tell which was meant. `option` is for messages.
 */
export function readingsOf(key: Key, option: keyof KeyOptions): Uint8Array[] {
  const refusal = (why: string) =>
    new UbiError('EINVAL', 'bad-key', `What was given for \`${option}\` ${why}.`);
  if (typeof key !== 'string' && !ArrayBuffer.isView(key)) throw refusal('is neither bytes nor text');
  if (key.length === 0) throw refusal('is empty');
  if (key.length > MAX_KEY_FILE_BYTES) throw refusal('is too long for a key');
  const raw = typeof key === 'string' ? new TextEncoder().encode(key) : key;
  const text = textOf(raw).replace(/\s/g, '');
  const lineEnd = raw.at(-1) !== 0x0a ? 0 : raw.at(-2) === 0x0d ? 2 : 1;
  const readings = [fromHex(text), fromBase64(text), raw, lineEnd > 0 && raw.subarray(0, -lineEnd)];
  return readings.filter((bytes): bytes is Uint8Array => !!bytes && bytes.length > 0);
}
