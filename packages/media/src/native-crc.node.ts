/// <reference types="node" />
import zlib from 'node:zlib';

/** Missing before Node 20.15. */
export const nativeCrc: ((bytes: Uint8Array, seed: number) => number) | undefined = zlib.crc32;
