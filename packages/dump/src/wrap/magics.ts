import type { ByteSource } from '@ubi/image';
import { bytesAt } from '../slices.ts';
import type { Wrapping } from './types.ts';

const MAGICS: readonly (readonly [Wrapping['kind'], readonly number[]])[] = [
  ['gzip', [0x1f, 0x8b, 8]],
  ['xz', [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0]],
  ['zstd', [0x28, 0xb5, 0x2f, 0xfd]],
  // pzstd starts with a frame that holds no data.
  ['zstd', [0x50, 0x2a, 0x4d, 0x18]],
  ['zip', [0x50, 0x4b, 3, 4]],
  ['sparse', [0x3a, 0xff, 0x26, 0xed]],
];

/** The wrapping that the file starts like. */
export async function sniff(file: ByteSource): Promise<Wrapping['kind'] | undefined> {
  const head = await bytesAt(file, 0, 6);
  return MAGICS.find(([, magic]) => magic.every((byte, index) => head[index] === byte))?.[0];
}
