// LZO1X. A stream alternates literal runs and copies from earlier output. The meaning of an opcode
// below 16 depends on how many literals came just before it.
import { asBytes, UbiError } from '@ubi/media';

const bad = (why: string) => new UbiError('EUCLEAN', 'bad-compressed-data', `the LZO stream ${why}`);
const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Copies go eight bytes at a time while there is this much room for the overshoot. */
const SLACK = 8;

/**
 * Decompresses one LZO1X stream into `output` and returns how many bytes it holds; what `output` holds
 * past them is undefined. Throws a `UbiError` if the stream is malformed or does not fit.
 */
export function decompressLzo(input: Uint8Array, output: Uint8Array): number {
  input = asBytes(input);
  output = asBytes(output);
  const inputEnd = input.length;
  const outputEnd = output.length;
  const source = viewOf(input);
  const target = viewOf(output);
  let from = 0;
  let to = 0;
  let literals = inputEnd > 0 && input[0]! > 17 ? input[from++]! - 17 : 0;

  for (;;) {
    // Even the last literals are followed by the three bytes of the end mark, so after this check
    // an opcode and two operand bytes can be read.
    if (from + literals + 3 > inputEnd) throw bad('is cut short');
    if (literals > 0) {
      const end = to + literals;
      if (end + SLACK <= outputEnd && from + literals + SLACK <= inputEnd) {
        for (let at = from; to < end; to += 8, at += 8) {
          target.setInt32(to, source.getInt32(at, true), true);
          target.setInt32(to + 4, source.getInt32(at + 4, true), true);
        }
      } else {
        if (end > outputEnd) throw bad('holds more than it should');
        for (let at = from; to < end;) output[to++] = input[at++]!;
      }
      to = end;
      from += literals;
    }

    const opcode = input[from++]!;
    let length: number;
    let distance: number;
    if (opcode >= 64) {
      length = (opcode >> 5) + 1;
      distance = (input[from++]! << 3) + ((opcode >> 2) & 7) + 1;
      literals = opcode & 3;
    } else if (opcode < 16 && literals > 0) {
      length = literals < 4 ? 2 : 3;
      distance = (input[from++]! << 2) + (opcode >> 2) + (literals < 4 ? 1 : 2049);
      literals = opcode & 3;
    } else {
      const mask = opcode >= 32 ? 31 : opcode >= 16 ? 7 : 15;
      length = opcode & mask;
      if (length === 0) {
        for (; from < inputEnd && input[from] === 0; from++) length += 255;
        if (from + 3 > inputEnd) throw bad('is cut short');
        length += mask + input[from++]!;
      }
      if (opcode < 16) {
        literals = length + 3;
        continue;
      }
      const operand = source.getUint16(from, true);
      from += 2;
      length += 2;
      literals = operand & 3;
      if (opcode >= 32) distance = (operand >> 2) + 1;
      else {
        distance = ((opcode & 8) << 11) + (operand >> 2);
        if (distance === 0) {
          if (length !== 3) throw bad('has a malformed end mark');
          if (from !== inputEnd) throw bad('goes on after its end mark');
          return to;
        }
        distance += 16384;
      }
    }

    if (distance > to) throw bad('copies from before its start');
    const end = to + length;
    if (distance >= 4 && end + SLACK <= outputEnd) {
      for (; to < end; to += 8) {
        target.setInt32(to, target.getInt32(to - distance, true), true);
        target.setInt32(to + 4, target.getInt32(to + 4 - distance, true), true);
      }
    } else {
      if (end > outputEnd) throw bad('holds more than it should');
      for (; to < end; to++) output[to] = output[to - distance]!;
    }
    to = end;
  }
}
