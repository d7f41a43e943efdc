// Each codec gives the same bytes on every host, which Node's own zlib does not: it hashes by what the CPU offers.
// The two that are WebAssembly are large, so they load when first needed.
import { compressLzo } from '@ubi/lzo';

export type Codec = (block: Uint8Array) => Uint8Array;

/** Packs source text about as tightly as mkfs.ubifs does. Lower levels are no faster. */
const DEFLATE_LEVEL = 3;
/** zstd's default, and that of mkfs.ubifs. */
const ZSTD_LEVEL = 3;

/**
 * Linux sets up a window of 2 KiB, and these streams reach back up to a block's 4 KiB. It reads them because it
 * inflates a block in one call, in which a copy comes from the output and the window is never used.
 */
async function loadZlib(): Promise<Codec> {
  const { deflate, initBundledOnce, Memory } = await import('@hazae41/foras');
  await initBundledOnce();
  return (block) => {
    const input = new Memory(block);
    const packed = deflate(input, DEFLATE_LEVEL).copyAndDispose();
    input.free();
    return packed;
  };
}

async function loadZstd(): Promise<Codec> {
  const { compressUsingDict, createCCtx, init } = await import('@bokuweb/zstd-wasm');
  await init();
  // Only the call that takes a dictionary can reuse its context.
  const context = createCCtx();
  const noDictionary = new Uint8Array(0);
  return (block) => compressUsingDict(context, block, noDictionary, ZSTD_LEVEL);
}

const LOADERS = { lzo: async () => compressLzo, zlib: loadZlib, zstd: loadZstd };
const loaded: Partial<Record<keyof typeof LOADERS, Promise<Codec>>> = {};

export const codec = (name: keyof typeof LOADERS): Promise<Codec> => (loaded[name] ??= LOADERS[name]());
