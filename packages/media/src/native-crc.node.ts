/// <reference types="node" />
import type { Crc } from './native-crc.ts';

/** Node before 20.16 has none. */
export function loadNativeCrc(): Crc | undefined {
  return process.getBuiltinModule?.('node:zlib').crc32;
}
