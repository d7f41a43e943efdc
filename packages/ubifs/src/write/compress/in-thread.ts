import { BLOCK_BYTES } from '../../format/node.ts';
import type { BlockBatch, BlockCompressor } from '../compressor.ts';
import { codec } from './codecs.ts';

/** Linux and mkfs.ubifs leave shorter blocks as they are. */
const SHORTEST_COMPRESSED = 128;
const METHODS = { lzo: 1, zlib: 2, zstd: 3 };

type Packer = (block: Uint8Array) => { method: number; bytes: Uint8Array };

async function packerOf(name: keyof typeof METHODS): Promise<Packer> {
  const compress = await codec(name);
  return (block) => ({ method: METHODS[name], bytes: compress(block) });
}

/** LZO is quicker to read, so zlib must earn its place. */
async function favouringLzo(percent: number): Promise<Packer> {
  const [lzo, zlib] = [await packerOf('lzo'), await packerOf('zlib')];
  return (block) => {
    const [quick, tight] = [lzo(block), zlib(block)];
    return tight.bytes.length * 100 < quick.bytes.length * (100 - percent) ? tight : quick;
  };
}

export async function compressBatch(batch: BlockBatch): Promise<BlockBatch> {
  const { compression, favorPercent, bytes, lengths, methods } = batch;
  const pack = await (compression === 'favor_lzo' ? favouringLzo(favorPercent) : packerOf(compression));
  lengths.forEach((length, index) => {
    if (length < SHORTEST_COMPRESSED) return;
    const block = bytes.subarray(index * BLOCK_BYTES, index * BLOCK_BYTES + length);
    const packed = pack(block);
    if (packed.bytes.length >= length) return;
    block.set(packed.bytes);
    lengths[index] = packed.bytes.length;
    methods[index] = packed.method;
  });
  return batch;
}

export const inThreadCompressor: BlockCompressor = { compress: compressBatch };
