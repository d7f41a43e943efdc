import { decodeName } from './name.ts';

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // With no byte-order mark, UTF-16 shows by the zero half of the ASCII character that such a file starts with.
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  if (littleEndian || bigEndian) return new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
  // Bytes that are not UTF-8 go to flash as they are, as they do with mtd-utils.
  return decodeName(bytes);
}

/** The lines of a configuration file, however an editor saved it. */
export function textLines(file: Uint8Array | string): string[] {
  const text = typeof file === 'string' ? file : decode(file);
  // A mark starts each of several files that were joined, and DOS tools end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return body.split(body.trimEnd().includes('\n') ? '\n' : '\r').map((line) => line.replace(/^\ufeff+/, ''));
}
