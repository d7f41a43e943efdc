import { decompressZstd, inflate } from '@ubi/decompress';
import { decompressLzo } from '@ubi/lzo';
import { damaged } from '../damage.ts';

function copy(input: Uint8Array, output: Uint8Array): number {
  if (input.length <= output.length) output.set(input);
  return input.length;
}

/** By their number on flash. */
const DECOMPRESSORS = [copy, decompressLzo, inflate, decompressZstd];

/** Vendors took the next free number for XZ, before Linux gave it to zstd. */
const FIRST_VENDOR_NUMBER = 3;
const XZ_MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];

export const isXz = (compressor: number, input: Uint8Array): boolean =>
  compressor >= FIRST_VENDOR_NUMBER && XZ_MAGIC.every((byte, at) => input[at] === byte);

function fill(run: typeof copy, input: Uint8Array, output: Uint8Array): undefined {
  let length: number;
  try {
    length = run(input, output);
  } catch (error) {
    throw damaged('bad-compressed-data', `a block does not decompress: ${(error as Error).message}`, error);
  }
  if (length !== output.length) {
    throw damaged('bad-size', `a block does not hold the ${output.length} bytes that it claims`);
  }
}

async function fillFromXz(input: Uint8Array, output: Uint8Array): Promise<void> {
  const { loadXz } = await import('@ubi/decompress/xz');
  fill(await loadXz(), input, output);
}

/** Fills `output` exactly, or throws. Only a block of XZ has to be waited for, since that is loaded on demand. */
export function decompress(
  compressor: number,
  input: Uint8Array,
  output: Uint8Array,
): Promise<void> | undefined {
  // A copy, as the caller's may be reused meanwhile.
  if (isXz(compressor, input)) return fillFromXz(Uint8Array.from(input), output);
  const run = DECOMPRESSORS[compressor];
  if (!run) throw damaged('unknown-compressor', `a block uses compressor ${compressor}, unknown to Linux`);
  return fill(run, input, output);
}
