import { UbiError } from '@ubi/media';
import { damaged } from './damage.ts';
import { Fields } from './fields.ts';
import { readBytes, type ByteSource } from './source.ts';

export const SUPERBLOCK_BYTES = 96;
const MAGIC = 0x73717368;
const SWAPPED_MAGIC = 0x68737173;
const [LEAST_BLOCK_BITS, MOST_BLOCK_BITS] = [12, 20];
const LZMA = 2;
const COMPRESSORS = { 1: 'gzip', 3: 'lzo', 4: 'xz', 5: 'lz4', 6: 'zstd' } as const;

export interface Superblock {
  readonly compressor: 'gzip' | 'lzo' | 'xz' | 'lz4' | 'zstd';
  readonly blockSize: number;
  readonly inodeCount: number;
  /** Of the whole image, without padding. */
  readonly bytes: number;
  /** In seconds since 1970. */
  readonly madeAt: number;
}

/** Where the tables start. */
export interface Layout extends Superblock {
  readonly fragmentCount: number;
  readonly idCount: number;
  readonly rootReference: number;
  readonly idTable: number;
  /** Lies past the end if there is none. */
  readonly attributeTable: number;
  readonly inodeTable: number;
  readonly directoryTable: number;
  readonly fragmentTable: number;
}

const unsupported = (what: string) =>
  new UbiError('EINVAL', 'unsupported-format', `this SquashFS ${what}, which mainline Linux does not read`);

export async function readSuperblock(source: ByteSource): Promise<Layout> {
  const head = await readBytes(source, 0, Math.min(source.size, SUPERBLOCK_BYTES));
  const fields = new Fields(head);
  const magic = head.length < 4 ? 0 : fields.u32();
  if (magic === SWAPPED_MAGIC) throw unsupported('is big-endian');
  if (magic !== MAGIC)
    throw new UbiError('EINVAL', 'not-squashfs', 'this is not SquashFS: it does not start with a superblock');
  if (head.length < SUPERBLOCK_BYTES) throw damaged('the SquashFS is cut short within its superblock');

  const [inodeCount, madeAt, blockSize, fragmentCount] = [
    fields.u32(),
    fields.u32(),
    fields.u32(),
    fields.u32(),
  ];
  const [compressorId, blockBits] = [fields.u16(), fields.u16()];
  // The flags say how it was made. Each block tells by itself what a reader must know.
  const [idCount, major, minor] = [fields.skip(2).u16(), fields.u16(), fields.u16()];
  if (major !== 4 || minor !== 0) throw unsupported(`is of version ${major}.${minor}`);
  const compressor = COMPRESSORS[compressorId as keyof typeof COMPRESSORS] as
    Superblock['compressor'] | undefined;
  if (!compressor) throw unsupported(compressorId === LZMA ? 'uses LZMA' : `uses compressor ${compressorId}`);
  if (blockBits < LEAST_BLOCK_BITS || blockBits > MOST_BLOCK_BITS || blockSize !== 2 ** blockBits)
    throw damaged(`the SquashFS superblock claims blocks of ${blockSize} bytes, and of 2^${blockBits}`);

  const [rootReference, bytes, idTable, attributeTable] = [
    fields.u64(),
    fields.u64(),
    fields.u64(),
    fields.u64(),
  ];
  const [inodeTable, directoryTable, fragmentTable] = [fields.u64(), fields.u64(), fields.u64()];
  // All its tables are at its end.
  if (bytes > source.size)
    throw damaged(`the SquashFS is cut short: it has ${bytes} bytes, of which ${source.size} are here`);
  return {
    ...{ compressor, blockSize, inodeCount, bytes, madeAt, fragmentCount, idCount, rootReference },
    ...{ idTable, attributeTable, inodeTable, directoryTable, fragmentTable },
  };
}
