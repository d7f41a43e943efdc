import { decompressZstd, inflate } from '@ubi/decompress';
import { decompressLzo } from '@ubi/lzo';
import { damaged } from '../damage.ts';

function copy(input: Uint8Array, output: Uint8Array): number {
  if (input.length <= output.length) output.set(input);
  return input.length;
}

/** By their number on flash. */
const DECOMPRESSORS = [copy, decompressLzo, inflate, decompressZstd];

/** Fills `output` exactly, or throws. */
export function decompress(compressor: number, input: Uint8Array, output: Uint8Array): void {
  const run = DECOMPRESSORS[compressor];
  if (!run) throw damaged('unknown-compressor', `a block uses compressor ${compressor}, unknown to Linux`);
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
